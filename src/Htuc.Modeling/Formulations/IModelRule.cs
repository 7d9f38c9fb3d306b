namespace Htuc.Modeling;

/// <summary>Constraints and costs of your own, over the model's variables.</summary>
public interface IModelRule
{
}
