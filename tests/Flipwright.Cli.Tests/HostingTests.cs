using System.Runtime.InteropServices;
using Flipwright.Cli.Commands;
using Flipwright.Cli.Tests.Experimenting;

namespace Flipwright.Cli.Tests;

/// <summary>The tool among unusual streams, runtimes and shells.</summary>
public sealed class HostingTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [UnixFact]
    public void A_closed_standard_stream_is_an_error()
    {
        Assert.All(["solve", "solve /dev/stdin", "run - -a walksat"], command =>
            Programs.Shell($"exec \"$0\" {command} <&-").AssertError("standard input is closed"));
        Programs.Shell("exec \"$0\" list >&-").AssertError("standard output is closed");
    }

    // dd makes the pipes non-blocking. The reader takes a byte at a time, so the output's pipe fills.
    [ProgramFact("dd")]
    public void Non_blocking_pipes_lose_nothing()
    {
        ToolResult result = Programs.Shell("""
            { echo 'p cnf 40000 1'; sleep 1; echo '1 0'; } |
            { dd iflag=nonblock oflag=nonblock count=0 status=none; "$0" solve -a walksat; } |
            dd bs=1 status=none
            """);

        Assert.Equal("", result.Error);
        Assert.EndsWith("40000 0", string.Join(' ', result.OutputLines).Replace(" v ", " "));
    }

    [UnixFact]
    public void It_starts_where_only_a_later_runtime_is_installed()
    {
        string runtime = Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());
        Directory.CreateSymbolicLink(folder.PathOf("host"), Path.GetFullPath(Path.Combine(runtime, "../../../host")));
        Directory.CreateDirectory(folder.PathOf("shared/Microsoft.NETCore.App"));
        Directory.CreateSymbolicLink(folder.PathOf("shared/Microsoft.NETCore.App/99.0.0"), runtime);

        Programs.Shell("DOTNET_ROOT=\"$1\" DOTNET_ROOT_X64= DOTNET_ROOT_ARM64= \"$0\" --version", folder.Root)
            .AssertSuccess();
    }

    [Theory]
    [InlineData("sol", "solve")]
    [InlineData("slurm s", "status submit")]
    [InlineData("slurm submit a.cnf --sha", "--shards")]
    [InlineData("run a.cnf --strict -a walksat-tabu", "walksat-tabu walksat-tabu+")]
    [InlineData("tune --cost ", "cpu-seconds flips score seconds steps")]
    [InlineData("target --seed 1 smac3 vw2", "vw2")]
    [InlineData("solve ", "")]
    public void Completion_offers_what_may_come_next(string typed, string offered) =>
        Assert.Equal(offered, string.Join(' ', CompletionCommand.Complete(typed.Split(' '))));
}
