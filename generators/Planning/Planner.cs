namespace Flipwright.Generators.Planning;

/// <summary>Works out, from what the rules read, what to maintain and which layouts can do so.</summary>
internal static class Planner
{
    private static readonly Reads Maintainable = Quantity.All.Select(quantity => quantity.Kind).Union();

    public static Plan Make(Declaration declaration)
    {
        Rulebook rules = declaration.Rules;
        List<Demand> demands = [.. DemandsOf(declaration).Where(demand => demand.Reads != Reads.None)];
        Reads demanded = demands.Select(demand => demand.Reads).Union();
        Reads forSmoothing = ClauseSum.Sums
            .Where(sum => rules.RaisesAllWeightsAlike && sum.IsWeighted && demanded.HasAny(sum.Kind))
            .Select(sum => sum.Unweighted.Kind)
            .Union();
        demands.Add(
            new Demand(forSmoothing, "Decay.AddMean, which then need not visit every clause of a large formula"));
        LayoutOption[] layouts = rules.AreForCosts
            ? [LayoutOption.ForCosts(declaration)]
            : [.. LayoutOption.For(declaration).Where((option, place) =>
            place == 0 || rules.HintedLayout == Layout.Automatic || option.Kind == rules.HintedLayout)];
        return new Plan(declaration, demands, forSmoothing & ~demanded, layouts, WeightsOf(rules), TableKeysOf(rules));
    }

    public static Reads Demanded(Declaration declaration) =>
        DemandsOf(declaration).Select(demand => demand.Reads).Union();

    /// <summary>
    /// Spells out what code that cannot be seen may read. Where a loop gives its rules any variable from what it keeps,
    /// such code may ask for one too.
    /// </summary>
    public static Reads Expand(Reads reads, bool includeWeighted) =>
        reads.HasAny(Reads.AnyProperty) || reads.HasFlag(Reads.AnyVariable | Reads.AnyState)
            ? reads | Reads.Counts | Reads.Age | Reads.FlipCount | Reads.Value | Reads.WeightedSums.If(includeWeighted)
            : reads;

    private static IEnumerable<Demand> DemandsOf(Declaration declaration) =>
        [.. OfStockRules(declaration.Rules), .. OfStages(declaration), .. OfMembers(declaration)];

    private static IEnumerable<Demand> OfStockRules(Rulebook rules)
    {
        SelectionRule selection = rules.Selection;
        if (selection.UsesScore && rules.StockScore is { } stock)
        {
            yield return new(ClauseSum.Of(stock).Kind, "the score");
        }

        yield return new(Reads.Make.If(rules is { Neighbourhood.MultipleInclusion: true, SelectsByGain: true }),
            "multiple inclusion");
        yield return new(Reads.Costs.If(rules.AreForCosts), "the costs");
        yield return new(Reads.RaisableClauses.If(rules.SoftWeighting is not null), "the soft weighting");
        yield return new(Reads.SoftScore.If(rules.Score.SoftFactor is not null), "the soft factor");
        yield return new(
            rules.AsCounted(Reads.Break).If(rules.HasRuleAt(Condition.NoFreeMove)), "Condition.NoFreeMove");
        yield return new(
            rules.AsCounted(Reads.Break).If(rules.Tabu?.Aspiration == Aspiration.FreeMove), "the aspiration");
        yield return new(
            rules.AsCounted(Reads.Score).If(rules.Tabu?.Aspiration == Aspiration.NewBest), "the aspiration");
        yield return new(Reads.Age.If(rules.Tabu is { Method: null, MaxTenure: null }), "the tabu");
        yield return new(Reads.Age.If(selection.Method?.Subject == Subject.Ranking), "the ranking");
        yield return new(Reads.Age.If(selection.Pick == Pick.Oldest), "the selection");
        yield return new(Reads.Age.If(rules.TieBreak.Chain.Contains(Tie.Oldest)), "the tie-break");
        yield return new(Reads.Age.If(rules.Noises.Any(noise => noise.Move == Move.OldestCandidate)), "the noise");
        yield return new(Reads.FalseOrder.If(rules.Neighbourhood.Clause is ClausePick.Oldest or ClausePick.Newest),
            "the clause pick");
        yield return new(Reads.BrokenClauses.If(rules.HooksOf(Rule.OnClauseFalse).Any()), "[OnClauseFalse]");
    }

