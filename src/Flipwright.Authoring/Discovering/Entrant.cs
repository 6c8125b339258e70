using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>A design at some values, compiled.</summary>
internal sealed record Entrant(Ancestor Ancestor, Design Design, AlgorithmSpec Spec)
{
    /// <summary>In the pedigree, once it has been among the best.</summary>
    public int? Place { get; init; }

    public Standing Standing { get; init; }

    /// <summary>Equal for designs that differ only in arguments and terms, which must not crowd others out.</summary>
    public string Niche =>
        string.Join(' ', Design.Parts.Select(part => $"{part.Kind}{part.Form}{part.Rule.Method?.Name}"));
}
