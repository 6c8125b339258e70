using Flipwright.Algorithms;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Experiments.Tests.Tuning;

public class TargetCallTests
{
    private static readonly Formula Easy = Formula.Parse(PlantedInstances.Satisfiable(1));
    private static readonly Formula Impossible = Formula.Parse(PlantedInstances.Unsatisfiable);

    [Theory]
    [InlineData("Irace", "1 1 12 a.cnf --noise 0.3", "^STEPS$")]
    [InlineData("Irace", "1 1 12 a.cnf 1e+05 --noise 0.3", "^STEPS STEPS$")]
    [InlineData("Smac3", "--seed=12 --instance=a.cnf --instance_features=[1.0,2.0] --noise=3e-01", "^cost=STEPS; ")]
    [InlineData("Smac3", "--instance=a.cnf --seed=12 --budget=None --cutoff=inf --noise=0.3", "^cost=STEPS; ")]
    public void A_solved_run_costs_its_steps(string caller, string call, string reply)
    {
        long steps = new WalkSat { Noise = 0.3 }.Solve(Easy, new SearchOptions { Seed = 12 }).Steps;
        Assert.Matches(reply.Replace("STEPS", $"{steps}"), Answer(caller, call, "walksat", Easy, "Steps"));
    }

    // Without its walk, SAPS makes no flip in many steps. The tiny limits of time end a run long before its last step.
    [Theory]
    [InlineData("ParamIls", "a.cnf 0 60 500 1", "Flips", @"TIMEOUT, [\d.]+, 500, 1, 1$")]
    [InlineData("ParamIls", "a.cnf 0 1e-6 900000000 1", "Steps", @"TIMEOUT, [\d.]+, 900000000, ")]
    [InlineData("Smac", "a.cnf 0 1e-6 2147483647 1", "Flips", @"TIMEOUT, [\d.]+, 2147483647, ")]
    [InlineData("Irace", "1 1 1 a.cnf 300", "Steps", "^300 300$")]
    [InlineData("Irace", "1 1 1 a.cnf 0.001", "Seconds", "^0.001 0.001$")]
    [InlineData("Smac3", "--instance=a.cnf --seed=1 --budget=9 --cutoff=60", "CpuSeconds", "^cost=600; ")]
    [InlineData("Smac3", "--instance=a.cnf --seed=1 --budget=400.0", "Flips", "^cost=4000; .*status=SUCCESS$")]
    [InlineData("Smac3", "--instance=a.cnf --seed=1 --budget=9 --cutoff=60", "Seconds", "^cost=600; ")]
    public void An_unsolved_run_costs_its_limit(string caller, string call, string cost, string reply) =>
        Assert.Matches(reply, Answer(caller, call, "saps:wp=0", Impossible, cost));

    [Theory]
    [InlineData("Irace", "1 1 1 a.cnf --noise")]
    [InlineData("ParamIls", "a.cnf 0 soon 500 1")]
    [InlineData("Smac3", "--instance=None --seed=1")]
    [InlineData("Smac3", "--instance=a.cnf --seed=1 --noise 0.3")]
    public void Another_form_of_call_is_refused(string caller, string call) => Assert.Contains(
        "not the arguments of a run",
        Assert.Throws<FlipwrightException>(() => Answer(caller, call, "walksat", Easy, "Steps")).Message);

    private static string Answer(string caller, string call, string algorithm, Formula formula, string cost)
    {
        AlgorithmSpec spec = Shipped.Catalog.Parse(algorithm);
        TargetCall target = TargetCall.Parse(Enum.Parse<Configurator>(caller), call.Split(' '), spec.Info);
        Assert.Equal("a.cnf", target.Instance);
        return target.Answer(spec, formula, new SearchOptions(), Enum.Parse<CostKind>(cost));
    }
}
