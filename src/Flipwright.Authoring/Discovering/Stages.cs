namespace Flipwright.Authoring;

/// <summary>The stages of a discovery, and what each may spend.</summary>
/// <param name="budget">The whole.</param>
/// <param name="startsFromShipped">Whether the search has the benefit of the opening.</param>
/// <param name="choosesRival">Whether the rival has.</param>
internal sealed class Stages(double budget, bool startsFromShipped, bool choosesRival)
{
    private const double ForBothSides = 0.82;
    private const double LeastAfterOpening = 0.1;

    // Rules cannot be judged beside parameters that are far out, so the opening is longer where runs are dear.
    private const double RunsOfOpening = 12_000;
    private const double LeastForOpening = 0.08;
    private const double MostForOpening = 0.24;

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

    public static string NameOf(DiscoveryStage stage) => stage switch
    {
        DiscoveryStage.Opening => "racing the shipped algorithms",
        DiscoveryStage.Seeding or DiscoveryStage.Breeding => "changing rules",
        DiscoveryStage.Tuning => "tuning the best designs",
        DiscoveryStage.Pruning => "pruning the winner",
        DiscoveryStage.Confirming or DiscoveryStage.Checking => "checking the winner",
        DiscoveryStage.TuningRival => "tuning the rival",
        _ => "measuring the winner",
    };

    public DiscoveryStage After(DiscoveryStage stage) => stages[Array.IndexOf(stages, stage) + 1];

    public double SpentBySearch(DiscoveryState state) =>
        state.SpentOnDesigns() + (startsFromShipped ? state.SpentOn(DiscoveryStage.Opening) : 0);

    public double SpentByRival(DiscoveryState state) =>
        state.SpentOn(DiscoveryStage.TuningRival) + (choosesRival ? state.SpentOn(DiscoveryStage.Opening) : 0);

    /// <summary>Of the stage under way.</summary>
    public double Share(DiscoveryState state) => state.Stage switch
    {
        DiscoveryStage.Opening =>
            Math.Clamp(RunsOfOpening * state.CostOfRun, LeastForOpening * budget, MostForOpening * budget),
        DiscoveryStage.Seeding => 0.01 * ForDesigns(state),

        // Starting the compiler takes seconds that no stage has a share for.
        DiscoveryStage.Breeding =>
            Math.Max(0.1 * ForDesigns(state), (0.72 * ForDesigns(state)) - state.SpentOn(DiscoveryStage.Seeding)),
        DiscoveryStage.Tuning => 0.08 * ForDesigns(state),
        DiscoveryStage.Pruning => 0.11 * ForDesigns(state),
        DiscoveryStage.Confirming => 0.09 * ForDesigns(state),
        DiscoveryStage.Checking => 0.02 * budget,

        // The rival gets all that the search has really spent.
        DiscoveryStage.TuningRival => Math.Max(
            LeastAfterOpening * budget,
            Math.Max(ForOneSide(state), SpentBySearch(state))
                - (choosesRival ? state.SpentOn(DiscoveryStage.Opening) : 0)),
        DiscoveryStage.Verdict => 0.1 * budget,
        DiscoveryStage.Ablation => 0.04 * budget,
        _ => 0.02 * budget,
    };

    /// <summary>What the stage under way has left.</summary>
    public double Left(DiscoveryState state)
    {
        // A stage with a fixed number of rounds must have something for each. The others end when nothing is left.
        const double LeastShareLeft = 0.02;
        double left = Share(state) - state.SpentOn(state.Stage);
        return state.Stage == DiscoveryStage.Breeding ? left : Math.Max(left, LeastShareLeft * Share(state));
    }

    // An opening that serves both sides counts for both.
    private double ForOneSide(DiscoveryState state) => ((ForBothSides * budget)
        + (startsFromShipped && choosesRival ? state.SpentOn(DiscoveryStage.Opening) : 0)) / 2;

    private double ForDesigns(DiscoveryState state) => Math.Max(
        LeastAfterOpening * budget,
        ForOneSide(state) - (startsFromShipped ? state.SpentOn(DiscoveryStage.Opening) : 0));
}
