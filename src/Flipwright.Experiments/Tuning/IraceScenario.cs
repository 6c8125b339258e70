namespace Flipwright.Experiments.Tuning;

/// <summary>The files that irace reads, in versions 3.5 and 4 alike.</summary>
internal static class IraceScenario
{
    private const int LeastDigits = 4;
    private const int MostDigits = 15;

    // The scenario is R code, and this is how one folder serves both versions.
    private const string ForIrace3 = """
        # irace 3 takes digits here, and refuses the [global] section of the parameters.
        if (utils::packageVersion("irace") < "4.0") {
          .lines <- readLines(parameterFile)
          .isGlobal <- cumsum(.lines == "[global]") > 0
          eval(parse(text = .lines[.isGlobal][-1]))
          parameterFile <- tempfile("parameters")
          writeLines(.lines[!.isGlobal], parameterFile)
        }
        """;

    public static void Write(Scenario scenario, string folder, CostKind cost, long runs, ulong seed, int threads)
    {
        IReadOnlyList<Dimension> dimensions = scenario.Space.Dimensions;
        int digits = dimensions.Max(dimension => DigitsFor(dimension, scenario.StartOf(dimension)));
        string names = string.Join(' ', dimensions.Select(NameInR));
        string Start(Dimension dimension) =>
            dimension.Choices.Count > 0 ? $"\"{scenario.StartOf(dimension)}\"" : scenario.StartOf(dimension);

        scenario.Write(
            folder,
            [
                "# irace passes: configuration, instance id, seed, instance, with capping a bound, parameters.",
                "configuration=$1 id=$2 seed=$3 instance=$4",
                "shift 4",
                .. scenario.LookUpInstance,
                $"{scenario.Call} \"$configuration\" \"$id\" \"$seed\" \"$instance\" \"$@\"",
            ],
            ("parameters.txt",
                ["# name switch type values", .. dimensions.Select(Describe), "", "[global]", $"digits = {digits}"]),
            ("configurations.txt",
                [names, string.Join(' ', dimensions.Select(Start))]),
            ("scenario.txt",
            [
                "parameterFile = \"./parameters.txt\"",
                "configurationsFile = \"./configurations.txt\"",
                "targetRunner = \"./target-runner\"",
                "trainInstancesDir = \"\"",
                "trainInstancesFile = \"./instances.txt\"",
                $"maxExperiments = {runs}",
                $"seed = {seed % int.MaxValue}",
                $"parallel = {threads}",
                cost == CostKind.Score
                    ? "# Ranks let each instance count alike, whatever the range of its costs."
                    : "# The default test compares ranks, which ignore how long the longest runs are.",
                $"testType = \"{(cost == CostKind.Score ? "F-test" : "t-test")}\"",
                "",
                ForIrace3.ReplaceLineEndings("\n"),
            ]));
    }

    // R renames a column that is one of its keywords or begins with an underscore. The switch keeps the true name.
    private static string NameInR(Dimension dimension) => dimension.Parameter.Name switch
    {
        "break" or "next" or "if" or "else" or "in" or "for" or "while" or "repeat" or "function" or ['_', ..] =>
            $"p.{dimension.Parameter.Name}",
        var name => name,
    };

    private static string Describe(Dimension dimension)
    {
        string kind = (dimension.IsWhole ? "i" : "r") + (dimension.IsLogarithmic ? ",log" : "");
        string values = dimension.Choices.Count > 0
            ? $"c ({string.Join(", ", dimension.Choices.Select(choice => $"\"{choice}\""))})"
            : $"{kind} ({Scenario.RangeOf(dimension, "irace")})";
        return $"{NameInR(dimension)} \"--{dimension.Parameter.Name} \" {values}";
    }

    // irace rounds to decimal places. They must keep the bounds and the start, and tell a hundred values apart.
    private static int DigitsFor(Dimension dimension, string start)
    {
        if (dimension.Choices.Count > 0 || dimension.IsWhole)
        {
            return LeastDigits;
        }

        double[] kept = [dimension.Low, dimension.High, dimension.NumberOf(start) ?? 0];
        double width = dimension.High - dimension.Low;
        double finest = dimension.IsLogarithmic ? Math.Min(dimension.Low, width) : width;
        if (Math.Round(finest, MostDigits) == 0)
        {
            throw new FlipwrightException(
                $"irace cannot vary {dimension}, "
                + $"as it keeps {MostDigits} decimal places: give another range, or choices");
        }

        return Enumerable.Range(LeastDigits, MostDigits - LeastDigits).FirstOrDefault(
            digits => finest * Math.Pow(10, digits) > 99.9 && kept.All(value => Math.Round(value, digits) == value),
            MostDigits);
    }
}
