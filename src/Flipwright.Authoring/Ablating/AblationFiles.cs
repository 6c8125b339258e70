using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Authoring;

/// <summary>What an ablation's folder holds besides the experiment. Shards take turns at writing it.</summary>
internal sealed class AblationFiles(Ablation ablation, string folder, Action<string>? warn)
{
    private int variantsAreWritten;

    public void WriteVariantsOnce()
    {
        if (Interlocked.Exchange(ref variantsAreWritten, 1) == 1)
        {
            return;
        }

        using FileLock turn = TakeTurn();
        foreach (AblationVariant variant in ablation.Variants.Where(each => each is { Spec: not null, File: not null }))
        {
            string path = Path.Combine(folder, "variants", variant.File!.Name);
            if (!NewFile.TryHave(path, variant.File.Text))
            {
                warn?.Invoke($"{path}: it has been edited, so it is kept, but it is not what is run: "
                    + "remove it to have it written again");
            }
        }
    }

    public void WriteEffects(EffectEstimates estimates)
    {
        using FileLock turn = TakeTurn();
        foreach (Table table in new[] { AblationTables.OfEffects(estimates), AblationTables.OfVariants(estimates) })
        {
            WholeFile.Replace(Path.Combine(folder, $"{table.Name}.csv"), writer => DataFormats.WriteCsv(table, writer));
        }

        foreach (Figure figure in ForestPlot.Of(estimates))
        {
            string stem = Path.Combine(folder, figure.Name);
            WholeFile.Replace($"{stem}.svg", writer => writer.Write(FigureFormats.Svg(figure)));
            using var pdf = new MemoryStream();
            FigureFormats.WritePdf(figure, pdf);
            WholeFile.ReplaceBytes($"{stem}.pdf", stream => stream.Write(pdf.ToArray()));
        }
    }

    private FileLock TakeTurn() => FileLock.Wait(ManifestFile.PathIn(folder), CancellationToken.None);
}
