namespace Flipwright.Generators.Emitting.Rules;

/// <summary>Emits what lets a declaration's methods ask the search state for the loop's own values.</summary>
internal static class ViewEmitter
{
    public static void Emit(Loop loop)
    {
        Plan plan = loop.Plan;
        if (plan.Asked.HasAny(Reads.AnyVariable) && loop.Layout.KeepsAllScores)
        {
            loop.Member($"""
                // Any variable for a rule, from what is kept. Where the rule is inlined, this is too.
                [Compiler::MethodImpl(Inline)]
                protected override Language::Candidate KeptCandidate(long variable) =>
                    {CandidateEmitter.Describe(loop)}(variable);
                """);
        }

        if (plan.Asked.HasAny(Reads.Trial) || plan.Maintained.HasAny(Reads.IsPromising))
        {
            loop.RunSetup.Add($"gains = new({plan.Gain.Array(loop)}, {ScoreEmitter.GainTolerance(loop)});");
        }

        loop.Construction.AddRange(plan.Rules.AreForCosts ? ["PrepareCosts();"] : []);
        loop.Construction.AddRange(plan.Asked.HasAny(Reads.Trial) ? ["PrepareTrials();"] : []);
        loop.TryReset.AddRange(plan.Asked.HasAny(Reads.PickedClause) ? ["pickedClause = NoClause;"] : []);
    }
}
