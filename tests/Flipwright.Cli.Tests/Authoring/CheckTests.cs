using Flipwright.Authoring;

namespace Flipwright.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Novelty_s_trap_is_written_beside_another_file_and_its_command_stalls()
    {
        string other = bench.Folder.Write("novelty-trap.cnf", "precious");
        ToolResult result = bench.Run("check", "novelty");

        Assert.Equal(0, result.ExitCode);
        Assert.Equal("precious", File.ReadAllText(other));
        Assert.Contains("s UNKNOWN", bench.Run(result.OutputLines[^1].Split(' ')[4..]).OutputLines);
        Assert.Equal(10, bench.Run("solve", "novelty-trap-2.cnf", "-a", "crwalk").ExitCode);
    }

    [Fact]
    public void Gsat_has_a_trap()
    {
        Trap? trap = Checks.FindTrap(AlgorithmResolver.Resolve("gsat"));

        Assert.NotNull(trap);
        Assert.InRange(trap.Stalled, 3, TrapHunt.CountedRuns - 1);
    }

    [LongTheory]
    [InlineData("gwsat")]
    [InlineData("novelty+")]
    public void An_algorithm_with_random_walk_has_none(string name) =>
        Assert.Null(Checks.FindTrap(AlgorithmResolver.Resolve(name)));

    [Theory]
    [InlineData("[OnStep] void Litter() => kept = new int[4];", "allocation")]
    [InlineData("[Accept] bool Toss(Candidate v) => Random.Shared.Next(2) == 0;", "determinism")]
    public void A_fault_fails_its_own_check_alone(string member, string check)
    {
        AlgorithmSpec spec = bench.Resolve("Mine.cs", $"[Algorithm] partial class Mine : UrWalk {{ public int[]? kept = null; {member} }}");

        Assert.Equal(
            [(check, false), (check, true)],
            Checks.Run(spec).Where(result => !result.Passed).Select(result => (result.Name, result.OnCosts)));
    }

    [Theory]
    [InlineData("state.Formula.LongestClause > 200")]
    [InlineData("state.FalseClauses > 250")]
    public void A_write_past_a_buffer_that_only_an_extreme_formula_causes_fails_the_check_of_memory(string condition)
    {
        // The language cannot overrun a buffer, so this reaches behind it. The word it spoils is the guard's alone.
        bench.WriteCompiled("Mine.cs", $$"""
            using System.Reflection;
            using Flipwright.Runtime;
            [Algorithm] partial class Mine : UrWalk
            {
                Buffer<int> four;
                [OnStart] void Take(SearchState state) => four = ((Arena)typeof(SearchState)
                    .GetProperty("Memory", BindingFlags.NonPublic | BindingFlags.Instance)!.GetValue(state)!)
                    .Allocate<int>(4);
                [OnStep] void Write(SearchState state) => four[{{condition}} ? 4 : 3] = 1;
            }
            """);
        ToolResult result = bench.Run("check", "Mine.cs");

        result.AssertError("mine fails the check of memory");
        Assert.Matches("memory .* FAILED +on a formula with ", result.Output);
    }

    [Fact]
    public void A_method_that_throws_at_a_large_break_is_named_with_its_line_and_the_formula()
    {
        AlgorithmSpec spec = bench.Resolve("Mine.cs", """
            [Algorithm] partial class Mine : WalkSat
            {
                readonly int[] table = new int[256];
                [Score] int Rate(Candidate v) => table[v.Break] - v.Break;
            }
            """);
        CheckResult[] failed = [.. Checks.Run(spec).Where(result => result is { Passed: false, OnCosts: false })];

        Assert.Equal(spec.Info.Layouts, failed.Select(result => result.Layout));
        Assert.All(
            failed, result => Assert.Matches("very frequent variable: .*Mine.cs:4: .*IndexOutOfRange", result.Detail));
    }

    [Fact]
    public void The_transfer_that_names_no_donor_passes_every_check()
    {
        AlgorithmSpec spec = bench.Resolve("Borrowing.cs", """
            [Algorithm] [Without(Rule.Smoothing)] partial class Borrowing : Paws
            {
                [Weighting(Initial = 8)] Transfer Borrow(Clause clause) =>
                    clause.HeaviestSatisfiedNeighbour is { Exists: true } donor
                        ? new(donor, donor.Weight / 4)
                        : default;
            }
            """);

        Assert.All(Checks.Run(spec), result => Assert.True(result.Passed, result.ToString()));
    }

    [LongFact]
    public void What_goes_wrong_only_on_costs_is_found()
    {
        AlgorithmSpec spec = bench.Resolve("Mine.cs", """
            [Algorithm] partial class Mine : UrWalk
            {
                public int[]? kept = null;
                [OnStep] void Litter(SearchState state) => kept = state.Formula.IsWeighted ? new int[4] : kept;
                [OnStart] void Refuse(SearchState state) => _ = checked((int)(Strict ? state.Cost : 0));
                [Parameter] public bool Strict { get; init; }
            }
            """);
        static (string, bool, bool) Fault(AlgorithmSpec spec) =>
            Checks.Run(spec).Where(each => !each.Passed).Select(each => (each.Name, each.OnCosts, each.Threw)).Single();

        Assert.Equal(("allocation", true, false), Fault(spec));
        Assert.Equal(("state", true, true), Fault(spec.With("strict", "true")));
    }

    [LongTheory]
    [InlineData("nuwls")]
    [InlineData("spb")]
    public void The_algorithms_for_costs_pass(string name) => Assert.All(
        Checks.Run(AlgorithmResolver.Resolve(name)), result => Assert.True(result.Passed, result.ToString()));

    [LongFact]
    public void Every_shipped_algorithm_keeps_within_its_buffers_on_extreme_formulas() => Assert.All(
        Algorithms.Shipped.Catalog.All.SelectMany(info => info.Layouts.Select(new LoopChecks(new(info)).Memory)),
        result => Assert.True(result.Passed, result.ToString()));
}
