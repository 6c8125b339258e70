namespace Flipwright.Algorithms;

/// <summary>The members for each shape of formula, as the benchmark <c>portfolio</c> chose them.</summary>
internal static class Lineups
{
    public static Member[] Structured() =>
    [
        new("paws", 1), new("walksat", 1), new("tassat", 1), new("walksat-tabu", 1),
        new("saps+r", 3, isSimplified: true), new("walksat-tabu", 3, isSimplified: true),
        new("tassat", 3, isSimplified: true), new("ccanr", 1, isSimplified: true),
        new("paws:maxinc=40", 1, isSimplified: true), new("paws", 1, isSimplified: true),
    ];

    public static Member[] Random() => [new("probsat", 10), new("g2wsat", 5), new("paws", 1)];

    /// <summary>A search seldom takes as long as compiling its loop, so the soonest compiled is first.</summary>
    public static Member[] Tiny() => [new("probsat", 1), .. Structured()];

    /// <summary>
    /// Simplifying comes late on a large formula, so the first member for that form also takes the other.
    /// </summary>
    public static Member[] Large() => [new("saps+r", 3), .. Structured()];

    /// <summary>
    /// One thread's members, with null for the others'. Each goes to the thread with the least share so far, and
    /// threads beyond the members repeat one each.
    /// </summary>
    public static Member?[] Deal(Member[] members, int thread, int threads)
    {
        var own = new Member?[members.Length];
        int[] shares = new int[Math.Min(threads, members.Length)];
        for (int place = 0; place < members.Length; place++)
        {
            int least = 0;
            for (int other = 1; other < shares.Length; other++)
            {
                least = shares[other] < shares[least] ? other : least;
            }

            shares[least] += members[place].Share;
            own[place] = least == thread % shares.Length ? members[place] : null;
        }

        return own;
    }
}
