namespace Flipwright.Authoring;

/// <summary>What a member is, in the order in which a written class lists them.</summary>
internal enum MemberKind
{
    Field,

    /// <summary>The statements of a constructor, less those that set a parameter's default.</summary>
    Construction,
    Parameter,
    FixedParameter,
    Property,
    Method,
    NestedType,

    /// <summary>A type beside the algorithm in its file.</summary>
    Helper,

    /// <summary>The algorithm's own class, for which the written class stands.</summary>
    Self,
}

/// <summary>A token with the space around it. One that names a member follows that member's name.</summary>
internal readonly record struct SourceToken(string Before, string Text, string After, SourceMember? Names = null);

/// <summary>A piece of a declaration, in a form that can be renamed and written into another class.</summary>
internal sealed class SourceMember(MemberKind kind, string name, string owner)
{
    public MemberKind Kind => kind;

    public string Name => name;

    /// <summary>The class that declares it.</summary>
    public string Owner => owner;

    /// <summary>Its place in the source: bases first.</summary>
    public (int Class, int Position) Place { get; init; }

    /// <summary>The column at which it began.</summary>
    public int Depth { get; init; }

    public string Comment { get; init; } = "";

    /// <summary>Without rule attributes; for a parameter, only up to its name.</summary>
    public List<SourceToken> Tokens { get; } = [];

    public List<SourceMember> Uses { get; } = [];

    /// <summary>The fields and properties that it may change.</summary>
    public HashSet<SourceMember> Writes { get; } = [];

    public ParameterValue? Parameter { get; set; }

    /// <summary>Its code without comments and line breaks, and without its accessibility.</summary>
    public string OnOneLine => string.Concat(Tokens
        .SkipWhile(token => token.Text is "private" or "protected" or "internal" or "public")
        .Select(token => token.After.Length > 0 ? token.Text + " " : token.Text)).TrimEnd();

    /// <summary>These members and all that they use, each once, in the order met.</summary>
    public static List<SourceMember> Closure(IEnumerable<SourceMember> roots)
    {
        List<SourceMember> found = [.. roots.Distinct()];
        for (int next = 0; next < found.Count; next++)
        {
            found.AddRange([.. found[next].Uses.Except(found)]);
        }

        return found;
    }

    /// <summary>Equal for lists that differ only in names, comments and layout. A parameter is its value.</summary>
    public static string Fingerprint(List<SourceMember> closure)
    {
        string TextOf(SourceToken token) => token.Names is { } named ? $"#{closure.IndexOf(named)}" : token.Text;
        return string.Join(
            '\n', closure.Select(member => member.Parameter?.Text ?? string.Join(' ', member.Tokens.Select(TextOf))));
    }

    public static string Spell(IEnumerable<SourceToken> tokens, Func<SourceMember, string> nameOf) => string.Concat(
        tokens.Select(token => token.Before + (token.Names is { } named ? nameOf(named) : token.Text) + token.After))
        .Trim();

    /// <summary>Whether it is a method with a parameter of this type.</summary>
    public bool Takes(string type) => Tokens.SkipWhile(token => token.Names != this)
        .TakeWhile(token => token.Text != ")").Any(token => token.Text == type);

    /// <summary>Whether it, or anything that it uses, may write to one of these.</summary>
    public bool MayChange(List<SourceMember> others) => Closure([this]).Any(part => part.Writes.Overlaps(others));
}

/// <param name="Type">Without its question mark.</param>
/// <param name="TypeTokens">The type as the source names it.</param>
/// <param name="Text">The value in force, as a specification writes it.</param>
/// <param name="Default">The declared value, likewise.</param>
internal sealed record ParameterValue(Type Type, IReadOnlyList<SourceToken> TypeTokens, string Text, string Default);
