using System.Security.Cryptography;
using System.Text;

namespace Flipwright.Authoring;

/// <summary>The designs that have been among the best. Only how each came about is stored.</summary>
internal sealed class Pedigree
{
    private readonly List<Design> designs = [];
    private readonly List<Ancestor> ancestors;
    private readonly IReadOnlyList<AlgorithmSpec> sources;
    private readonly Lazy<Design>[] donors;

    /// <param name="sources">The algorithms that it starts from and borrows from, the best first.</param>
    /// <param name="ancestors">It is added to.</param>
    /// <param name="onCosts">Whether the designs are for MaxSAT.</param>
    public Pedigree(IReadOnlyList<AlgorithmSpec> sources, List<Ancestor> ancestors, bool onCosts)
    {
        (this.sources, this.ancestors) = (sources, ancestors);
        donors = [.. sources.Select(spec => new Lazy<Design>(() => Design.Of(new(spec, spec.Info.Name), onCosts)))];
        IsFaithful = ancestors.TrueForAll(Remake);
    }

    /// <summary>Whether the stored ancestors came out as they were. Another release may draw other rules.</summary>
    public bool IsFaithful { get; }

    public IReadOnlyList<AlgorithmSpec> Sources => sources;

    public Design this[int place] => designs[place];

    public static string DigestOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];

    /// <summary>Its rules, with the values of its parents.</summary>
    public Design Make(Ancestor ancestor) => ancestor.Making switch
    {
        Making.Root => donors[ancestor.Parent].Value,
        Making.Bred => new Breeder(donors, ancestor.Choice)
            .Breed(designs[ancestor.Parent], ancestor.Mate is { } mate ? designs[mate] : null),
        Making.Simplified =>
            ancestor.Drops.Split('\n').Aggregate(designs[ancestor.Parent], (rest, drop) => rest.Without(drop)),
        _ => designs[ancestor.Parent],
    };

    /// <summary>Gives its place.</summary>
    public int Add(Ancestor ancestor)
    {
        designs.Add(Make(ancestor).At(ancestor.Values));
        ancestors.Add(ancestor with { Digest = DigestOf(designs[^1].Shape) });
        return designs.Count - 1;
    }

    /// <summary>From the root down to it, parent by parent.</summary>
    public List<int> LineOf(int place)
    {
        List<int> line = [place];
        while (ancestors[line[0]].Making != Making.Root)
        {
            line.Insert(0, ancestors[line[0]].Parent);
        }

        return line;
    }

    public AlgorithmInfo RootOf(int place) => sources[ancestors[LineOf(place)[0]].Parent].Info;

    /// <summary>How its rules differ from its parent's, for people.</summary>
    public string[] ChangesOf(int place) => ancestors[place].Making == Making.Root
        ? [$"start from {RootOf(place).Name}"]
        : designs[place].ChangesFrom(designs[ancestors[place].Parent]);

    private bool Remake(Ancestor ancestor)
    {
        try
        {
            designs.Add(Make(ancestor).At(ancestor.Values));
            return DigestOf(designs[^1].Shape) == ancestor.Digest;
        }
        catch (Exception fault) when (fault is IndexOutOfRangeException or ArgumentOutOfRangeException)
        {
            return false;
        }
    }
}
