namespace Flipwright.Reading;

/// <summary>The line <c>p cnf VARIABLES CLAUSES</c>, or <c>p wcnf VARIABLES CLAUSES [TOP]</c>.</summary>
/// <remarks>A clause whose weight is TOP or more is hard.</remarks>
internal sealed record DimacsHeader(int Variables, int Clauses, long Line, bool IsWeighted, decimal? Top)
{
    public const string Form = "p cnf VARIABLES CLAUSES";

    private const string WeightedForm = "p wcnf VARIABLES CLAUSES [TOP]";

    public ulong LeastWholeHardWeight { get; } = Top is { } top && top < ulong.MaxValue
        ? (ulong)Math.Ceiling(top)
        : ulong.MaxValue;

    public static DimacsHeader Read(Scanner scanner, bool keepsTop)
    {
        Expect(scanner, "p");
        scanner.SkipSpaces();
        bool isWeighted = scanner.PeekWord().Equals("wcnf", StringComparison.OrdinalIgnoreCase);
        string form = isWeighted ? WeightedForm : Form;
        Expect(scanner, isWeighted ? "wcnf" : "cnf");
        int variables = ReadCount(scanner, "variables", Formula.MaxVariables, form);
        int clauses = ReadCount(scanner, "clauses", Formula.MaxLiterals, form);
        decimal? top = isWeighted ? ReadTop(scanner) : null;
        return scanner.SkipSpaces() is Scanner.End or '\n' or '\r' or 'c' or 'C' or '#'
            ? new DimacsHeader(variables, clauses, scanner.Line, isWeighted, keepsTop ? top : null)
            : throw scanner.Error($"{scanner.QuoteWord()} follows the header: write {form} on a line of its own");
    }

    private static decimal? ReadTop(Scanner scanner)
    {
        scanner.SkipSpaces();
        decimal? top = scanner.PeekWeight(out int length);
        scanner.Skip(top is null ? 0 : length);
        return top;
    }

    private static void Expect(Scanner scanner, string word)
    {
        scanner.SkipSpaces();
        string found = scanner.PeekWord();
        if (!found.Equals(word, StringComparison.OrdinalIgnoreCase))
        {
            throw scanner.Error(ForeignFormats.OfHeader(found)
                ?? $"found {scanner.QuoteWord()} where the header needs '{word}': write {Form}");
        }

        scanner.Skip(word.Length);
    }

    private static int ReadCount(Scanner scanner, string what, int limit, string form)
    {
        scanner.SkipSpaces();
        long column = scanner.Column;
        long count = scanner.TryReadNumber() ?? throw scanner.Error(
            $"found {scanner.QuoteWord()} where the header needs the number of {what}: write {form}");
        return count <= limit ? (int)count : throw scanner.Error($"the header's count is beyond the limit of {limit} {what}", column);
    }
}
