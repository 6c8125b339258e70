using System.Reflection;
using System.Runtime.Loader;

namespace Flipwright.Authoring;

/// <param name="Name">Without its folder, so that a build does not depend on where the file lies.</param>
/// <param name="Text">Its C#.</param>
internal sealed record SourceFile(string Name, string Text);

internal enum BuildKind
{
    Optimised,

    /// <summary>Many times slower, but every frame of a stack trace is kept.</summary>
    Unoptimised,
}

internal enum Severity
{
    Note,
    Warning,
    Error,
}

/// <summary>What the compiler or the generator has to say about a place.</summary>
/// <param name="Severity">Only an error stops the build.</param>
/// <param name="Id">Such as FW006 or CS0103.</param>
/// <param name="File">The name of the source file, or null if it is about none of them.</param>
/// <param name="Line">From 1.</param>
/// <param name="Message">What is wrong.</param>
internal sealed record Finding(Severity Severity, string Id, string? File, int Line, string Message)
{
    public bool IsError => Severity == Severity.Error;

    public string Describe(string path) =>
        File is null ? $"{path}: {Id}: {Message}" : $"{path}:{Line}: {Id}: {Message}";
}

/// <summary>What compiling came to. A build with errors has an empty image.</summary>
internal sealed record Build(IReadOnlyList<Finding> Findings, byte[] Image, byte[] Symbols)
{
    public bool HasErrors => Image.Length == 0;

    public static Build Read(BinaryReader reader)
    {
        var findings = new Finding[reader.ReadInt32()];
        foreach (ref Finding finding in findings.AsSpan())
        {
            (var severity, string id, string file) =
                ((Severity)reader.ReadByte(), reader.ReadString(), reader.ReadString());
            finding = new(severity, id, file.Length > 0 ? file : null, reader.ReadInt32(), reader.ReadString());
        }

        return new Build(findings, reader.ReadBytes(reader.ReadInt32()), reader.ReadBytes(reader.ReadInt32()));
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Findings.Count);
        foreach (Finding finding in Findings)
        {
            writer.Write((byte)finding.Severity);
            writer.Write(finding.Id);
            writer.Write(finding.File ?? "");
            writer.Write(finding.Line);
            writer.Write(finding.Message);
        }

        foreach (byte[] part in new[] { Image, Symbols })
        {
            writer.Write(part.Length);
            writer.Write(part);
        }
    }

    /// <summary>Each build gets a context of its own, in which the product's assemblies are the program's.</summary>
    /// <param name="references">Those that it was compiled with, which may lie in any context.</param>
    /// <param name="isCollectible">Whether its context can be unloaded.</param>
    public Assembly Load(IReadOnlyList<Assembly>? references = null, bool isCollectible = false)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible);
        context.Resolving += (_, name) => references?.FirstOrDefault(each => each.GetName().Name == name.Name);
        return context.LoadFromStream(new MemoryStream(Image), Symbols.Length > 0 ? new MemoryStream(Symbols) : null);
    }
}
