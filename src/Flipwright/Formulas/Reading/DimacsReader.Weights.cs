using System.Runtime.CompilerServices;

namespace Flipwright.Reading;

// WCNF leads each clause with its weight. Its format of 2022 has no header, and looks like CNF without one: it is
// known by the file's name or else by the first h, and the clauses before that are then read again from the arrays.
internal sealed partial class DimacsReader
{
    private const int MostDecimals = 18;

    private bool isWeighted = HasWeightedName(scanner.Name);
    private long[] costs = [0];
    private int decimals;
    private decimal scale = 1;

    /// <summary>The line of the open clause's weight; 0 between clauses, and always in CNF.</summary>
    private long weightLine;

    /// <summary>The line of a weight that is the only sign of WCNF so far.</summary>
    private long guessedAtLine;

    private bool hasStrayZero;

    private bool AwaitsWeight => isWeighted && weightLine == 0;

    public static bool HasWeightedName(string path) =>
        Compression.WithoutEnding(path).EndsWith(".wcnf", StringComparison.OrdinalIgnoreCase);

    private void ReadHardMark()
    {
        if (IsInClause)
        {
            throw scanner.Error("h stands within a clause: end the clause before it with 0");
        }

        if (!isWeighted && (header is not null || !TryTakeFirstNumbersAsWeights()))
        {
            throw scanner.Error(header is null
                ? "h marks a hard clause of WCNF, but an earlier clause has no weight: begin each with h or a weight"
                : "h marks a hard clause of WCNF, but the header says cnf: remove the header, or the h");
        }

        scanner.Skip();
        (costs[clauseCount], weightLine, guessedAtLine) = (Formula.Hard, scanner.Line, 0);
    }

    /// <summary>Whether the next word is a weight, because this is WCNF or because no literal looks like it.</summary>
    private bool IsAtWeight()
    {
        if (header is null && !isWeighted && !IsInClause && scanner.PeekWeight(out _) is { } weight
            && (weight > Formula.MaxVariables || weight.Scale > 0) && TryTakeFirstNumbersAsWeights())
        {
            guessedAtLine = scanner.Line;
        }

        return AwaitsWeight;
    }

    private void ReadWeight()
    {
        long column = scanner.Column;
        decimal weight = scanner.PeekWeight(out int length) ?? throw scanner.Error(
            $"{scanner.QuoteWord()} is not a weight: begin each clause with h, or with a number of 0 or more "
            + "that has at most 28 digits and a point for decimals");
        scanner.Skip(length);
        if (weight == 0 && scanner.SkipSpaces() is Scanner.End or '\n' or '\r' or EndOfFileMark)
        {
            DropStrayZero();
            return;
        }

        weightLine = scanner.Line;
        costs[clauseCount] = weight >= header?.Top ? Formula.Hard : CostOf(weight, column);
    }

    private void DropStrayZero()
    {
        if (!hasStrayZero)
        {
            hasStrayZero = true;
            Warn(scanner.Line, "a stray 0 closes no clause", "remove it");
        }
    }

    // Costs are whole numbers, so a weight with more decimals than any before it makes the unit smaller for all.
    private long CostOf(decimal weight, long column)
    {
        while (weight < long.MaxValue && weight * scale <= long.MaxValue && !decimal.IsInteger(weight * scale))
        {
            if (decimals == MostDecimals)
            {
                throw scanner.Error($"this weight has more than {MostDecimals} decimals: round it", column);
            }

            (decimals, scale) = (decimals + 1, 10 * scale);
            foreach (ref long cost in costs.AsSpan(0, clauseCount))
            {
                cost = cost == Formula.Hard ? cost
                    : cost <= long.MaxValue / 10 ? 10 * cost
                    : throw scanner.Error(TooLarge("an earlier weight", "2^63"), column);
            }
        }

        return weight <= long.MaxValue / scale
            ? (long)(weight * scale)
            : throw scanner.Error(TooLarge("this weight", "2^63"), column);
    }

    private string TooLarge(string what, string limit) => decimals == 0
        ? $"{what} is not below the limit of {limit}: make the weights smaller, "
            + (options.HardIsHeavy ? "or use flipwright solve" : "and mark hard clauses with h")
        : $"{what}, in units of 10^-{decimals}, is not below the limit of {limit}: round the weights to fewer decimals";

