using System.CommandLine;
using Flipwright.Cli;
using Flipwright.Cli.Ubcsat;

try
{
    StandardInput.RefusePathsIfClosed(args);

    // That command reads its arguments by another program's rules, and starts sooner without the parser and console.
    return args is [UbcsatCommand.Name, ..] ? UbcsatCommand.Run(args[1..]) : ParseAndRun(args);
}
catch (Exception failure)
{
    return Messages.Fail(failure);
}

static int ParseAndRun(string[] arguments)
{
    StandardOutput.Install();
    ParseResult parsed = CommandLineSyntax.Parse(CommandTable.RootFor(arguments), arguments);
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
