using System.Reflection;

namespace Flipwright.Authoring;

/// <summary>Writes and compiles the variants between two algorithms.</summary>
internal sealed class VariantBuilder(AlgorithmPair pair)
{
    private const int TrialSteps = 2_000;

    private readonly Dictionary<int, DeclarationWriter> writers = [];
    private readonly Assembly[] references = [.. pair.Base.Source.References.Union(pair.Other.Source.References)];
    private readonly int all = (1 << pair.Differences.Count) - 1;

    /// <summary>From the base to the other algorithm.</summary>
    /// <param name="isFull">Whether to make every combination, and not just each single swap from both ends.</param>
    public AblationVariant[] Build(bool isFull)
    {
        IEnumerable<int> singles = pair.Differences.Select((_, place) => 1 << place);
        IEnumerable<int> between = (isFull ? Enumerable.Range(0, all) : singles.Union(singles.Select(bit => all ^ bit)))
            .Where(swapped => swapped != 0 && swapped != all)
            .OrderBy(int.PopCount)
            .ThenBy(swapped => IsNearBase(swapped) ? swapped : all ^ swapped);
        AblationVariant[] variants = [.. between.Select(Write)];
        Compile(variants);
        return
        [
            new(0, pair.Base.Label) { Spec = pair.Base.Spec },
            .. variants,
            new(all, pair.Other.Label) { Spec = pair.Other.Spec },
        ];
    }

    private static Finding? FirstError(Build build, string? file = null) =>
        build.Findings.FirstOrDefault(finding => finding.IsError && (file is null || finding.File == file));

    /// <summary>Some rules meet only in a run, as when a draw in proportion is given a negative score.</summary>
    public static string? TryOut(AlgorithmSpec spec, bool onCosts = false)
    {
        try
        {
            Formula formula = new CheckFormulas(spec.Info, seed: 1, onCosts).Hard[0];
            spec.Create(formula).Solve(formula, new() { MaxSteps = TrialSteps });
            return null;
        }
        catch (AlgorithmException fault)
        {
            return $"a trial run threw {fault.InnerException!.GetType().Name}: {fault.InnerException.Message}";
        }
    }

    private bool IsNearBase(int swapped) => int.PopCount(swapped) <= int.PopCount(all ^ swapped);

    /// <summary>A variant is named after the nearer end and what it takes from the farther.</summary>
    private AblationVariant Write(int swapped)
    {
        (AlgorithmParts near, AlgorithmParts far, int borrowed) =
            IsNearBase(swapped) ? (pair.Base, pair.Other, swapped) : (pair.Other, pair.Base, all ^ swapped);
        string[] taken =
            [.. pair.Differences.Where((_, place) => (borrowed >> place & 1) == 1).Select(each => each.Name)];
        string name = string.Join('.', [near.Label, .. taken]);
        string className = CSharpText.ClassName($"{near.Label}-with-{string.Join('-', taken)}");
        string summary = $"{near.Spec} with the {string.Join(" and the ", taken)} of {far.Spec}.";
        writers[swapped] = new DeclarationWriter(RuleMixer.Mix(pair, swapped), className);
        return new(swapped, name) { File = new($"{name}.cs", writers[swapped].Write(name, summary)) };
    }

    private Build BuildOf(params SourceFile[] files) => BuildCache.Get(files, references: references);

    /// <summary>Compiles all together, and again without those that were refused.</summary>
    private void Compile(AblationVariant[] variants)
    {
        if (variants.Length == 0)
        {
            return;
        }

        Build build = BuildOf([.. variants.Select(variant => variant.File!)]);
        if (!build.HasErrors)
        {
            var catalog = new AlgorithmCatalog(build.Load(references));
            Array.ForEach(variants, variant => Load(variant, catalog));
            return;
        }

        // An error in generated code lies in none of the files, so then each is compiled alone.
        bool isPlaced = variants.Any(variant => FirstError(build, variant.File!.Name) is not null);
        foreach (AblationVariant variant in variants)
        {
            Finding? error = isPlaced ? FirstError(build, variant.File!.Name) : FirstError(BuildOf(variant.File!));
            variant.Objection = error is null ? null : $"{error.Id}: {error.Message}";
        }

        AblationVariant[] left = [.. variants.Where(variant => variant.Objection is null)];
        Compile(left.Length < variants.Length
            ? left
            : throw new InvalidOperationException(FirstError(build)!.Describe("the variants")));
    }

    private void Load(AblationVariant variant, AlgorithmCatalog catalog)
    {
        AlgorithmSpec spec = writers[variant.Swapped].SpecOf(catalog.Find(variant.Name));
        variant.Objection = TryOut(spec);
        variant.Spec = variant.Objection is null ? spec : null;
    }
}