    /// <summary>Takes h or a whole weight of up to 19 digits, then a space. Gives their length, or else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadPlainWeight(ReadOnlySpan<byte> text, int clause)
    {
        if (text is [(byte)'h', (byte)' ', ..] && guessedAtLine == 0)
        {
            costs[clause] = Formula.Hard;
            return 2;
        }

        (ulong weight, int length) = (0, 0);
        for (; length < Math.Min(19, text.Length - 1) && char.IsAsciiDigit((char)text[length]); length++)
        {
            weight = 10 * weight + text[length] - '0';
        }

        bool isHard = header is not null && weight >= header.LeastWholeHardWeight;
        if (weight == 0 || text[length] != ' ' || (!isHard && (decimals > 0 || weight > long.MaxValue)))
        {
            return 0;
        }

        costs[clause] = isHard ? Formula.Hard : (long)weight;
        return length + 1;
    }

    private bool MayBeWeighted()
    {
        bool followsZero = false;
        for (int clause = 0; clause < clauseCount; clause++)
        {
            bool isEmpty = starts[clause] == starts[clause + 1];
            if (!followsZero && !isEmpty && literals[starts[clause]] < 0)
            {
                return false;
            }

            followsZero = isEmpty && !followsZero;
        }

        return !followsZero;
    }

    // A weight of 0 has been read as an empty clause, before the one that it belongs to.
    private bool TryTakeFirstNumbersAsWeights()
    {
        if (!MayBeWeighted())
        {
            return false;
        }

        CountOpenLine();
        int found = clauseCount;
        (isWeighted, costs, openLine, emptyClauses) = (true, new long[starts.Length], default, default);
        (clauseCount, literalCount, variableCount) = (0, 0, 0);
        for (int clause = 1, from = 0; clause <= found; clause++)
        {
            bool isZero = starts[clause] == from;
            clause += isZero ? 1 : 0;
            costs[clauseCount] = isZero ? 0 : literals[from++];
            for (; from < starts[clause]; from++)
            {
                variableCount = Math.Max(variableCount, Math.Abs(literals[from]));
                literals[literalCount++] = literals[from];
            }

            starts[++clauseCount] = literalCount;
        }

        return true;
    }

    // A weight after a line without its 0 would pass for a literal, and no header's count could tell.
    private void RefuseDoubtfulWeights()
    {
        if (weightLine > 0 && literalCount == starts[clauseCount])
        {
            throw new DimacsException(
                scanner.Name, "the file ends after a weight: it is cut short, so fetch or write it again", weightLine);
        }

        if (isWeighted && header is null && joinedLines.Count > 0)
        {
            throw new DimacsException(
                scanner.Name, "has no closing 0: write each clause of WCNF on one line, ended by 0", joinedLines.First);
        }

        if (guessedAtLine > 0)
        {
            Warn(guessedAtLine, "the first word can only be a weight, so this is read as WCNF", "name it .wcnf");
        }
    }

    private Formula WithCosts(Formula clauses)
    {
        if (!isWeighted)
        {
            costs = new long[clauseCount];
            Array.Fill(costs, 1);
            if (options.HardIsHeavy)
            {
                Warn(0, "this is CNF, so every clause weighs 1", "for other weights, give WCNF");
            }
        }

        UInt128 sum = 0;
        foreach (long cost in costs.AsSpan(0, clauseCount))
        {
            sum += (ulong)Math.Max(0, cost);
        }

        if (options.HardIsHeavy)
        {
            UInt128 heavy = sum + (ulong)scale;
            Span<long> all = costs.AsSpan(0, clauseCount);
            int hard = all.Count(Formula.Hard);
            if (hard > 0 && heavy > long.MaxValue)
            {
                throw new DimacsException(scanner.Name, TooLarge("the weight that stands for h", "2^63"));
            }

            all.Replace(Formula.Hard, (long)heavy);
            sum += heavy * (uint)hard;
        }

        string kind = options.HardIsHeavy ? "" : "soft ";
        return sum < ulong.MaxValue
            ? new Formula(clauses, costs) { CostDecimals = decimals }
            : throw new DimacsException(scanner.Name, TooLarge($"the sum of the {kind}weights", "2^64 - 1"));
    }
}
