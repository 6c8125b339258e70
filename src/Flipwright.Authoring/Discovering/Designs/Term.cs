using System.Reflection;

namespace Flipwright.Authoring;

/// <summary>What is added to a score or a tie-break: a parameter times one or two properties of a candidate.</summary>
/// <param name="Target">The score or the tie-break.</param>
/// <param name="Quantities">The properties.</param>
/// <param name="Factor">The parameter.</param>
internal sealed record Term(Rule Target, PropertyInfo[] Quantities, SourceMember Factor)
{
    private const string Weighted = nameof(Scoring.Weighted);
    private const double ChanceOfProduct = 0.12;

    private static readonly string[] Identifiers =
        [nameof(Candidate.Variable), nameof(Candidate.Literal), nameof(Candidate.LiteralIndex)];

    private static readonly PropertyInfo[] Offered =
    [
        .. typeof(Candidate).GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => !Identifiers.Contains(property.Name))
            .Where(property => !property.Name.StartsWith(Weighted, StringComparison.Ordinal))
            .OrderBy(property => property.Name, StringComparer.Ordinal)

            // An age or a count of flips has more forms than the others, and a truth value says the least.
            .SelectMany(property => Enumerable.Repeat(
                property, property.PropertyType == typeof(long) ? 5 : property.PropertyType == typeof(bool) ? 1 : 2)),
    ];

    public bool IsNegative { get; init; }

    /// <summary>Whether the parameter is divided by one more than the property, so that it fades.</summary>
    public bool IsInverse { get; init; }

    /// <summary>Whether it takes sums of weights, wherever there are weights.</summary>
    public bool PrefersWeights { get; init; }

    /// <summary>Whether its one property is never negative and grows without bound, as an age does.</summary>
    public bool IsOfHistory => Quantities is [var only] && only.PropertyType == typeof(long);

    /// <summary>What a draw in proportion begins with.</summary>
    public static Term AgainstBreak() =>
        new(Rule.Score, [typeof(Candidate).GetProperty(nameof(Candidate.Break))!], Knob.Create("Greed", 0.1, 10, true))
        {
            IsNegative = true,
            PrefersWeights = true,
        };

    public static Term Draw(Rule target, Random random)
    {
        PropertyInfo[] quantities =
            [.. Enumerable.Range(0, random.NextDouble() < ChanceOfProduct ? 2 : 1).Select(_ => random.OneOf(Offered))];
        bool isUnbounded = quantities.Any(quantity => quantity.PropertyType == typeof(long));
        bool isInverse = isUnbounded && quantities.Length == 1 && random.Next(5) < 2;
        (double low, double high) = isInverse ? (0.05, 100) : isUnbounded ? (1e-6, 1) : (0.01, 10);
        string name = $"{string.Concat(quantities.Select(quantity => quantity.Name))}Factor";
        return new(target, quantities, Knob.Create(name, low, high, isReal: true))
        {
            IsNegative = random.Next(2) == 0,
            IsInverse = isInverse,
            PrefersWeights = random.Next(2) == 0,
        };
    }

    /// <summary>What follows the parameter, such as <c> * v.Age</c>.</summary>
    public string Operation(bool hasWeights) =>
        IsInverse ? $" / (1 + {Product(hasWeights)})" : $" * {Product(hasWeights)}";

    public string Product(bool hasWeights) => string.Join(" * ", Quantities.Select(quantity =>
        quantity.PropertyType == typeof(bool) ? $"(v.{quantity.Name} ? 1 : 0)"
        : hasWeights && PrefersWeights && typeof(Candidate).GetProperty(Weighted + quantity.Name) is { } twin
            ? $"v.{twin.Name}"
        : $"v.{quantity.Name}"));
}
