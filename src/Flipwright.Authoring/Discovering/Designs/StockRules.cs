using System.Reflection;

namespace Flipwright.Authoring;

/// <summary>
/// Draws and changes the rules that stand on a class. It goes by their attributes, and lists no rule or argument.
/// Some of what it draws makes no sense, which the generator then says.
/// </summary>
internal sealed class StockRules(Random random)
{
    private const double ChanceOfRate = 0.8;
    private const double ChanceOfOtherArgument = 0.2;

    public static IReadOnlyList<Rule> Kinds { get; } =
    [
        .. RuleLanguage.Kinds.Where(
            kind => kind != Rule.Hint && RuleLanguage.UsageOf(kind).ValidOn.HasFlag(AttributeTargets.Class)),
    ];

    /// <summary>Its positional argument; null if it has none, or if a method takes its place.</summary>
    public static object? FormOf(StatedRule rule) => rule.Method is not null ? null
        : rule.Arguments.Concat(RuleLanguage.Bare(rule.Kind).Arguments)
            .FirstOrDefault(each => each.Name is null)?.Value;

    public static bool IsRequired(StatedRule rule, RuleArgument argument) =>
        SlotsOf(rule).Any(slot => slot.Name == argument.Name && slot.Usual.IsRequired);

    public StatedRule Draw(Rule kind)
    {
        StatedRule rule = Reform(new(kind, []));
        Slot[] optional = [.. SlotsOf(rule).Where(slot => !slot.Usual.IsRequired)];
        Slot[] rates = [.. optional.Where(slot => slot.IsRate)];
        List<Slot> chosen = [.. optional.Except(rates).Where(_ => random.NextDouble() < ChanceOfOtherArgument)];
        Slot[] numbers = rates.Length > 0 ? rates : [.. optional.Where(slot => slot.IsNumber)];
        if (rates.Length > 0 ? random.NextDouble() < ChanceOfRate : rule.Arguments.Count == 0 && numbers.Length > 0)
        {
            chosen.Add(random.OneOf(numbers));
        }

        return chosen.Distinct().Aggregate(rule, Set);
    }

    /// <summary>Gives it another form, or sets or removes one argument.</summary>
    public StatedRule Change(StatedRule rule)
    {
        Slot[] slots = SlotsOf(rule);
        int choice = random.Next(slots.Length + (FormOf(rule) is null ? 0 : 2));
        if (choice >= slots.Length)
        {
            return FormOf(rule) is null ? rule : Reform(rule);
        }

        Slot slot = slots[choice];
        bool isRemoved = rule.Arguments.Any(each => each.Name == slot.Name) && !slot.Usual.IsRequired
            && (slot.Type == typeof(bool) || random.Next(2) == 0);
        return isRemoved ? rule.Without(each => each.Name == slot.Name) : Set(rule, slot);
    }

    /// <summary>The named arguments that suit its form, but for those that name a method.</summary>
    private static Slot[] SlotsOf(StatedRule rule) =>
    [
        .. from property in RuleLanguage.AttributeOf(rule.Kind).GetProperties()
           where property.CanWrite && property.PropertyType != typeof(string)
           orderby property.DeclaringType!.IsAbstract, property.MetadataToken
           from usual in property.GetCustomAttributes<UsualAttribute>().DefaultIfEmpty(new())
           where usual.With is null || usual.With.Equals(FormOf(rule))
           let isRate = property.DeclaringType == typeof(TriggeredRuleAttribute)
           select new Slot(property.Name, property.PropertyType, usual, isRate),
    ];

    private StatedRule Reform(StatedRule rule)
    {
        object[] forms = [.. RuleLanguage.FormsOf(rule.Kind)
            .Where(form => rule.Arguments.Count == 0 || !form.Equals(FormOf(rule)))];
        Slot[] before = SlotsOf(rule);
        StatedRule bare = new(rule.Kind, forms.Length == 0 ? [] : [RuleLanguage.Positional(random.OneOf(forms))]);
        Slot[] after = SlotsOf(bare);
        bool Stays(RuleArgument argument) => argument.Name is not null && before
            .Where(slot => slot.Name == argument.Name)
            .All(old => after.Any(slot => (slot.Name, slot.Usual.High) == (old.Name, old.Usual.High)));
        StatedRule reformed = bare with { Arguments = [.. bare.Arguments, .. rule.Arguments.Where(Stays)] };
        return after.Where(slot => slot.Usual.IsRequired && reformed.Arguments.All(each => each.Name != slot.Name))
            .Aggregate(reformed, Set);
    }

    private StatedRule Set(StatedRule rule, Slot slot)
    {
        StatedRule rest = rule.Without(each => each.Name == slot.Name || (slot.IsRate && each.IsRate));
        RuleArgument argument;
        if (slot.IsNumber)
        {
            SourceMember knob = Knob.Create(rule.Kind + slot.Name, slot.Usual.Low, slot.Usual.High, slot.Usual.IsReal);
            argument = new(slot.Name, knob.Name) { Member = knob };
        }
        else
        {
            object[] values = slot.Type.IsEnum ? [.. Enum.GetValues(slot.Type).Cast<object>()] : [true];
            argument = new(slot.Name, random.OneOf(values));
        }

        return RuleLanguage.IsDefault(rest, argument) ? rest : rest with { Arguments = [.. rest.Arguments, argument] };
    }

    private sealed record Slot(string Name, Type Type, UsualAttribute Usual, bool IsRate)
    {
        public bool IsNumber => Type == typeof(object);
    }
}
