namespace Flipwright.Cli.Ubcsat;

/// <summary>Every run's values in the columns that the last reports need.</summary>
internal sealed class RunTable
{
    private readonly List<Column> columns = [];
    private readonly List<List<double>> values = [];

    public void Keep(Column column)
    {
        if (!columns.Exists(kept => kept.Name == column.Name) && column.Read is not null)
        {
            columns.Add(column);
            values.Add([]);
        }
    }

    public void Add(RunRecord record)
    {
        for (int place = 0; place < columns.Count; place++)
        {
            values[place].Add(columns[place].Read!(record));
        }
    }

    /// <summary>In the order of the runs.</summary>
    public double[] ValuesOf(Column column, Totals totals)
    {
        bool isTime = ReferenceEquals(column, Columns.TimeBySteps);
        string name = isTime ? Columns.Steps.Name : column.Name;
        double[] found = values[columns.FindIndex(kept => kept.Name == name)].ToArray();
        foreach (ref double value in isTime ? found.AsSpan() : [])
        {
            value *= totals.Seconds / totals.Steps;
        }

        return found;
    }
}
