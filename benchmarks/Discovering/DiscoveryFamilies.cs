using Flipwright.Benchmarks.Solvers;
using Flipwright.Experiments.Generation;

namespace Flipwright.Benchmarks.Discovering;

/// <summary>The families on which <c>discover</c> is measured. They were chosen before any was run.</summary>
internal static class DiscoveryFamilies
{
    private const int Size = 96;
    private const int SizeOfLarge = 48;
    private const int SeedsOfDraw = 1000;

    // An instance is kept if probSAT solves it in so many steps, and a target is what the default solver reaches.
    private const long StepsToSolve = 10_000_000;
    private const long StepsToTarget = 200_000;

    /// <param name="draw">From 1. Each gives other instances.</param>
    public static (string Name, IEnumerable<Formula> Formulas)[] All(int draw)
    {
        IEnumerable<Formula> Endless(Func<ulong, Formula> make) => Enumerable.Range(1, SeedsOfDraw)
            .Select(place => make(((ulong)(draw - 1) * SeedsOfDraw) + (ulong)place));
        IEnumerable<Formula> Drawn(Func<ulong, Formula> make) => Endless(make).Take(Size);
        IEnumerable<Formula> Satisfiable(Func<ulong, Formula> make) => Endless(make)
            .Where(formula => new ProbSat().Solve(formula, new() { MaxSteps = StepsToSolve }).Solved).Take(Size);
        return
        [
            ("random-3-sat", Satisfiable(seed => RandomKSat.Uniform(250, 1065, 3, seed))),
            ("random-5-sat", Satisfiable(seed => RandomKSat.Uniform(100, 2000, 5, seed))),
            ("colouring", Drawn(seed => Graph.Flat(150, 360, 3, seed).EncodeColouring(3))),
            ("latin-squares",
                Drawn(seed => Problems.LatinSquare(20, 144 + (int)(seed % SeedsOfDraw), seed)).Take(SizeOfLarge)),
            ("set-cover", Drawn(seed => WeightedInstances.SetCover(400, 800, 10, maxWeight: 10, seed))),
            ("max-3-sat", Drawn(seed => WeightedInstances.KSat(200, 1200, 3, hard: 0, maxWeight: 10, seed))),
        ];
    }

    /// <summary>Writes them to a folder, and gives the arguments that name them and any targets.</summary>
    public static string[] Write(IEnumerable<Formula> formulas, string folder)
    {
        Directory.CreateDirectory(folder);
        List<string> targets = [];
        foreach ((int place, Formula formula) in formulas.Index())
        {
            string name = $"{place:00}.{(formula.HasCosts ? "wcnf" : "cnf")}";
            DimacsWriter.Write(formula, Path.Combine(folder, name));
            if (formula.HasCosts)
            {
                targets.Add($"{name},{new MaxSatSolver(formula, []).Solve(new() { MaxSteps = StepsToTarget }).Cost}");
            }
        }

        if (targets.Count == 0)
        {
            return [folder];
        }

        File.WriteAllLines(folder + ".csv", ["file,target", .. targets]);
        return [folder, "--targets", folder + ".csv"];
    }
}
