namespace Htuc.Modeling.Formulations;

internal sealed class DelegateRule(Action<ModelContext> apply) : IModelRule
{
    public void Apply(ModelContext model) => apply(model);
}
