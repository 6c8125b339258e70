namespace Flipwright.Reading;

/// <summary>
/// Reads DIMACS CNF and WCNF in one pass. This part takes anything a word at a time; plain clauses go the fast way.
/// </summary>
internal sealed partial class DimacsReader(Scanner scanner, DimacsOptions options)
{
    private const int EndOfFileMark = 0x1a;

    private readonly List<string> warnings = [];
    private DimacsHeader? header;
    private int[] literals = [];
    private int[] starts = [0];
    private int literalCount;
    private int clauseCount;
    private int variableCount;
    private bool hasForeignComment;
    private bool hasRepeatedHeader;

    private bool IsInClause => literalCount > starts[clauseCount] || weightLine > 0;

    public Formula Read()
    {
        if (scanner.Peek() == Scanner.End)
        {
            if (!isWeighted)
            {
                throw new DimacsException(scanner.Name, "the file is empty: it needs a header and clauses");
            }

            Warn(0, "the file is empty", "fetch or write it again, unless it is meant to have no clause");
        }

        do
        {
            ReadPlainClauses();
        }
        while (ReadItem());

        Reconcile();
        var formula = new Formula(variableCount, clauseCount, literals, starts) { Warnings = warnings };
        return isWeighted || options.AsMaxSat ? WithCosts(formula) : formula;
    }

    private bool ReadItem()
    {
        switch (scanner.SkipSpaces())
        {
            case Scanner.End:
                return false;
            case '\n' or '\r':
                NoteEndOfLine();
                scanner.EndLine();
                break;
            case 'c' or 'C':
                scanner.SkipRestOfLine();
                break;
            case '#':
                SkipForeignComment('#');
                break;
            case '%' or EndOfFileMark:
                return ReadTrailerOrComment();
            case 'p' or 'P':
                ReadHeader();
                break;
            case 'h' or 'H' when scanner.PeekWord().Length == 1:
                ReadHardMark();
                break;
            case '*' or > '9' when !IsInClause && ForeignFormats.OfLine(scanner.PeekWord()) is { } foreign:
                throw scanner.Error(foreign);
            case var _ when IsAtWeight():
                ReadWeight();
                break;
            default:
                Add(scanner.ReadLiteral());
                break;
        }

        return true;
    }

    private void ReadHeader()
    {
        long column = scanner.Column;
        if (scanner.PeekWord().Length == 1 && (clauseCount > 0 || IsInClause))
        {
            throw scanner.Error(header is null
                ? "the header comes after clauses: move it to the top, and begin each comment with c"
                : SecondHeader(header));
        }

        DimacsHeader read = DimacsHeader.Read(scanner, keepsTop: !options.HardIsHeavy);
        if (header is null)
        {
            (header, variableCount, isWeighted) = (read, read.Variables, read.IsWeighted);
        }
        else if (read with { Line = header.Line } != header)
        {
            throw scanner.Error(SecondHeader(header), column);
        }
        else if (!hasRepeatedHeader)
        {
            hasRepeatedHeader = true;
            Warn(read.Line, $"the header of line {header.Line} is repeated", "remove one of the two");
        }

        static string SecondHeader(DimacsHeader first) =>
            $"this is a second header, after that of line {first.Line}: keep one formula in a file";
    }

    // SATLIB ends its files with a line "%" and a line "0"; DOS ends them with Ctrl-Z.
    private bool ReadTrailerOrComment()
    {
        long line = scanner.Line;
        scanner.Skip();
        if ((header is null && clauseCount == 0) || scanner.SkipSpaces() is not (Scanner.End or '\n' or '\r' or '0' or EndOfFileMark))
        {
            SkipForeignComment('%');
            return true;
        }

        NoteEndOfLine();
        while (scanner.SkipSpaces() is var next and not Scanner.End)
        {
            switch (next)
            {
                case '\n' or '\r':
                    scanner.EndLine();
                    break;
                case 'c' or 'C':
                    scanner.SkipRestOfLine();
                    break;
                case '0' or '%' or EndOfFileMark:
                    scanner.Skip();
                    break;
                default:
                    throw scanner.Error($"{scanner.QuoteWord()} follows the end mark of line {line}: remove one of the two");
            }
        }

        return false;
    }

    private void SkipForeignComment(char mark)
    {
        if (!hasForeignComment)
        {
            hasForeignComment = true;
            Warn(scanner.Line, $"a comment begins with {mark}", "begin it with c");
        }

        scanner.SkipRestOfLine();
    }

    private void Add(int literal)
    {
        if (literal == 0)
        {
            CloseClause();
            return;
        }

        if (literalCount == literals.Length)
        {
            long? expected = header is null || clauseCount == 0 ? null : (long)(1.02 * literalCount / clauseCount * header.Clauses);
            Grow(ref literals, expected, options.MaxLiterals, "literals");
        }

        literals[literalCount++] = literal;
        variableCount = Math.Max(variableCount, Math.Abs(literal));
    }

    private void CloseClause()
    {
        if (!IsInClause)
        {
            NoteEmptyClause();
        }

        if (clauseCount + 1 == starts.Length)
        {
            // Two to spare: the first start, and a stray last 0.
            Grow(ref starts, header?.Clauses + 2, options.MaxLiterals + 1, "clauses");
        }

        if (isWeighted && costs.Length < starts.Length)
        {
            Array.Resize(ref costs, starts.Length);
        }

        starts[++clauseCount] = literalCount;
        weightLine = 0;
    }

    // A header may lie, so it is believed only up to a multiple of what has been read. The sizes on the way are
    // fractions of the expected one, which keeps the outgrown arrays small beside the last.
    private void Grow(ref int[] array, long? expected, int limit, string what)
    {
        const int LeastLength = 256;
        const int MostGrowth = 16;
        if (array.Length >= limit)
        {
            throw scanner.Error($"the formula is beyond the limit of {options.MaxLiterals} {what}");
        }

        long length = expected > array.Length ? expected.Value : 2L * array.Length;
        while (length > (long)MostGrowth * Math.Max(array.Length, LeastLength))
        {
            length /= MostGrowth;
        }

        int[] grown = GC.AllocateUninitializedArray<int>((int)Math.Min(Math.Max(length, LeastLength + array.Length * 5L / 4), limit));
        array.CopyTo(grown, 0);
        array = grown;
    }

    private void Warn(long line, string finding, string fix)
    {
        string problem = $"{finding}: {fix}";
        warnings.Add(options.Strict ? throw new DimacsException(scanner.Name, problem, line) : DimacsException.Locate(scanner.Name, problem, line));
    }
}
