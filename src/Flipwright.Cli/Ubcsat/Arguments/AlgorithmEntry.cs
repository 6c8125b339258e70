namespace Flipwright.Cli.Ubcsat;

/// <summary>An algorithm by UBCSAT's name, and the declaration that stands for it.</summary>
/// <param name="name">What follows <c>-alg</c>.</param>
/// <param name="declaration">Makes an instance of the declaration.</param>
/// <param name="options">Its options, in the header's order.</param>
internal sealed class AlgorithmEntry(string name, Func<Algorithm> declaration, params Parameter[] options)
{
    public string Name => name;

    /// <summary>What follows <c>-v</c>.</summary>
    public string? Variant { get; init; }

    public Parameter[] Options => options;

    /// <summary>Changes or replaces the declaration, before the options set its parameters.</summary>
    public Func<AlgorithmSpec, Call, Formula, AlgorithmSpec>? Adjust { get; init; }

    /// <summary>The declaration under <c>-w</c>, where UBCSAT then has other rules than the one for SAT.</summary>
    public Func<Algorithm>? Weighted { get; init; }

    public bool NeedsWeights { get; init; }

    /// <summary>Sets the options that the algorithm chooses for itself.</summary>
    public Action<Call>? Prepare { get; init; }

    public Algorithm Create(Call call, Formula formula)
    {
        var spec = new AlgorithmSpec((call.IsWeighted ? Weighted ?? declaration : declaration)().Info);
        spec = Adjust?.Invoke(spec, call, formula) ?? spec;
        foreach (Parameter option in options)
        {
            try
            {
                spec = option.Sets is { } parameter && ValueOf(option, call) is { } value
                    ? spec.With(parameter, value)
                    : spec;
            }
            catch (FlipwrightException refusal)
            {
                throw new FlipwrightException($"{option.Name} is out of range: {refusal.Message}", refusal);
            }
        }

        return spec.Create(formula);
    }

    public override string ToString() => Variant is null ? name : $"{name} -v {Variant}";

    private static string? ValueOf(Parameter option, Call call) =>
        option.Kind == ValueKind.Text
            ? call.Text(option)
            : option.Translate?.Invoke(call[option]) ?? call[option].ToString();
}
