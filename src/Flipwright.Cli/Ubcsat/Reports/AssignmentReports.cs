namespace Flipwright.Cli.Ubcsat;

/// <summary>The reports that show assignments: a line for each run, or the last run's literals.</summary>
internal sealed class AssignmentReports(Sheets sheets, Totals totals)
{
    private const int LiteralsInLine = 10;

    private readonly Sheet? solutions = sheets.Open("solution");
    private readonly Sheet? newSolutions = sheets.Open("uniquesol");
    private readonly Sheet? best = sheets.Open("bestsol");
    private readonly Sheet? clauses = sheets.Open("unsatclauses");
    private readonly Sheet? model = sheets.Open("model");
    private readonly Sheet? competition = sheets.Open("satcomp");

    private Call Call => totals.Call;

    public void Add(RunRecord run)
    {
        Write(solutions, " Run ID | bits", run.Found, static (run, _) => $"{run.Run} {KnownModels.BitsOf(run.Final)}");
        Write(newSolutions, "bits of each new model", totals.LastIsNew, static (run, _) =>
            KnownModels.BitsOf(run.Final));
        Write(best, " Run ID | found | fewest false clauses, or with -w least cost | bits", true, static (run, _) =>
            $"{run.Run} {(run.Found ? 1 : 0)} {run.Quality} {KnownModels.BitsOf(run.BestAssignment!)}");
        bool isWanted = clauses is not null && (run.Found || Call.Report("unsatclauses")?.List is null or "0");
        Write(clauses, " Run ID | 1 for each clause that is true at the end", isWanted, static (run, formula) =>
            $"{run.Run} {TruthOfClauses(formula, run.Final)}");

        void Write(Sheet? sheet, string heading, bool hasLine, Func<RunRecord, Formula, string> line)
        {
            if (run.Run == 1)
            {
                sheet?.Comments(heading);
            }

            if (hasLine)
            {
                sheet?.Line(line(run, totals.Formula));
            }
        }
    }

    public void WriteModel()
    {
        if (model is null)
        {
            return;
        }

        Parameter target = Call.IsWeighted ? Options.WeightedTarget : Options.Target;
        if (CheckedSolution() is not { } solution)
        {
            model.Comments($"No Solution found for {target.Name} {Call[target]}");
            model.Write(model.HasComments && Call.IsWeighted ? "\n" : "");
            return;
        }

        model.Comments("", $"Solution found for {target.Name} {Call[target]}");
        model.Write(model.HasComments ? "\n" : "");
        WriteLiterals(model, solution, "\n");
        model.Write(solution.VariableCount % LiteralsInLine == 0 ? "" : "\n");
    }

    /// <summary>Gives the exit code.</summary>
    public int WriteAnswer()
    {
        if (competition is null)
        {
            return ExitCodes.Success;
        }

        Header.Banner(competition);
        Header.Settings(competition, totals);
        if (CheckedSolution() is not { } solution)
        {
            competition.Line("s UNKNOWN");
            return ExitCodes.Unknown;
        }

        competition.Write("s SATISFIABLE\nv ");
        WriteLiterals(competition, solution, "\nv ");
        competition.Line(" 0");
        return ExitCodes.Satisfiable;
    }

    private static void WriteLiterals(Sheet sheet, Assignment assignment, string lineBreak)
    {
        for (int variable = 1; variable <= assignment.VariableCount; variable++)
        {
            sheet.Write(assignment[variable] ? " " : " -");
            sheet.Write(Numerals.Fixed(variable, 0));
            sheet.Write(variable % LiteralsInLine == 0 ? lineBreak : "");
        }
    }

    private static string TruthOfClauses(Formula formula, Assignment assignment)
    {
        char[] digits = new char[formula.ClauseCount];
        Array.Fill(digits, '0');
        for (int clause = 0; clause < digits.Length; clause++)
        {
            foreach (int literal in formula[clause])
            {
                digits[clause] = assignment[Math.Abs(literal)] == literal > 0 ? '1' : digits[clause];
            }
        }

        return new string(digits);
    }

    private Assignment? CheckedSolution() =>
        totals.Last is not { Found: true } run ? null
        : ReachesTarget(totals.Formula, run.Final) ? run.Final
        : throw new InvalidOperationException($"the assignment found with seed {run.Seed} does not reach the target");

    private bool ReachesTarget(Formula formula, Assignment assignment)
    {
        long target = Call[Options.Target].Whole;
        if (!Call.IsWeighted)
        {
            return formula.CountFalseClauses(assignment) <= target;
        }

        // The search holds no clause that is empty or weighs nothing.
        return formula.CostOf(assignment) <= Call[Options.WeightedTarget].Cost
            || TruthOfClauses(formula, assignment)
                .Where((truth, clause) => truth == '0' && formula.CostOf(clause) > 0 && !formula[clause].IsEmpty)
                .Count() <= target;
    }
}
