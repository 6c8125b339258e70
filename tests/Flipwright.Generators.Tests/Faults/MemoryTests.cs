using Flipwright.Runtime;

namespace Flipwright.Generators.Tests.Faults;

/// <summary>No declaration can write out of bounds, whatever its methods return.</summary>
[Trait("Build", "Checked")]
public class MemoryTests
{
    private static readonly AlgorithmCatalog Catalog = new Generation("""
        [Algorithm, Without(Rule.Smoothing)]
        public partial class Borrowing : Paws
        {
            [Weighting(Initial = 8)]
            private Transfer Borrow(Clause clause) =>
                clause.HeaviestSatisfiedNeighbour is { Exists: true } donor ? new(donor, donor.Weight / 4) : default;
        }

        [Algorithm, Without(Rule.Smoothing)]
        public partial class FromFirst : Paws
        {
            [Weighting(Initial = 1000)] Transfer Take(Clause clause, SearchState state) => new(state.Clause(0), 0.01);
        }

        [Algorithm, Prefer(Candidates.ConfigurationChanged), Neighbourhood(Candidates.AllFalseClauses)]
        public partial class Watchful;

        public static class Elsewhere
        {
            public static readonly Search Search = new WalkSat().CreateSearch(
                Formula.FromClauses(90_000, Enumerable.Range(1, 90_000).Select(variable => new[] { variable })),
                new() { CountRandomDecisions = true });
        }

        [Algorithm, Without(Rule.Smoothing)]
        public partial class ForeignDonor : Paws
        {
            [Weighting] Transfer Take(Clause clause) => new(Elsewhere.Search.Clause(89_999), 1);
        }

        [Algorithm]
        public partial class ForeignChoice : Novelty
        {
            [Selection] Candidate Choose(Ranking ranking) => Elsewhere.Search.Variable(90_000);
        }

        [Algorithm]
        public partial class Reentrant : WalkSat
        {
            [OnFlip] void Again(Candidate v, SearchState state) => ((Search)state).Advance();
        }
        """).Load();

    /// <summary>A long clause that stays false, beside many false units that have no satisfied neighbour.</summary>
    private static readonly Formula LongFirstClause = Formula.FromClauses(601,
    [
        Enumerable.Range(1, 300),
        .. Enumerable.Range(1, 300).SelectMany(variable => Enumerable.Repeat(new[] { -variable }, 2)),
        .. Enumerable.Range(301, 301).SelectMany(variable => new[] { new[] { variable }, [-variable] }),
    ]);

    [Theory]
    [InlineData("borrowing")]
    [InlineData("fromfirst")]
    [InlineData("foreigndonor")]
    [InlineData("watchful")]
    public void A_long_clause_overruns_no_buffer(string name)
    {
        Algorithm algorithm = Catalog.Create(name);
        Assert.All(algorithm.Info.Layouts, layout =>
        {
            Search search = algorithm.CreateSearch(LongFirstClause, new() { Seed = 1, Layout = layout });
            for (int look = 0; look < 10; look++)
            {
                search.Advance(100);
                search.CheckState();
            }

            Assert.Equal(1000, search.Steps);
        });
    }

    [Fact]
    public void The_false_clauses_give_a_candidate_when_a_ranked_tier_has_none() => Assert.All(
        Catalog.Create("watchful").Info.Layouts,
        layout => Assert.Equal(
            50, Catalog.Create("watchful").Solve(Declared.Unsatisfiable, new() { MaxSteps = 50, Layout = layout })
                .Flips));

    [Theory]
    [InlineData("foreignchoice", "[Selection] Choose gave 90000, but must give a variable of this formula")]
    [InlineData("reentrant", "cannot start or advance its own search")]
    public void What_would_corrupt_the_state_is_refused(string name, string message) => Assert.Contains(
        message,
        Assert.Throws<AlgorithmException>(
            () => Catalog.Create(name).Solve(Declared.Unsatisfiable, new() { MaxSteps = 9 })).Message);

    [Fact]
    public void The_check_of_the_state_finds_a_write_past_a_buffer()
    {
        Search search = Catalog.Create("borrowing").CreateSearch(Declared.Unsatisfiable);
        const System.Reflection.BindingFlags Inner = System.Reflection.BindingFlags.NonPublic
            | System.Reflection.BindingFlags.Instance;
        var arena = (Arena)typeof(SearchState).GetProperty("Memory", Inner)!.GetValue(search)!;
        Buffer<int> buffer = arena.Allocate<int>(5);
        buffer[4] = 1;
        search.CheckState();

        System.Runtime.CompilerServices.Unsafe.Add(ref buffer[4], 1) = 1;
        Assert.Contains("written past their end", Assert.Throws<InvalidOperationException>(search.CheckState).Message);
    }
}
