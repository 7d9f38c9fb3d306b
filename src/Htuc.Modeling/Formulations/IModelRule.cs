using Htuc.Modeling.Formulations;

namespace Htuc.Modeling;

/// <summary>Constraints and costs of your own, over the model's variables. They work with every method.</summary>
public interface IModelRule
{
    /// <summary>Adds the constraints and costs. It is called anew for each solve, maybe from several threads.</summary>
    void Apply(ModelContext model);
}
