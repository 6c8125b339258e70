using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>Chooses the training instances for a round, by what the earlier rounds have shown of each.</summary>
internal sealed class Training(Course course, DiscoveryState state)
{
    public const int FailuresOfHopeless = 3;

    public Dictionary<Formula, UsualLength> Lengths { get; } =
        state.Lengths.ToDictionary(each => course.Training[each.Key], each => each.Value);

    /// <summary>
    /// A hard instance tells no more than another and may cost a hundred times as much, so it is drawn less often.
    /// </summary>
    /// <param name="mostOverMedian">What an instance may cost on average, over what the median one does.</param>
    /// <param name="random">Of the draws.</param>
    public IReadOnlyList<Formula> Draw(double mostOverMedian, Random random)
    {
        double[] means = [.. Lengths.Values.Where(usual => usual.Runs > 0).Select(usual => usual.Mean).Order()];
        double most =
            course.IsByScore || means.Length == 0 ? double.MaxValue : mostOverMedian * means[means.Length / 2];
        Formula[] drawn =
        [
            .. course.Training.Where((formula, place) => state.Failures.GetValueOrDefault(place) < FailuresOfHopeless
                && random.NextDouble() * Lengths.GetValueOrDefault(formula).Mean <= most),
        ];
        return drawn.Length > 0 ? drawn : course.Training;
    }

    /// <summary>Stores what a track has shown.</summary>
    public void Note(Track track)
    {
        (HashSet<Formula> hopeless, HashSet<Formula> solved) = ([.. track.Hopeless], [.. track.Solved]);
        foreach ((int place, Formula formula) in course.Training.Index())
        {
            state.Lengths[place] = Lengths.GetValueOrDefault(formula);
            if (solved.Contains(formula))
            {
                state.Failures.Remove(place);
            }
            else if (hopeless.Contains(formula))
            {
                state.Failures[place] = state.Failures.GetValueOrDefault(place) + 1;
            }
        }
    }
}
