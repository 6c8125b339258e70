using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Flipwright.Generators.Tests.Faults;

/// <summary>A new idea is short to say.</summary>
public class LengthTests
{
    [Theory]
    [InlineData("algorithms/Gradient/Jack.cs", 60)]
    [InlineData("examples/unconfirmed/UnitWalk.cs", 45)]
    [InlineData("algorithms/Novelty/NoveltyPlusP.cs", 25)]
    [InlineData("algorithms/Gsat/Irots.cs", 25)]
    [InlineData("algorithms/Gsat/Samd.cs", 25)]
    [InlineData("algorithms/Gradient/Bms.cs", 25)]
    [InlineData("algorithms/Gradient/Fps.cs", 25)]
    [InlineData("algorithms/Gradient/DccaSat.cs", 25)]
    [InlineData("algorithms/Gradient/GNoveltyPlus.cs", 25)]
    [InlineData("algorithms/WalkSat/FrwCb.cs", 25)]
    [InlineData("algorithms/WalkSat/QueuedProbSat.cs", 25)]
    [InlineData("algorithms/WalkSat/BiasedProbSat.cs", 25)]
    [InlineData("algorithms/Walks/FocusedMetropolis.cs", 25)]
    [InlineData("examples/unconfirmed/CScoreSat.cs", 25)]
    [InlineData("examples/unconfirmed/DocSat.cs", 25)]
    [InlineData("examples/unconfirmed/ProbSatBreak2.cs", 25)]
    [InlineData("examples/unconfirmed/Swqcc.cs", 25)]
    [InlineData("examples/unconfirmed/WalkSatLm.cs", 25)]
    public void A_declaration_is_short(string path, int most)
    {
        SyntaxNode file = Generation.Parse(File.ReadAllText(Path.Combine(TestData.Repository, path)), path).GetRoot();
        ClassDeclarationSyntax declaration = file.DescendantNodes().OfType<ClassDeclarationSyntax>().Single();

        // Parameters and the description do not count, nor do comments or a line that holds only a brace.
        int lines = declaration.DescendantTokens(node => !IsDescriptionOrParameter(node))
            .Where(token => token.Text is not ("{" or "}" or ";"))
            .Select(token => token.GetLocation().GetLineSpan().StartLinePosition.Line)
            .Distinct()
            .Count();

        Assert.InRange(lines, 3, most);
    }

    private static bool IsDescriptionOrParameter(SyntaxNode node) => node switch
    {
        AttributeListSyntax list => list.Attributes[0].Name.ToString() == "Algorithm",
        PropertyDeclarationSyntax property =>
            property.AttributeLists.ToString().StartsWith("[Parameter", StringComparison.Ordinal),
        _ => false,
    };
}
