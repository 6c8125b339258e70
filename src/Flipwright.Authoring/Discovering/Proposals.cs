using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>Other values for the parameters of algorithms, from the tuner's sampler.</summary>
internal static class Proposals
{
    private const int MostMovedAtOnce = 4;
    private const int RunsForEach = 20;

    /// <summary>How many settings so many runs can tell apart.</summary>
    public static int CountFor(double runs) => (int)Math.Clamp(runs / RunsForEach, 6, 48);

    /// <summary>Settings spread evenly over the ranges of all parameters, or of those named.</summary>
    public static AlgorithmSpec[] Across(AlgorithmSpec spec, int count, Random random, string[]? only = null)
    {
        Dimension[] varied = [.. DimensionsOf(spec).Where(each => only?.Contains(each.Parameter.Name) != false)];
        return [.. new Sampler(new(spec, varied, []), random).Cover(count + 1).Skip(1).Select(setting => setting.Spec)];
    }

    /// <summary>
    /// A setting near this, and nearer as the progress goes from 0 to 1; null if there is none. Only a few parameters
    /// move, since good values of many are seldom drawn at once.
    /// </summary>
    public static AlgorithmSpec? Near(AlgorithmSpec spec, double progress, Random random)
    {
        Dimension[] all = DimensionsOf(spec);
        random.Shuffle(all);
        ParameterSpace space = new(spec, [.. all.Take(1 + random.Next(MostMovedAtOnce))], []);
        AlgorithmSpec moved = new Sampler(space, random).Around([space.Locate(spec)], count: 3, progress)[^1].Spec;
        return moved == spec ? null : moved;
    }

    /// <summary>The mean of settings of one algorithm; null if it is one of them.</summary>
    public static AlgorithmSpec? Centre(IReadOnlyList<AlgorithmSpec> alike, Random random)
    {
        bool Differs(Dimension each) => alike.DistinctBy(spec => spec.ValueOf(each.Parameter.Name)).Count() > 1;
        ParameterSpace space = new(alike[0], [.. DimensionsOf(alike[0]).Where(Differs)], []);
        return new Sampler(space, random).WithCentre([.. alike.Select(space.Locate)])
            .Select(setting => setting.Spec).Except(alike).FirstOrDefault();
    }

    /// <summary>The centre of each algorithm's elites, and settings near the elites, more near the better.</summary>
    /// <param name="elites">The best first.</param>
    /// <param name="kindOf">Equal for the places of the settings of one algorithm.</param>
    /// <param name="count">How many settings to draw.</param>
    /// <param name="progress">From 0 to 1.</param>
    /// <param name="random">Of the draws.</param>
    /// <returns>Each with the place of the elite that it comes from.</returns>
    public static List<(int Parent, AlgorithmSpec Spec)> Around(
        IReadOnlyList<AlgorithmSpec> elites, Func<int, string> kindOf, int count, double progress, Random random)
    {
        IEnumerable<(int Parent, AlgorithmSpec? Spec)> centres = Enumerable.Range(0, elites.Count).GroupBy(kindOf)
            .Select(alike => (alike.First(), Centre([.. alike.Select(place => elites[place])], random)));
        IEnumerable<(int Parent, AlgorithmSpec? Spec)> drawn = Enumerable.Range(0, count)
            .Select(_ => random.Place(elites.Count, bias: 1.5))
            .Select(place => (place, Near(elites[place], progress, random)));
        return
        [
            .. centres.Concat(drawn).Where(each => each.Spec is not null)
                .Select(each => (each.Parent, Spec: each.Spec!))
                .DistinctBy(each => (kindOf(each.Parent), each.Spec.Parameters)),
        ];
    }

    /// <summary>The first few of a ranking, with no more than so many of one algorithm.</summary>
    public static T[] Varied<T>(IEnumerable<T> ranking, Func<T, string> kindOf, int count, int ofOneKind) =>
    [
        .. ranking.Index().GroupBy(each => kindOf(each.Item)).SelectMany(alike => alike.Take(ofOneKind))
            .OrderBy(each => each.Index).Take(count).Select(each => each.Item),
    ];

    /// <summary>Equal for the variants of one algorithm.</summary>
    public static string FamilyOf(AlgorithmSpec spec)
    {
        Type type = spec.Info.Type;
        while (type.BaseType is { } parent && parent != typeof(Algorithm) && !parent.IsAbstract)
        {
            type = parent;
        }

        return type.Name;
    }

    private static Dimension[] DimensionsOf(AlgorithmSpec spec) =>
        [.. spec.Info.Parameters.Select(Dimension.Declared).OfType<Dimension>()];
}
