namespace Flipwright.Authoring;

/// <summary>
/// Keeps the descendants of a few starting algorithms apart for a while, since the best start need not lead to the best
/// design. The worst tribes go as the budget is spent.
/// </summary>
/// <param name="pedigree">It tells what each descends from.</param>
/// <param name="progress">Of the breeding, from 0 to 1.</param>
/// <param name="runs">How many the whole of it pays for.</param>
internal sealed class Tribes(Pedigree pedigree, double progress, double runs)
{
    public const int Size = 5;

    private const int SizeBesideOthers = 3;
    private const int OfOneNiche = 2;
    private const double RunsForEach = 8000;

    // How far behind the leader a design may be, as the logarithm of a ratio.
    private const double MostLagAtFirst = 1.3;
    private const double MostLagAtLast = 0.3;

    /// <summary>At each of these points of the progress, there is room for one tribe less.</summary>
    private static readonly double[] Ends = [0.2, 0.35, 0.55];

    private readonly int room = (int)Math.Clamp(runs / RunsForEach, 1, 1 + Ends.Count(end => progress < end));

    public static IEnumerable<Entrant> NotFarBehind(Entrant[] ranking, double progress) => ranking.Where(each =>
        each.Standing.LogCost - ranking[0].Standing.LogCost
            <= double.Lerp(MostLagAtFirst, MostLagAtLast, Math.Min(1, progress / Ends[^1])));

    /// <summary>The parents of a generation.</summary>
    public Entrant[] WhoseTurn(Entrant[] ranking, int generation)
    {
        IGrouping<int, Entrant>[] tribes = [.. Living(ranking).OrderBy(tribe => tribe.Key)];
        return room == 1 ? ranking : [.. tribes[generation % tribes.Length]];
    }

    /// <summary>The best of each tribe that lives on, in the order of the ranking.</summary>
    public IEnumerable<Entrant> Survivors(Entrant[] ranking) => room == 1
        ? BestOf(ranking, Size)
        : ranking.Intersect(Living(ranking).SelectMany(tribe => BestOf(tribe, SizeBesideOthers)));

    private static Entrant[] BestOf(IEnumerable<Entrant> ranking, int count) =>
        Proposals.Varied(ranking, each => each.Niche, count, OfOneNiche);

    private IEnumerable<IGrouping<int, Entrant>> Living(Entrant[] ranking) => NotFarBehind(ranking, progress)
        .GroupBy(each => pedigree.LineOf(each.Place ?? each.Ancestor.Parent)[0]).Take(room);
}
