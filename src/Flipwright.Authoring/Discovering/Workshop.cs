using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Flipwright.Experiments.Tuning;
using Flipwright.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Flipwright.Authoring;

/// <summary>Compiles designs, many at once and with only the loops that the instances use, and unloads them.</summary>
/// <param name="formulas">All that they will run on.</param>
/// <param name="search">What they will run with.</param>
/// <param name="references">The user's own assemblies that the designs may use.</param>
/// <param name="parallel">The threads.</param>
internal sealed class Workshop(
    IReadOnlyList<Formula> formulas, SearchOptions search, IReadOnlyList<Assembly> references, ParallelOptions parallel)
    : IDisposable
{
    private readonly Dictionary<string, string[]> layoutsByOffer = [];
    private readonly List<Assembly> loaded = [];

    public double Seconds { get; private set; }

    /// <summary>Why the last design was refused.</summary>
    public string Objection { get; private set; } = "";

    public int Refused { get; private set; }

    public IReadOnlyList<Assembly> References => references;

    // Compilations made from one share its reading of the references.
    private CSharpCompilation Empty => field ??= Compiler.Prepare([], references: references, language: Compiler.Hasty);

    /// <summary>Each design as an algorithm; null if it was refused or not needed.</summary>
    /// <param name="designs">In the order of preference.</param>
    /// <param name="most">How many are needed.</param>
    /// <param name="isStrict">Whether a warning of the generator refuses a design.</param>
    public AlgorithmSpec?[] Compile(IReadOnlyList<Design> designs, bool isStrict, int most = int.MaxValue)
    {
        long began = Stopwatch.GetTimestamp();
        Job[] jobs = [.. designs.Select((design, place) => new Job(design, place))];
        CSharpCompilation written = Empty.AddSyntaxTrees(jobs.Select(job => job.Written));
        List<Job> accepted = [.. jobs.Where(job => Accept(job, written, isStrict)).Take(most)];
        Parallel.ForEach(accepted, parallel, job => job.Generate());
        var specs = new AlgorithmSpec?[designs.Count];
        if (Emit(accepted) is { } assembly)
        {
            loaded.Add(assembly);
            var catalog = new AlgorithmCatalog(assembly);
            Parallel.ForEach(accepted, parallel, job => specs[job.Place] = Load(job, catalog));
        }

        Seconds += Stopwatch.GetElapsedTime(began).TotalSeconds;
        Warm([.. specs.OfType<AlgorithmSpec>()]);
        return specs;
    }

    /// <summary>Has their loops built now, so that this counts as compiling and not as part of a race.</summary>
    public void Warm(IReadOnlyList<AlgorithmSpec> specs)
    {
        long began = Stopwatch.GetTimestamp();
        Parallel.ForEach(specs, parallel, spec =>
        {
            try
            {
                Warming.Ensure(spec.Create(formulas[0]).CreateSearch(formulas[0], search));
            }
            catch (FlipwrightException)
            {
                // A race drops it.
            }
        });
        Seconds += Stopwatch.GetElapsedTime(began).TotalSeconds;
    }

    /// <summary>Unloads each compilation that holds none of these.</summary>
    public void KeepOnly(IEnumerable<AlgorithmSpec> specs)
    {
        foreach (Assembly unused in loaded.Except(specs.Select(spec => spec.Info.Type.Assembly)).ToArray())
        {
            loaded.Remove(unused);
            AssemblyLoadContext.GetLoadContext(unused)!.Unload();
        }
    }

    public void Dispose() => KeepOnly([]);

    private static AlgorithmSpec? Load(Job job, AlgorithmCatalog catalog)
    {
        try
        {
            return job.Writer.SpecOf(catalog.Find(job.Name));
        }
        catch (TargetInvocationException)
        {
            // A borrowed constructor may depend on a value that has changed.
            return null;
        }
    }

    private bool Accept(Job job, CSharpCompilation written, bool isStrict)
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        INamedTypeSymbol type =
            written.GetSymbolsWithName(job.Name, SymbolFilter.Type).OfType<INamedTypeSymbol>().First();
        var loops = new ChosenLoops(type, written);
        DiagnosticSeverity least = isStrict ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        string? objection =
            loops.Diagnostics.FirstOrDefault(each => each.Severity >= least)?.GetMessage(CultureInfo.InvariantCulture)
            ?? (!loops.IsValid ? "it uses a type that it cannot see"
                : formulas[0].HasCosts ? loops.CostObstacle
                : LayoutsOf(loops).Length == 0 ? $"it has no {search.Layout} layout for these instances"
                : null);
        if (objection is not null)
        {
            Refuse(objection);
            return false;
        }

        string[]? layouts = formulas[0].HasCosts ? null : LayoutsOf(loops);
        job.Sources = () => layouts is null ? loops.ForCosts() : loops.ForSat(layouts);
        return true;
    }

    /// <summary>Those that the whole declaration would use. Among them alone, each formula picks the same.</summary>
    private string[] LayoutsOf(ChosenLoops loops)
    {
        string offer = string.Join(' ', [.. loops.Layouts, $"{loops.OrderedAbove}", .. loops.SlowLayouts]);
        if (layoutsByOffer.TryGetValue(offer, out string[]? known))
        {
            return known;
        }

        Layout[] layouts = [.. loops.Layouts.Select(Enum.Parse<Layout>)];
        Layout[] slow = [.. loops.SlowLayouts.Select(Enum.Parse<Layout>)];
        Layout forced = search.Layout;
        IEnumerable<Layout> used = forced == Layout.Automatic
            ? formulas.Select(formula => LayoutChoice.Among(layouts, slow, loops.OrderedAbove, formula).Layout)
            : layouts.Where(layout => layout == forced && formulas.All(each => LayoutChoice.Holds(layout, each)));
        return layoutsByOffer[offer] = [.. used.Distinct().Select(layout => $"{layout}")];
    }

    /// <summary>Compiles them together, and again without any that the C# compiler refuses.</summary>
    private Assembly? Emit(List<Job> jobs)
    {
        while (jobs.Count > 0)
        {
            SyntaxTree[] written = [.. jobs.Select(job => job.Written)];
            bool isConcurrent = parallel.TaskScheduler?.MaximumConcurrencyLevel != 1;
            Compilation whole = Inlining.Apply(Empty.AddSyntaxTrees(written), written)
                .AddSyntaxTrees(jobs.SelectMany(job => job.Generated))
                .WithOptions(Empty.Options.WithConcurrentBuild(isConcurrent));
            using var image = new MemoryStream();
            Diagnostic[] errors =
            [
                .. whole.Emit(image, cancellationToken: parallel.CancellationToken).Diagnostics
                    .Where(each => each.Severity == DiagnosticSeverity.Error),
            ];
            if (errors.Length == 0)
            {
                return new Build([], image.ToArray(), []).Load(references, isCollectible: true);
            }

            foreach (Diagnostic error in errors)
            {
                string? name = error.Location.SourceTree?.FilePath.Split('.')[0];
                if (jobs.RemoveAll(job => job.Name == name) > 0)
                {
                    Refuse(error.GetMessage(CultureInfo.InvariantCulture));
                }
            }

            if (jobs.Count == written.Length)
            {
                throw new InvalidOperationException(errors[0].ToString());
            }
        }

        return null;
    }

    private void Refuse(string objection) => (Objection, Refused) = (objection, Refused + 1);

    private sealed class Job
    {
        public Job(Design design, int place)
        {
            (Place, Name) = (place, $"Design_{place}");
            Writer = design.Writer(Name);
            Written = Compiler.Parse(new($"{Name}.cs", Writer.Write(Name, "")), Compiler.Hasty);
        }

        public int Place { get; }

        public string Name { get; }

        public DeclarationWriter Writer { get; }

        public SyntaxTree Written { get; }

        public Func<string[]> Sources { get; set; } = () => [];

        public SyntaxTree[] Generated { get; private set; } = [];

        public void Generate() => Generated =
            [.. Sources().Select((text, part) => Compiler.Parse(new($"{Name}.{part}.g.cs", text), Compiler.Hasty))];
    }
}
