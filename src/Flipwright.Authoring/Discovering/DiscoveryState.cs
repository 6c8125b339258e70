using System.Text.Json.Serialization;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

internal enum DiscoveryStage
{
    /// <summary>The shipped algorithms race at their defaults, and the best are roughly tuned.</summary>
    Opening,
    Seeding,
    Breeding,
    Tuning,
    Pruning,
    Confirming,
    Checking,
    TuningRival,
    Verdict,
    Ablation,
    History,
    Done,
}

internal enum Making
{
    Root,
    Bred,
    Simplified,
    Tuned,
}

/// <summary>How a design came about, from which it can be made again.</summary>
/// <param name="Making">How.</param>
/// <param name="Parent">Its place among the ancestors; for a root, among the donors.</param>
internal sealed record Ancestor(Making Making, int Parent)
{
    public int? Mate { get; init; }

    /// <summary>The breeder's seed.</summary>
    public int Choice { get; init; }

    /// <summary>What a simplified design lacks, a line for each, as <see cref="Design.Without"/> takes them.</summary>
    public string Drops { get; init; } = "";

    /// <summary>As <see cref="AlgorithmSpec.Parameters"/> gives them.</summary>
    public string Values { get; init; } = "";

    /// <summary>What the search had spent when it had proved itself.</summary>
    public double Spent { get; init; }

    /// <summary>Of its shape, which tells whether making it again gave the same.</summary>
    public string Digest { get; init; } = "";
}

/// <summary>An ancestor that took the lead, and what the search had spent by then.</summary>
internal sealed record Lead(int Ancestor, double Spent);

/// <summary>All that a discovery carries from one round to the next. Amounts are in the unit of the budget.</summary>
internal sealed class DiscoveryState
{
    /// <summary>What must be the same for it to go on, by name.</summary>
    public Dictionary<string, string> Settings { get; set; } = [];

    public ulong Seed { get; set; }

    public DiscoveryStage Stage { get; set; }

    public int Round { get; set; }

    public int RoundOfStage { get; set; }

    public Dictionary<DiscoveryStage, double> Spent { get; set; } = [];

    /// <summary>Of a good algorithm; 0 until a race has shown it.</summary>
    public double CostOfRun { get; set; }

    /// <summary>For a training instance, the rounds in a row in which nothing solved it.</summary>
    public Dictionary<int, int> Failures { get; set; } = [];

    /// <summary>By training instance.</summary>
    public Dictionary<int, UsualLength> Lengths { get; set; } = [];

    /// <summary>Each shipped algorithm at its best values in the opening, the best first.</summary>
    public List<string> Ranking { get; set; } = [];

    public List<Ancestor> Ancestors { get; set; } = [];

    /// <summary>Places among the ancestors, the best first.</summary>
    public List<int> Elites { get; set; } = [];

    /// <summary>Of each elite, by its place among the ancestors.</summary>
    public Dictionary<int, Standing> Standings { get; set; } = [];

    public List<Lead> Leads { get; set; } = [];

    /// <summary>Specifications, the best first.</summary>
    public List<string> Rivals { get; set; } = [];

    /// <summary>Digests of the designs that were raced. They are tried again only for want of new ones.</summary>
    public SortedSet<string> Tried { get; set; } = [];

    public int Compiled { get; set; }

    public int Refused { get; set; }

    public int Threw { get; set; }

    public double Seconds { get; set; }

    public double SecondsCompiling { get; set; }

    public string? FailedCheck { get; set; }

    /// <summary>The winner is the first, and the rival the second.</summary>
    public Duel? Verdict { get; set; }

    /// <summary>A variant is the first, and the winner the second.</summary>
    public List<Duel> Effects { get; set; } = [];

    /// <summary>An earlier leader is the first, and the rival the second.</summary>
    public List<Duel> History { get; set; } = [];

    /// <summary>The digests of the last texts of Best.cs. Any other text is the user's.</summary>
    public List<string> Written { get; set; } = [];

    public double SpentOn(params DiscoveryStage[] stages) => stages.Sum(Spent.GetValueOrDefault);

    public double SpentOnDesigns() => SpentOn(
        DiscoveryStage.Seeding, DiscoveryStage.Breeding, DiscoveryStage.Tuning, DiscoveryStage.Pruning,
        DiscoveryStage.Confirming);
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    RespectNullableAnnotations = true,
    UseStringEnumConverter = true,
    WriteIndented = true)]
[JsonSerializable(typeof(DiscoveryState))]
internal sealed partial class DiscoveryJson : JsonSerializerContext;
