using Flipwright.Experiments.Generation;

namespace Flipwright.Authoring;

/// <summary>Gives clauses costs in each of the ways that MaxSAT algorithms tell apart.</summary>
internal static class CostForms
{
    private const int OneHardIn = 4;

    /// <summary>No cost is 0, so clauses that cannot all be true keep a run going.</summary>
    public static Formula[] Of(Formula formula, ulong seed)
    {
        var dice = new Dice(seed);
        long nearLimit = long.MaxValue / formula.ClauseCount;
        Formula With(bool isPartial, Func<long> cost) => formula.WithCosts(Enumerable.Range(0, formula.ClauseCount)
            .Select(_ => isPartial && dice.Below(OneHardIn) == 0 ? null : (long?)cost()));

        return
        [
            With(isPartial: true, () => 1 + dice.Below(100)),
            With(isPartial: true, () => 1),
            With(isPartial: false, () => 1),
            With(isPartial: false, () => dice.Coin() ? 1 + dice.Below(100) : nearLimit - dice.Below(100)),
        ];
    }
}
