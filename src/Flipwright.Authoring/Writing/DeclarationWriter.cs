using Microsoft.CodeAnalysis.CSharp;

namespace Flipwright.Authoring;

/// <summary>
/// Writes a draft as a class that derives from nothing, since its rules may need members that are private to the
/// algorithms that they come from. Where those use one name for two things, the later is renamed.
/// </summary>
internal sealed class DeclarationWriter
{
    private const string Indent = "    ";

    private readonly Dictionary<SourceMember, string> names = [];
    private readonly List<SourceMember> written = [];
    private readonly DeclarationDraft draft;
    private readonly string className;

    public DeclarationWriter(DeclarationDraft draft, string className)
    {
        (this.draft, this.className) = (draft, className);
        foreach ((AlgorithmParts? origin, SourceMember member) in draft.Members)
        {
            if (written.Find(earlier => AreOne(earlier, member)) is { } same)
            {
                names[member] = names[same];
                continue;
            }

            string qualified = origin is null ? member.Name : $"{member.Name}Of{origin.Spec.Info.Type.Name}";
            names[member] = Enumerable.Range(2, draft.Members.Count).Select(number => qualified + number)
                .Prepend(qualified).Prepend(member.Name)
                .First(name => name != className && !names.ContainsValue(name));
            written.Add(member);
        }
    }

    /// <summary>The values that a default cannot hold, such as <c>10n</c>.</summary>
    public IEnumerable<(string Parameter, string Value)> Settings => written
        .Where(member => member.Kind == MemberKind.Parameter && Code(member, ValueOf(member)) is null)
        .Select(member => (names[member].ToLowerInvariant(), ValueOf(member)));

    /// <summary>Each by its name in a specification.</summary>
    public IEnumerable<(string Name, SourceMember Member)> Parameters => written
        .Where(member => member.Kind == MemberKind.Parameter)
        .Select(member => (names[member].ToLowerInvariant(), member));

    public IEnumerable<AlgorithmParts> Origins =>
        draft.Members.Select(each => each.Origin).OfType<AlgorithmParts>().Distinct();

    private IEnumerable<string> Usings => Origins.SelectMany(origin => origin.Source.Usings)
        .Append("using Flipwright;")
        .Concat(draft.Members.Any(each => each is { Origin: not null, Member.Parameter: null })
            ? ["using Flipwright.Algorithms;"]
            : [])
        .Distinct()
        .OrderBy(directive => directive.TrimEnd(';'), StringComparer.Ordinal);

    /// <summary>The compiled class, with the <see cref="Settings"/>.</summary>
    public AlgorithmSpec SpecOf(AlgorithmInfo compiled) => Settings.Aggregate(
        new AlgorithmSpec(compiled), (sofar, setting) => sofar.With(setting.Parameter, setting.Value));

    public string Write(string name, string summary)
    {
        SourceMember[] helpers = [.. written.Where(member => member.Kind == MemberKind.Helper)];
        string[] members = [.. MemberTexts().OrderBy(each => each.Kind).Select(each => Indented(each.Text))];

        // A member of an internal class may have an internal type.
        string access = Origins.All(origin => origin.Spec.Info.Type.IsVisible) ? "public" : "internal";
        string[] lines =
        [
            .. Settings.Select(setting => $"// It runs with {setting.Parameter}={setting.Value}, "
                + "which depends on the formula and so is no default."),
            .. Usings,
            "",

            // Several written classes are compiled together, and each has its own copy of the helpers.
            .. helpers.Length == 0 ? [] : new[] { $"namespace {className}Variant;", "" },
            $"[Algorithm(\"{name}\", Summary = \"{summary}\")]",
            .. draft.Rules.Where(rule => rule.Method is null).OrderBy(rule => rule.Kind).Select(Attribute),
            $"{access} partial class {className}"
                + (members.Length > 0 ? $"\n{{\n{string.Join("\n\n", members)}\n}}" : ";"),
            .. helpers.Select(helper => "\n" + Declare(helper)),
            "",
        ];
        return string.Join('\n', lines);
    }

    private static string Indented(string text) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? "" : Indent + line));

    private static string Block(string statements) => $"{{\n{Indented(statements)}\n}}";

    private IEnumerable<(MemberKind Kind, string Text)> MemberTexts()
    {
        string[] bodies =
        [
            .. written.Where(member => member.Kind == MemberKind.Construction)
                .Select(member => CSharpText.Outdented(SourceMember.Spell(member.Tokens, NameOf), 2 * Indent.Length)),
        ];
        string constructor =
            $"public {className}()\n{Block(string.Join('\n', bodies.Length == 1 ? bodies : bodies.Select(Block)))}";
        return written.Where(member => member.Kind is not (MemberKind.Helper or MemberKind.Construction))
            .Select(member => (member.Kind, Declare(member)))
            .Concat(bodies.Length == 0 ? [] : [(MemberKind.Construction, constructor)]);
    }

    /// <summary>Whether two algorithms have this parameter or type from one source, so that one copy serves.</summary>
    private bool AreOne(SourceMember one, SourceMember other) =>
        one.Kind is MemberKind.Parameter or MemberKind.FixedParameter or MemberKind.Helper or MemberKind.NestedType
        && (one.Kind, one.Name, one.Owner) == (other.Kind, other.Name, other.Owner)
        && !draft.Values.ContainsKey(one) && !draft.Values.ContainsKey(other)
        && SourceMember.Fingerprint(SourceMember.Closure([one]))
            == SourceMember.Fingerprint(SourceMember.Closure([other]));

    private string NameOf(SourceMember member) =>
        member.Kind == MemberKind.Self ? className
        : SyntaxFacts.GetKeywordKind(names[member]) == SyntaxKind.None ? names[member]
        : "@" + names[member];

    private string ValueOf(SourceMember parameter) =>
        draft.Values.GetValueOrDefault(parameter, parameter.Parameter!.Text);

    private string? Code(SourceMember parameter, string value) => CSharpText.Value(
        parameter.Parameter!.Type, SourceMember.Spell(parameter.Parameter.TypeTokens, NameOf).TrimEnd('?'), value);

    private string Attribute(StatedRule rule) =>
        rule.Spell(argument => argument.Member is { } member ? $"nameof({NameOf(member)})" : null);

    private string Declare(SourceMember member)
    {
        string ending = member.Kind switch
        {
            MemberKind.Parameter =>
                $" {{ get; init; }} = {Code(member, ValueOf(member)) ?? Code(member, member.Parameter!.Default)};",
            MemberKind.FixedParameter => $" => {Code(member, ValueOf(member))};",
            _ => "",
        };
        string[] lines =
        [
            .. member.Comment.Length == 0 ? [] : new[] { member.Comment },
            .. draft.Rules.Where(rule => rule.Method == member).Select(Attribute),
            SourceMember.Spell(member.Tokens, NameOf) + ending,
        ];
        return CSharpText.Outdented(string.Join('\n', lines), member.Depth);
    }
}
