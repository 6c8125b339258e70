namespace Flipwright.Experiments.Tuning;

/// <summary>What one setting has done in a race.</summary>
internal sealed class Runner(Setting setting)
{
    private double squares;
    private double own;
    private double paces;
    private int count;
    private int stalls;
    private int copies;
    private bool differs;

    public Setting Setting => setting;

    public double Sum { get; private set; }

    public double VarianceOfSum => Math.Max(0, squares - (Sum * Sum / count)) * count / (count - 1);

    public Standing Standing =>
        own > 0 && paces > 0 ? new(Math.Log(own / paces), count) { Stalls = stalls, Watched = count } : default;

    public bool IsTwin => !differs && copies >= Race.LeastHeats;

    public void Note(Trial trial, Trial first)
    {
        stalls += trial.HasStalled ? 1 : 0;
        if (trial.Solved && first.Solved)
        {
            (copies, differs) = (copies + 1, differs || trial.Steps != first.Steps);
        }
    }

    public void Add(double score, double handicap, double pace)
    {
        (own, paces, count) = (own + score, paces + pace, count + 1);
        score *= handicap;
        (Sum, squares) = (Sum + score, squares + (score * score));
    }
}
