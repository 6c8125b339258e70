namespace Flipwright.Authoring;

/// <summary>The stages of a discovery, and what each may spend.</summary>
/// <param name="budget">The whole.</param>
/// <param name="startsFromShipped">Whether the search has the benefit of the opening.</param>
/// <param name="choosesRival">Whether the rival has.</param>
internal sealed class Stages(double budget, bool startsFromShipped, bool choosesRival)
{
    private const double ForOpening = 0.08;
    private const double ForBothSides = 0.8;

    private readonly DiscoveryStage[] stages =
    [
        .. Enum.GetValues<DiscoveryStage>()
            .Where(stage => stage != DiscoveryStage.Opening || startsFromShipped || choosesRival)

            // An opening that only the rival needs does not keep the user waiting for a first result.
            .OrderBy(stage => stage == DiscoveryStage.Opening && !startsFromShipped
                ? (double)DiscoveryStage.Checking + 0.5
                : (double)stage),
    ];

    public DiscoveryStage First => stages[0];

    // An opening that serves both sides counts for both.
    private double ForOneSide => budget * (ForBothSides + (startsFromShipped && choosesRival ? ForOpening : 0)) / 2;

    private double ForDesigns => ForOneSide - (startsFromShipped ? ForOpening * budget : 0);

    public static string NameOf(DiscoveryStage stage) => stage switch
    {
        DiscoveryStage.Opening => "racing the shipped algorithms",
        DiscoveryStage.Seeding or DiscoveryStage.Breeding => "changing rules",
        DiscoveryStage.Tuning => "tuning the best designs",
        DiscoveryStage.Pruning => "pruning the winner",
        DiscoveryStage.Checking => "checking the winner",
        DiscoveryStage.TuningRival => "tuning the rival",
        _ => "measuring the winner",
    };

    public DiscoveryStage After(DiscoveryStage stage) => stages[Array.IndexOf(stages, stage) + 1];

    public double SpentBySearch(DiscoveryState state) =>
        state.SpentOnDesigns() + (startsFromShipped ? state.SpentOn(DiscoveryStage.Opening) : 0);

    public double SpentByRival(DiscoveryState state) =>
        state.SpentOn(DiscoveryStage.TuningRival) + (choosesRival ? state.SpentOn(DiscoveryStage.Opening) : 0);

    public double ShareOf(DiscoveryStage stage) => stage switch
    {
        DiscoveryStage.Opening => ForOpening * budget,
        DiscoveryStage.Breeding => 0.8 * ForDesigns,
        DiscoveryStage.Tuning or DiscoveryStage.Pruning => 0.1 * ForDesigns,
        DiscoveryStage.Verdict => 0.12 * budget,
        DiscoveryStage.Ablation => 0.05 * budget,
        DiscoveryStage.History => 0.03 * budget,
        _ => 0,
    };

    /// <summary>What the stage under way has left. The rival gets all that the search has really spent.</summary>
    public double Left(DiscoveryState state)
    {
        // A race that is not decided may overspend, and the next must still have something.
        const double LeastShareLeft = 0.02;
        (double share, double spent) = state.Stage == DiscoveryStage.TuningRival
            ? (Math.Max(ForOneSide, SpentBySearch(state)), SpentByRival(state))
            : (ShareOf(state.Stage), state.SpentOn(state.Stage));
        if (state.Stage == DiscoveryStage.Breeding)
        {
            // Starting the compiler takes seconds that no stage has a share for.
            share += startsFromShipped ? ShareOf(DiscoveryStage.Opening) : 0;
            spent = SpentBySearch(state);
        }

        return Math.Max(share - spent, LeastShareLeft * share);
    }
}
