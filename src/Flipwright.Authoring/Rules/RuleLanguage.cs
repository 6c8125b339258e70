using System.Reflection;

namespace Flipwright.Authoring;

/// <summary>
/// What the language's attributes say about themselves. It lists no rules or arguments, so a new one needs no change
/// here: a kind of rule is stated by the attribute of its name, and a hook's name begins with "On".
/// </summary>
internal static class RuleLanguage
{
    public static IReadOnlyList<Rule> Kinds { get; } = Enum.GetValues<Rule>();

    public static Type AttributeOf(Rule kind) =>
        typeof(Rule).Assembly.GetType($"{typeof(Rule).Namespace}.{kind}Attribute", throwOnError: true)!;

    public static bool IsHook(Rule kind) => kind.ToString() is ['O', 'n', >= 'A' and <= 'Z', ..];

    public static bool HasTrigger(Rule kind) => AttributeOf(kind).IsSubclassOf(typeof(TriggeredRuleAttribute));

    public static bool IsOfTrigger(Rule kind, RuleArgument argument) => argument.Name is { } name
        && AttributeOf(kind).GetProperty(name)?.DeclaringType == typeof(TriggeredRuleAttribute);

    /// <summary>The rule that the bare attribute states, with its positional arguments spelt out.</summary>
    public static StatedRule Bare(Rule kind) =>
        new(kind, [.. ConstructorOf(kind).GetParameters().Select(DefaultOf).OfType<object>().Select(Positional)]);

    public static AttributeUsageAttribute UsageOf(Rule kind) =>
        AttributeOf(kind).GetCustomAttribute<AttributeUsageAttribute>()!;

    /// <summary>What its positional argument may be, such as each <see cref="Move"/>; empty if it has none.</summary>
    public static object[] FormsOf(Rule kind) =>
        ConstructorOf(kind).GetParameters() is [{ ParameterType: var type }, ..]
            ? [.. Enum.GetValues(type.GetElementType() ?? type).Cast<object>()]
            : [];

    /// <summary>Whether a named argument has the value that the attribute would have without it.</summary>
    public static bool IsDefault(StatedRule rule, RuleArgument argument)
    {
        if (argument.Name is null)
        {
            return false;
        }

        // A default may depend on the positional arguments, so the attribute is made with them.
        object[] given = [.. rule.Arguments.Where(each => each.Name is null).Select(each => each.Value)];
        ConstructorInfo constructor = ConstructorOf(rule.Kind);
        object bare = constructor.Invoke(
            [.. constructor.GetParameters().Select(parameter => Supply(parameter, given))]);
        return Equals(bare.GetType().GetProperty(argument.Name)?.GetValue(bare), argument.Value);
    }

    public static RuleArgument Positional(object value) => new(null, value);

    private static ConstructorInfo ConstructorOf(Rule kind) =>
        AttributeOf(kind).GetConstructors().MaxBy(constructor => constructor.GetParameters().Length)!;

    /// <summary>An empty list of an enum's members stands for the enum's first.</summary>
    private static object? DefaultOf(ParameterInfo parameter) =>
        parameter.HasDefaultValue ? parameter.DefaultValue
        : parameter.ParameterType.GetElementType() is { IsEnum: true } element ? Enum.ToObject(element, 0)
        : null;

    private static object? Supply(ParameterInfo parameter, object[] given)
    {
        if (!parameter.ParameterType.IsArray)
        {
            return parameter.Position < given.Length ? given[parameter.Position] : DefaultOf(parameter);
        }

        object[] rest = [.. given.Skip(parameter.Position)];
        var list = Array.CreateInstanceFromArrayType(parameter.ParameterType, rest.Length);
        Array.Copy(rest, list, rest.Length);
        return list;
    }
}
