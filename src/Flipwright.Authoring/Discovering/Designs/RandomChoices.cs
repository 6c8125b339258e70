namespace Flipwright.Authoring;

internal static class RandomChoices
{
    public static T OneOf<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>A place in a ranking. The higher the bias, the likelier an early one.</summary>
    public static int Place(this Random random, int count, double bias) =>
        (int)(count * Math.Pow(random.NextDouble(), bias));
}
