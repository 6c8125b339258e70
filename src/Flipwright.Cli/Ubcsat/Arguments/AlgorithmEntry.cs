namespace Flipwright.Cli.Ubcsat;

/// <summary>An algorithm by UBCSAT's name, and the declaration that stands for it.</summary>
/// <param name="name">What follows <c>-alg</c>.</param>
/// <param name="options">Its options, in the header's order.</param>
internal sealed class AlgorithmEntry(string name, params Parameter[] options)
{
    public string Name => name;

    /// <summary>What follows <c>-v</c>.</summary>
    public string? Variant { get; init; }

    public Parameter[] Options => options;

    /// <summary>The declaration, if it is not the shipped one of the same name.</summary>
    public Func<Call, Formula, AlgorithmSpec>? Declaration { get; init; }

    /// <summary>The declaration under <c>-w</c>, where UBCSAT then has other rules than the one for SAT.</summary>
    public Func<Algorithm>? Weighted { get; init; }

    public bool NeedsWeights { get; init; }

    /// <summary>Sets the options that the algorithm chooses for itself.</summary>
    public Action<Call>? Prepare { get; init; }

    public Algorithm Create(Call call, Formula formula)
    {
        AlgorithmSpec spec = call.IsWeighted && Weighted is not null
            ? new(Weighted().Info)
            : Declaration?.Invoke(call, formula) ?? AlgorithmResolver.Resolve(name);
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
