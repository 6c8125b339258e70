using Flipwright.Runtime;

namespace Flipwright.Tests.Searching;

/// <summary>The tree against a plain search, at sizes that take one to four levels.</summary>
public class RankedSetTests
{
    [Theory]
    [InlineData(50, RankShape.First | RankShape.Second | RankShape.Third)]
    [InlineData(3000, RankShape.First | RankShape.Copies)]
    [InlineData(9000, RankShape.First | RankShape.Second)]
    [InlineData(280_000, RankShape.First)]
    public void It_finds_just_the_best_after_any_changes(int variables, RankShape shape)
    {
        var random = new Random(variables);
        var memory = new Arena();
        var set = new RankedSet(memory, variables, variables + 1, shape);
        Buffer<int> list = memory.Allocate<int>(3L * variables + 16);
        SortedSet<(long First, long Second, long Third, int Variable, int Copies)> held = [];
        Dictionary<int, (long, long, long, int, int)> entries = [];
        set.Clear();
        Enumerable.Range(1, variables).ToList().ForEach(variable => Change(variable, stays: true));
        for (int round = 0; round < 400; round++)
        {
            Assert.True(set.Settle());
            (long first, long second, long third, _, _) = held.Max;
            int[] best = [.. held.GetViewBetween((first, second, third, 0, 0), held.Max)
                .SelectMany(entry => Enumerable.Repeat(entry.Variable, entry.Copies))];
            Assert.Equal(best, Enumerable.Range(0, (int)set.Ties).Select(number => (int)set.Find(number)).Order());
            Assert.Equal(best, list.AsSpan(0, set.ListBest(list)).ToArray().Order());

            Change(best[random.Next(best.Length)], stays: random.Next(4) != 0);
            Change(1 + random.Next(variables), stays: random.Next(4) != 0);
            Change(1 + random.Next(variables), stays: true, bonus: round % 7 == 0 ? variables : 0);
        }

        Assert.True(set.IsSound());
        Assert.Equal(0, memory.CountOverruns());

        void Change(int variable, bool stays, int bonus = 0)
        {
            held.Remove(entries.GetValueOrDefault(variable));
            if (!stays)
            {
                set.Remove(variable, shape);
                return;
            }

            int Part(RankShape part) => shape.HasFlag(part) ? random.Next(3) : 0;
            var entry =
                (First: Math.Min(bonus + random.Next(variables / 8), variables / 8 - 1), Second: Part(RankShape.Second),
                Third: Part(RankShape.Third), variable, Copies: 1 + Part(RankShape.Copies));
            held.Add(entries[variable] = entry);
            set.Put(variable, new Rank(entry.First, entry.Second, entry.Third, entry.Copies), shape);
        }
    }

    [Fact]
    public void Real_keys_keep_their_order_and_both_zeros_are_one()
    {
        double[] rising = [double.NegativeInfinity, -2, -double.Epsilon, 0, double.Epsilon, 3, double.PositiveInfinity];

        Assert.Equal(rising.Select(Rank.Key).Distinct().Order(), rising.Select(Rank.Key));
        Assert.Equal(Rank.Key(0.0), Rank.Key(double.NegativeZero));
    }
}
