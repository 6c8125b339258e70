using static System.FormattableString;

namespace Flipwright.Experiments.Tuning;

/// <summary>The files for the configurators that read their parameters from a <c>.pcs</c> file.</summary>
internal static class PcsScenario
{
    private const int GridValues = 7;

    // ParamILS counts the time that runs report, and at least a tenth of a second for each.
    private const int TunerSeconds = 100;

    // It needs a limit of time, even where the cost is in steps.
    private const int UsualCutoffSeconds = 3600;

    public static void WriteForSmac3(Scenario scenario, string folder) => scenario.Write(
        folder,
        [
            "# SMAC3 passes --NAME=VALUE in any order. The instance is taken out, and its path is put first.",
            "for word do",
            "    shift",
            "    case $word in",
            "        --instance=*) instance=${word#*=} ;;",
            "        *) set -- \"$@\" \"$word\" ;;",
            "    esac",
            "done",
            .. scenario.LookUpInstance,
            $"{scenario.Call} --instance=\"${{instance-None}}\" \"$@\"",
        ],
        ("parameters.pcs", [.. scenario.Space.Dimensions.Select(each => Continuous(each, scenario.StartOf(each)))]));

    public static void WriteForParamIls(Scenario scenario, string folder, CostKind cost, SearchOptions limits) =>
        scenario.Write(
            folder,
            [
                "# ParamILS passes: instance, its information, the limits of time and steps, seed, parameters.",
                "instance=$1",
                "shift",
                .. scenario.LookUpInstance,
                $"{scenario.Call} \"$instance\" \"$@\"",
            ],
            ("parameters.pcs", [.. scenario.Space.Dimensions.Select(each => Discrete(each, scenario.StartOf(each)))]),
            ("scenario.txt",
            [
                "algo = ./target-runner",
                "execdir = .",
                "deterministic = 0",
                $"run_obj = {(cost == CostKind.Score ? "qual" : TargetCall.IsTime(cost) ? "runtime" : "runlength")}",
                $"overall_obj = {(cost == CostKind.Score ? "mean" : "mean10")}",
                Invariant($"cutoff_time = {limits.Timeout?.TotalSeconds ?? UsualCutoffSeconds}"),
                $"cutoff_length = {CutoffLength(limits.MaxSteps)}",
                $"tunerTimeout = {TunerSeconds}",
                "paramfile = parameters.pcs",
                "outdir = output",
                "instance_file = instances.txt",
                "test_instance_file = instances.txt",
            ]));

    // A limit that goes by the variables is left to the runner.
    private static string CutoffLength(Count steps) => steps.IsInfinite || steps.IsPerVariable ? "max" : $"{steps}";

    private static string Continuous(Dimension dimension, string start) => dimension.Choices.Count > 0
        ? Discrete(dimension, start)
        : $"{dimension.Parameter.Name} [{Scenario.RangeOf(dimension, "SMAC3")}] [{start}]"
            + (dimension.IsWhole ? "i" : "") + (dimension.IsLogarithmic ? "l" : "");

    private static string Discrete(Dimension dimension, string start)
    {
        IEnumerable<string> values = dimension.Choices.Count > 0
            ? dimension.Choices
            : Enumerable.Range(0, GridValues).Select(place => dimension.ValueAt(place / (GridValues - 1.0)))
                .Prepend(start).DistinctBy(dimension.NumberOf).OrderBy(dimension.NumberOf);
        return $"{dimension.Parameter.Name} {{{string.Join(", ", values)}}} [{start}]";
    }
}
