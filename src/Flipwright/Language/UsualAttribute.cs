#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>
/// Tells a search over declarations how to use a rule's argument. One without it suits every form of its rule, and as
/// a number is whole and from 1 to 1,000.
/// </summary>
/// <param name="low">The least number worth trying, which is above 0.</param>
/// <param name="high">The greatest.</param>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true)]
internal sealed class UsualAttribute(double low = 1, double high = 1000) : Attribute
{
    public double Low { get; } = low;

    public double High { get; } = high;

    public bool IsReal { get; set; }

    /// <summary>The positional argument of the form of the rule that it belongs to; null for all forms.</summary>
    public object? With { get; set; }

    public bool IsRequired { get; set; }
}
