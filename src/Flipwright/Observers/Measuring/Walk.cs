using System.Runtime.InteropServices;

namespace Flipwright.Measuring;

/// <summary>A run as the measurements see it: assignments numbered from 1, each start being a step.</summary>
/// <param name="formula">What is searched.</param>
/// <param name="isOnCosts">Whether costs and gains are sums of the clauses' costs, and not counts of clauses.</param>
internal sealed class Walk(Formula formula, bool isOnCosts)
{
    /// <summary>Below this sum of costs, sums of squares do not overflow, and a double holds any cost.</summary>
    public const ulong CostLimit = 100_000_000_000_000;

    private readonly bool[] values = new bool[formula.VariableCount + 1];
    private readonly List<int> changed = [];
    private Gains? gains;
    private int gainReaders;
    private long flips;

    public Formula Formula => formula;

    public int VariableCount => formula.VariableCount;

    public long Step { get; private set; }

    public long Cost { get; private set; }

    /// <summary>What the start is compared with.</summary>
    public long CostBeforeStart => isOnCosts ? long.MaxValue : formula.ClauseCount;

    /// <summary>The length of this step's list of best candidates; 0 if it made none.</summary>
    public int BestCandidates { get; private set; }

    /// <summary>Indexed by variable, from 1.</summary>
    public ReadOnlySpan<bool> Values => values;

    /// <summary>The variables that this step changed; none at the first.</summary>
    public ReadOnlySpan<int> Changed => CollectionsMarshal.AsSpan(changed);

    /// <summary>Up to date between <see cref="KeepGains"/> and <see cref="ReleaseGains"/>.</summary>
    public Gains Gains => gains!;

    public void Begin(SearchState state)
    {
        (gainReaders, Step) = (0, 0);
        Jump(state);
        changed.Clear();
    }

    /// <summary>Takes a step that may have changed any variables.</summary>
    public void Jump(SearchState state)
    {
        changed.Clear();
        for (int variable = 1; variable < values.Length; variable++)
        {
            if (values[variable] != state.Value(variable))
            {
                Change(variable);
            }
        }

        EndStep(state);
    }

    /// <summary>Takes a step of the loop, which flips one variable, or else none or several.</summary>
    public void Follow(SearchState state, StepInfo step)
    {
        if (step.Variable == 0 && (state.Flips != flips || ((Search)state).MayRestore))
        {
            Jump(state);
        }
        else
        {
            changed.Clear();
            if (step.Variable != 0)
            {
                Change(step.Variable);
            }

            EndStep(state);
        }

        BestCandidates = step.BestCandidates;
    }

    public void KeepGains()
    {
        if (gainReaders++ == 0)
        {
            (gains ??= new Gains(formula.Index, isOnCosts)).Reset(values);
        }
    }

    public void ReleaseGains() => gainReaders--;

    private void Change(int variable)
    {
        values[variable] ^= true;
        changed.Add(variable);
        if (gainReaders > 0)
        {
            gains!.Flip(variable, values[variable]);
        }
    }

    private void EndStep(SearchState state) => (Step, Cost, flips, BestCandidates) =
        (Step + 1, isOnCosts ? (long)state.Cost : state.FalseClauses, state.Flips, 0);
}
