using System.Reflection;
using System.Runtime.CompilerServices;
using Flipwright.Algorithms;
using Flipwright.Authoring;
using Flipwright.Experiments.Generation;

namespace Flipwright.Cli.Tests;

/// <summary>The space that <c>discover</c> searches, and the compiling of its designs.</summary>
public sealed class DesignTests
{
    private static readonly Formula WithCosts = WeightedInstances.SetCover(40, 80, 4, maxWeight: 10, seed: 1);

    private static IEnumerable<(Rule Kind, PropertyInfo Property)> Arguments =>
        from kind in StockRules.Kinds
        from property in RuleLanguage.AttributeOf(kind).GetProperties()
        where property.CanWrite && property.PropertyType != typeof(string)
        select (kind, property);

    [Fact]
    public void Every_numeric_argument_of_the_language_says_what_is_worth_trying() => Assert.All(
        Arguments.Where(each => each.Property.PropertyType == typeof(object)),
        each => Assert.NotEmpty(each.Property.GetCustomAttributes<UsualAttribute>()));

    [Fact]
    public void Every_form_and_argument_of_every_stock_rule_is_drawn()
    {
        var rules = new StockRules(new Random(1));
        HashSet<string> drawn =
        [
            .. from kind in StockRules.Kinds
               from draw in Enumerable.Range(0, 150)
               from argument in rules.Change(rules.Draw(kind)).Arguments
               select $"{kind} {argument.Name ?? argument.Value}",
        ];

        Assert.Empty(StockRules.Kinds.SelectMany(kind => RuleLanguage.FormsOf(kind).Select(form => $"{kind} {form}"))
            .Concat(Arguments.Select(each => $"{each.Kind} {each.Property.Name}"))
            .Except(drawn));
    }

    [Fact]
    public void Dropping_a_weighting_drops_what_depends_on_it()
    {
        Design paws = DesignOf("paws");

        Design plain = paws.Replacing(paws.Find(Rule.Weighting)!, null);

        Assert.Equal([Rule.Neighbourhood, Rule.Noise], plain.Parts.Select(part => part.Kind));
        Assert.DoesNotContain("MaxInc", plain.Shape);
    }

    [Fact]
    public void A_tie_break_that_a_selection_method_never_sees_is_left_out() =>
        Assert.Equal([false, true], new[] { "fps", "novelty" }.Select(name => DesignOf(name).Has(Rule.TieBreak)));

    [LongTheory]
    [InlineData(false, "novelty+", "sparrow", "vw2", "saps")]
    [InlineData(true, "spb", "walksat-tabu")]
    public void Most_children_compile_and_one_that_does_makes_the_runs_of_its_file(bool onCosts, params string[] names)
    {
        Lazy<Design>[] donors = [.. names.Select(name => new Lazy<Design>(DesignOf(name, onCosts)))];
        Design[] children =
        [
            .. Enumerable.Range(0, 16).Select(seed => Enumerable.Range(0, 3).Aggregate(
                donors[seed % donors.Length].Value,
                (parent, generation) => new Breeder(donors, (100 * seed) + generation).Breed(parent, null))),
        ];
        Formula formula = onCosts ? WithCosts : Workbench.Satisfiable;
        using var workshop = new Workshop([formula], new(), [], new());

        AlgorithmSpec?[] specs = workshop.Compile(children, isStrict: true, most: 6);

        Assert.Equal(6, specs.Count(spec => spec is not null));
        (int place, AlgorithmSpec? trimmed) = specs.Index().First(each => each.Item is not null);
        Build whole = Compiler.Compile([new("X.cs", children[place].Writer("X").Write("x", ""))], BuildKind.Optimised);
        Assert.DoesNotContain(whole.Findings, finding => finding.Severity > Severity.Note);
        AlgorithmSpec ofFile = new(new AlgorithmCatalog(whole.Load()).Find("x"));
        Assert.Equal(Workbench.RunsOf(ofFile, formula), Workbench.RunsOf(trimmed!, formula));
        Assert.Equal(onCosts ? 0 : 1, trimmed!.Info.Layouts.Count);
    }

    [FurtherTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_shipped_algorithm_makes_its_own_runs_as_a_design(bool onCosts)
    {
        Formula formula = onCosts ? WithCosts : Workbench.Satisfiable;
        AlgorithmInfo[] shipped = [.. Shipped.Catalog.All.Where(info => !onCosts || info.CostObstacle is null)];
        using var workshop = new Workshop([formula], new(), [], new());

        AlgorithmSpec?[] specs = workshop.Compile([.. shipped.Select(info => DesignOf(info.Name, onCosts))], true);

        Assert.Empty(shipped.Where((info, place) => specs[place] is not { } spec
            || !Workbench.RunsOf(spec, formula).SequenceEqual(Workbench.RunsOf(new(info), formula))));
    }

    [LongFact]
    public void A_design_that_has_run_is_unloaded()
    {
        using var workshop = new Workshop([Workbench.Satisfiable], new(), [], new());
        WeakReference type = RunAndDrop(workshop);

        for (int collections = 0; type.IsAlive && collections < 20; collections++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(type.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference RunAndDrop(Workshop workshop)
    {
        AlgorithmSpec spec = workshop.Compile([DesignOf("walksat")], isStrict: true)[0]!.With("noise", "0.4");
        Assert.True(spec.Create(Workbench.Satisfiable).Solve(Workbench.Satisfiable).Solved);
        workshop.KeepOnly([]);
        return new(spec.Info.Type);
    }

    private static Design DesignOf(string name, bool onCosts = false) =>
        Design.Of(new(Shipped.Catalog.Parse(name), name), onCosts);
}
