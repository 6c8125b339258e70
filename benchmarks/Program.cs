using System.CommandLine;
using Flipwright;
using Flipwright.Benchmarks.Agreement;
using Flipwright.Benchmarks.Discovering;
using Flipwright.Benchmarks.DropIn;
using Flipwright.Benchmarks.MaxSat;
using Flipwright.Benchmarks.Published;
using Flipwright.Benchmarks.Solvers;
using Flipwright.Benchmarks.Speed;

RootCommand root = new("Measures Flipwright against the literature and against other solvers.")
{
    new PublishedCommand(), new LargeTablesCommand(), new SpeedCommand(), new AgreementCommand(),
    new DropInCommand(), new DiscoveryCommand(),
    new SolversCommand(), new PortfolioCommand(), new ScalingCommand(), new MaxSatCommand(),
    new MaxSatSpeedCommand(),
};
try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is FlipwrightException or IOException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