    private static IEnumerable<Demand> OfStages(Declaration declaration)
    {
        Reads gain = ClauseSum.Of(declaration.Rules.Gain).Kind;
        foreach (Stage stage in Stage.All(declaration))
        {
            // Within one clause it costs less to count second-level sums when they are asked for.
            foreach (Member method in stage.Methods.Where(_ => stage.Set.IsWide()))
            {
                Reads kept = Reads.SecondLevel.If(method.Reads.HasAny(ReadSets.SecondCounts))
                    | Reads.WeightedSecondLevel.If(method.Reads.HasAny(ReadSets.WeightedSecondSums));
                yield return new(kept, method.Name);
            }

            if (stage.Tier is not null || stage.IsForTrials)
            {
                Reads needs = stage.Set.Needs() | gain.If(stage.Set.IsImproving())
                    | Reads.Make.If(stage.Set == Candidates.AllFalseClauses)
                    | Reads.Age.If(stage.TieBreak.Chain.Contains(Tie.Oldest))
                    | (stage.Stock is { } stock ? ClauseSum.Of(stock).Kind : Reads.None);

                // Whether a variable is promising depends on every score that it has had.
                bool mayIdle = stage.MayIdle && stage.Set.IsWide() && stage.Set != Candidates.Promising;
                yield return new(needs, stage.IsForTrials ? "the trials" : "the tiers", mayIdle);
            }
        }
    }

    private static IEnumerable<Demand> OfMembers(Declaration declaration)
    {
        Rulebook rules = declaration.Rules;
        Stage[] idle = [.. Stage.OfTiers(rules).Where(tier => tier.MayIdle && tier.Set.IsWide())];
        int UsesInIdleTiers(Member member) =>
            idle.Sum(tier => new[] { tier.Tier!.Filter, tier.Tier.Score, tier.Tier.Key }.Count(own => own == member));

        foreach (IGrouping<Member, MemberUse> uses in declaration.CalledUses.GroupBy(use => use.Member))
        {
            Member member = uses.Key;
            bool isUnseen = member.Reads.HasAny(Reads.AnyProperty);
            Reads reads = Expand(member.Reads | (declaration.Reads & Reads.AnyVariable), rules.Weighting is not null);
            reads = rules.AsCounted(reads) | Reads.Age.If(reads.HasAny(Reads.ConfigurationChanged));
            string reason = member.Name + (isUnseen ? ", which hands a candidate to code that cannot be seen" : "");
            yield return new(reads & Maintainable, reason, MayIdle: uses.Count() == UsesInIdleTiers(member));
            yield return new(ClauseSum.Of(rules.Gain).Kind.If(reads.HasAny(Reads.IsPromising | Reads.Trial)), reason);
        }
    }

    private static WeightKind WeightsOf(Rulebook rules)
    {
        if (rules.Weighting is not { } weighting)
        {
            return rules.AreForCosts ? WeightKind.Whole : WeightKind.None;
        }

        static bool IsWhole(Member? method, Operand? amount) =>
            method is null ? amount?.IsWhole ?? true : method.Type is ValueKind.Int or ValueKind.Long;
        bool isWhole = weighting is { Increase: Increase.Add, Initial.IsWhole: true, RescaleAbove: null }
            && IsWhole(weighting.Method, weighting.By)
            && (rules.Smoothing is not { } smoothing || (smoothing.Keep is null && IsWhole(smoothing.Method, smoothing.By)));
        Operand?[] soft =
            [rules.SoftWeighting?.By, rules.SoftWeighting?.Initial, rules.SoftSmoothing?.By,
                rules.SoftSmoothing?.Floor];
        return isWhole && soft.All(operand => operand?.IsWhole ?? true) ? WeightKind.Whole : WeightKind.Real;
    }

    /// <summary>
    /// A real score that depends on one or two small whole numbers alone is worked out once for each value.
    /// </summary>
    private static Reads[] TableKeysOf(Rulebook rules)
    {
        if (rules is not { Selection.UsesScore: true, StockScore: null, Score.Method: { Type: ValueKind.Real } method })
        {
            return [];
        }

        Reads[] small = [Reads.Break, Reads.Make, Reads.Score, Reads.Break2, Reads.Make2];
        Reads[] keys = [.. small.Where(key => method.Reads.HasAny(key))];
        return keys.Length <= 2 && keys.Union() == method.Reads ? keys : [];
    }
}
