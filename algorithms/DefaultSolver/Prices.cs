namespace Flipwright.Algorithms;

/// <summary>What an algorithm pays for its <see cref="Activity"/>, as the benchmark <c>portfolio</c> fitted.</summary>
internal static class Prices
{
    public static Activity Of(string algorithm) => algorithm switch
    {
        "ccanr" => new(200, 2.2, 0.24, 2, 0, 0),
        "g2wsat" => new(120, 2.4, 0.13, 0, 0, 0),
        "paws" => new(130, 2, 0.27, 2, 0, 0.014),
        "probsat" => new(71, 1.3, 0, 0, 0, 0),
        "saps+r" => new(120, 1.9, 0.26, 2, 0, 0.037),
        "tassat" => new(170, 6.2, 0.25, 2, 0, 0.022),
        "walksat" => new(62, 1.6, 0, 0, 0, 0),
        "walksat-tabu" => new(63, 1.6, 0, 0, 0, 0),
        _ => new(100, 2, 0.3, 1, 0.02, 0.01),
    };
}
