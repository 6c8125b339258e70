#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>A way to hold the search state.</summary>
public enum Layout
{
    /// <summary>Whichever suits the formula's shape.</summary>
    Automatic,

    /// <summary>Each flip updates the scores, and the selection scans its neighbourhood.</summary>
    Cached,

    /// <summary>One byte for each clause; the picked clause's scores are counted when asked for.</summary>
    OnDemand,

    /// <summary>Clauses as bit planes, and scores as population counts.</summary>
    Dense,

    /// <summary>Cached, with the variables kept in order of score.</summary>
    ScoreBuckets,

    /// <summary>Cached, with the set of variables whose score is positive.</summary>
    ImprovingSet,

    /// <summary>Cached, with a tree that finds the best of very many improving variables.</summary>
    Tournament,

    /// <summary>Cached, with the candidates kept in the order of any score and tie-break.</summary>
    Ordered,

    /// <summary>Binary clauses as masks over blocks of literals, whose counts a flip moves by vectors.</summary>
    BinaryBlocks,
}
