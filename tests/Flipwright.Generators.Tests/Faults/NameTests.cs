using System.Reflection;

namespace Flipwright.Generators.Tests.Faults;

/// <summary>Any legal C# name works, for members and for types.</summary>
public class NameTests
{
    /// <summary>Between them these use every layout, and every runtime type that a loop names.</summary>
    private static readonly string[] Bases = ["Saps", "Ddfw", "Rots", "CcAnr", "NoveltyPlus", "WalkSat", "ProbSat"];

    private static readonly string[] Names =
    [
        .. typeof(Algorithm).Assembly.GetExportedTypes().Select(type => type.Name.Split('`')[0])
            .Concat(typeof(Runtime.CachedKernel<,>).GetMembers(BindingFlags.NonPublic | BindingFlags.Instance)
                .Select(member => member.Name).Where(name => name.All(char.IsLetter)))
            .Concat(["Generated", "Generated_", "MethodImpl", "MethodImplAttribute", "System", "Flipwright"])
            .Concat(["Runtime", "Language", "Compiler", "TShape", "TMode", "rules", "declared", "@class", "Mine_Rate"])
            .Except(["Finalize", "MemberwiseClone"])
            .Distinct(),
    ];

    [Theory]
    [InlineData("private int {0} => 0;")]
    [InlineData("private struct {0};")]
    public void A_member_or_nested_type_may_have_any_name(string form)
    {
        string members = string.Concat(Names.Select(name => form.Replace("{0}", name) + "\n"));
        AlgorithmCatalog catalog = new Generation(Bases.Select(name => $$"""
            #pragma warning disable CS0108, CS8981
            namespace Over{{name}};
            [global::Flipwright.Algorithm("my-{{name}}")]
            public partial class Mine : global::Flipwright.Algorithms.{{name}}
            {
                {{members}}
                [global::Flipwright.OnStep] private void Rate() { }
                [global::Flipwright.Tabu(Aspiration = global::Flipwright.Aspiration.NewBest)]
                private bool Bars(global::Flipwright.Candidate v) => v.Age < 2;
            }
            """)).Load();

        Assert.Equal(Bases.Length, catalog.All.Count());
        Assert.All(catalog.All, info =>
            Assert.Equal(50, info.Create().Solve(Declared.Unsatisfiable, new() { MaxSteps = 50 }).Steps));
    }

    [Fact]
    public void Parameters_classes_and_enum_members_may_have_any_name()
    {
        AlgorithmCatalog catalog = new Generation("""
            [Algorithm, Neighbourhood(Candidates.Sample, Size = nameof(Tournament))]
            public partial class Generated : Gsat
            {
                [Parameter(1, 100)] public int Tournament { get; init; } = 5;
            }

            public enum Mode { @default, Other }
            [Algorithm] public partial class B : WalkSat
            {
                [Parameter] public Mode M { get; init; } = Mode.Other;
                [TieBreak] int T(Candidate v) => (int)M;
            }
            [Algorithm, Fixed(nameof(M), Mode.@default)] public partial class Enum : B;
            """).Load();

        Algorithm fixedMode = catalog.Create("enum");
        Assert.Equal("default", fixedMode.GetType().GetProperty("M")!.GetValue(fixedMode)!.ToString());
        Assert.All(catalog.All, info =>
            Assert.Equal(50, info.Create().Solve(Declared.Unsatisfiable, new() { MaxSteps = 50 }).Steps));
    }

    [Theory]
    [InlineData("[Algorithm] partial class Info : WalkSat;", "FW003")]
    [InlineData("[Algorithm, Noise((Move)99)] partial class Mine : WalkSat;", "FW008")]
    public void What_cannot_work_is_reported_at_the_users_line(string source, string id)
    {
        var generation = new Generation(source);

        Assert.Equal(id, Assert.Single(generation.OfGenerator).Id);
        Assert.Empty(generation.OfCompiler);
    }
}
