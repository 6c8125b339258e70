namespace Flipwright.Cli.Ubcsat;

/// <summary>A command line of UBCSAT's, taken apart. Of a repeated option the last holds.</summary>
internal sealed class Call
{
    private readonly string[] words;
    private readonly Dictionary<Parameter, object> given = [];
    private readonly Dictionary<string, ReportRequest> reports = [];
    private int next;

    public Call(string[] words)
    {
        this.words = words;

        // Weights decide which algorithms and variants there are, so they are read first.
        next = Array.LastIndexOf(words, Options.Weighted.Name) + 1;
        IsWeighted = next > 0 && ReadAmount(Options.Weighted.Name, ValueKind.Switch).Number != 0;
        Algorithm = AlgorithmTable.Find(
            LastAfter(Options.Algorithm) ?? throw new FlipwrightException("ubcsat needs an algorithm: add -alg NAME"),
            LastAfter(Options.Variant),
            IsWeighted);
        Parameter[] known = [.. Options.All, .. Algorithm.Options];
        for (next = 0; next < words.Length;)
        {
            string word = words[next++];
            if (word is "-r" or "-report")
            {
                ReadReport(word);
            }
            else
            {
                Parameter option = Array.Find(known, each => each.IsCalled(word)) ?? throw Unknown(word, known);
                given[option] = option.Kind == ValueKind.Text ? Take(word) : ReadAmount(word, option.Kind);
            }
        }

        Array.ForEach(known, RefuseIfLacking);
    }

    public AlgorithmEntry Algorithm { get; }

    public bool IsWeighted { get; }

    /// <summary>The options that choose the algorithm, as the header repeats them.</summary>
    public string AlgorithmText => $"-alg {Algorithm}{(IsWeighted ? " -w" : "")}";

    /// <summary>What values such as <c>10n</c> refer to. Set once the formula is read.</summary>
    public int VariableCount { get; set; }

    public Amount this[Parameter option]
    {
        get => given.GetValueOrDefault(option) is Amount amount
            ? amount.Resolve(option.Kind, VariableCount)
            : new(option.Default);
        set => given[option] = value;
    }

    public bool Has(Parameter option) => given.ContainsKey(option);

    public bool IsOn(Parameter option) => this[option].Number != 0;

    public string? Text(Parameter option) => given.GetValueOrDefault(option) as string;

    /// <summary>Null if the report is off.</summary>
    public ReportRequest? Report(string name)
    {
        bool isOnByDefault = name is "out" or "stats" ? !IsOn(Options.Quiet) : name == "model" && IsOn(Options.Solve);
        ReportRequest? report = reports.GetValueOrDefault(name) ?? (isOnByDefault ? new(name) : null);
        return report?.File == "null" ? null : report;
    }

    private string? LastAfter(Parameter option) => Array.LastIndexOf(words, option.Name) is >= 0 and int place
        ? place + 1 < words.Length ? words[place + 1] : throw NeedsValue(option.Name)
        : null;

    private static FlipwrightException NeedsValue(string word) => new($"{word} needs a value: write one after it");

    private string Take(string word) => next < words.Length ? words[next++] : throw NeedsValue(word);

    private string? TakeUnlessOption() => next < words.Length && !words[next].StartsWith('-') ? words[next++] : null;

    private decimal? TakeIfNumber()
    {
        decimal? number = next < words.Length ? Amount.ParseNumber(words[next]) : null;
        next += number is null ? 0 : 1;
        return number;
    }

    private Amount ReadAmount(string word, ValueKind kind)
    {
        if (kind == ValueKind.Switch)
        {
            return new(TakeIfNumber() == 0 ? 0 : 1);
        }

        string text = Take(word);
        if (kind != ValueKind.Probability)
        {
            string range = kind == ValueKind.Real ? "a number" : "a count, such as 1000, max or 0.1n";
            return Amount.Parse(text, kind)
                ?? throw new FlipwrightException($"{word} cannot be '{text}': it must be {range}");
        }

        decimal? below = TakeIfNumber();
        return Amount.ParseNumber(text) is >= 0 and var above && (below ?? 1) is > 0 and var whole && above <= whole
            ? new(above / whole)
            : throw new FlipwrightException(
                $"{word} cannot be '{text}{(below is null ? "" : " " + words[next - 1])}': "
                + "it must be a number from 0 to 1, or a numerator and a denominator, such as 7 10");
    }

    private void ReadReport(string word)
    {
        string name = Take(word);
        ReportRequest.CheckName(name);
        ReportRequest report = reports[name] = reports.GetValueOrDefault(name) ?? new(name);
        report.File = TakeUnlessOption() ?? report.File;
        report.List = (report.TakesList ? TakeUnlessOption() : null) ?? report.List;
    }

    private void RefuseIfLacking(Parameter option)
    {
        if (option.Instead is { } instead && given.TryGetValue(option, out object? value)
            && !new Amount(option.Default).Equals(value))
        {
            throw new FlipwrightException($"UBCSAT's option {option.Name} is not supported: {instead}");
        }
    }

    private FlipwrightException Unknown(string word, Parameter[] known) => new(word.StartsWith('-')
        ? $"ubcsat -alg {Algorithm} has no option '{word}': "
            + Spelling.Suggest(word, known.Where(each => each.Instead is null).Select(each => each.Name).Append("-r"))
        : $"'{word}' follows no option that takes it: a formula is given as -i FILE");
}
