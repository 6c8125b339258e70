using System.Reflection;
using System.Runtime.CompilerServices;

namespace Flipwright.Experiments.Tuning;

/// <summary>Has the just-in-time compiler build a loop before any run of it is timed.</summary>
internal static class Warming
{
    private const int Steps = 256;

    // The table is weak, so that a loop can still be unloaded.
    private static readonly ConditionalWeakTable<Type, object> Warmed = [];

    /// <summary>The search may have taken steps afterwards, so it must be started again.</summary>
    public static void Ensure(Search search) => Warmed.GetValue(search.GetType(), loop =>
    {
        // Some methods, such as a smoothing, are first called late in a run.
        RuntimeTypeHandle[] arguments = [.. loop.GenericTypeArguments.Select(type => type.TypeHandle)];
        foreach (MethodInfo method in loop
            .GetMethods(BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.NonPublic)
            .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
            .Where(method => method is { IsVirtual: false, IsGenericMethod: false }))
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle, arguments);
        }

        search.Advance(Steps);
        return new object();
    });
}
