using Flipwright.Experiments.Generation;

namespace Flipwright.Benchmarks.Solvers;

/// <summary>Encodings of classic problems. All are satisfiable at the sizes in <see cref="Corpus"/>.</summary>
internal static class Problems
{
    /// <summary>Inputs for which a random circuit's last gates give the values that hidden inputs gave.</summary>
    public static Formula Circuit(int inputs, int gates, int outputs)
    {
        (var encoder, var dice) = (new Encoder(), new Dice(1));
        List<int> trueWires = [.. encoder.Variables(inputs).Select(input => dice.Coin() ? input : -input)];
        int RecentWire() => trueWires[^(1 + dice.Below(Math.Min(trueWires.Count, 2 * inputs)))];
        for (int gate = 0; gate < gates; gate++)
        {
            (int first, int second) = (RecentWire(), RecentWire());
            trueWires.Add(dice.Below(5) switch
            {
                0 => -encoder.Xor(first, second),
                1 => encoder.And(first, second),
                2 => -encoder.And(-first, -second),
                _ => -encoder.And(first, -second),
            });
        }

        trueWires[^outputs..].ForEach(wire => encoder.Add(wire));
        return encoder.ToFormula();
    }

    /// <summary>A row of two each of 1 to n, in which the two of k have k others between them.</summary>
    public static Formula Langford(int pairs)
    {
        var encoder = new Encoder();
        List<int>[] covering = [.. Enumerable.Range(0, 2 * pairs).Select(_ => new List<int>())];
        for (int gap = 1; gap <= pairs; gap++)
        {
            int[] starts = encoder.Variables(2 * pairs - gap - 1);
            encoder.ExactlyOne(starts);
            foreach ((int place, int start) in starts.Index())
            {
                covering[place].Add(start);
                covering[place + gap + 1].Add(start);
            }
        }

        Array.ForEach(covering, encoder.ExactlyOne);
        return encoder.ToFormula();
    }

    /// <summary>Colours for 1 to n such that a, b and a + b never have the same.</summary>
    public static Formula Schur(int numbers, int colours)
    {
        var encoder = new Encoder();
        int[][] has = encoder.Grid(numbers, colours);
        Array.ForEach(has, number => encoder.Add(number));
        foreach (int colour in Enumerable.Range(0, colours))
        {
            for (int sum = 2; sum <= numbers; sum++)
            {
                for (int part = 1; 2 * part <= sum; part++)
                {
                    encoder.Add(new[] { part, sum - part, sum }.Distinct().Select(number => -has[number - 1][colour]));
                }
            }
        }

        return encoder.ToFormula();
    }

    /// <summary>The inputs of an array multiplier, as wide as the larger factor, that give the product.</summary>
    public static Formula Factoring(long smaller, long larger)
    {
        var encoder = new Encoder();
        int bits = (int)long.Log2(larger) + 1;
        (int[] left, int[] right, int zero) = (encoder.Variables(bits), encoder.Variables(bits), encoder.Variable());
        encoder.Add(-zero);
        int[] sum = [.. Enumerable.Repeat(zero, 2 * bits)];
        for (int row = 0; row < bits; row++)
        {
            int carry = zero;
            for (int column = 0; column < bits; column++)
            {
                (int term, int before) = (encoder.And(left[row], right[column]), sum[row + column]);
                int half = encoder.Xor(term, before);
                sum[row + column] = encoder.Xor(half, carry);
                carry = encoder.Or(encoder.And(term, before), encoder.And(half, carry));
            }

            sum[row + bits] = carry;
        }

        foreach ((int place, int bit) in sum.Index())
        {
            encoder.Add((smaller * larger >> place & 1) == 1 ? bit : -bit);
        }

        return encoder.ToFormula();
    }

    /// <summary>A shuffled cyclic Latin square with random holes, to be filled again.</summary>
    public static Formula LatinSquare(int order, int holes, ulong seed = 1)
    {
        (var encoder, var dice) = (new Encoder(), new Dice(seed));
        int[] all = [.. Enumerable.Range(0, order)];
        int[][][] has = [.. all.Select(_ => encoder.Grid(order, order))];
        (int[] rows, int[] columns) = (Shuffled(order, dice), Shuffled(order, dice));
        foreach (int cell in Shuffled(order * order, dice))
        {
            (int first, int second) = Math.DivRem(cell, order);
            encoder.ExactlyOne(has[first][second]);
            encoder.ExactlyOne(all.Select(column => has[first][column][second]));
            encoder.ExactlyOne(all.Select(row => has[row][first][second]));
            if (holes-- <= 0)
            {
                encoder.Add(has[first][second][(rows[first] + columns[second]) % order]);
            }
        }

        return encoder.ToFormula();
    }

    /// <summary>Two colours for 1 to n, neither with an arithmetic progression of its length.</summary>
    public static Formula VanDerWaerden(int numbers, int firstLength, int secondLength)
    {
        var encoder = new Encoder();
        encoder.Variables(numbers);
        foreach ((int length, int sign) in new[] { (firstLength, 1), (secondLength, -1) })
        {
            for (int first = 1; first <= numbers; first++)
            {
                for (int gap = 1; first + (length - 1) * gap <= numbers; gap++)
                {
                    encoder.Add(Enumerable.Range(0, length).Select(term => sign * (first + term * gap)));
                }
            }
        }

        return encoder.ToFormula();
    }

    /// <summary>The order of a tour through a graph that is a hidden cycle and as many random edges.</summary>
    public static Formula HamiltonianCycle(int vertices)
    {
        (var encoder, var dice) = (new Encoder(), new Dice(1));
        int[] cycle = Shuffled(vertices, dice);
        ILookup<int, int> neighbours = cycle
            .SelectMany((vertex, place) => new[] { cycle[(place + 1) % vertices], dice.Below(vertices) }
                .SelectMany(other => new[] { (From: vertex, To: other), (From: other, To: vertex) }))
            .Where(edge => edge.From != edge.To).Distinct().ToLookup(edge => edge.From, edge => edge.To);
        int[][] visits = encoder.Grid(vertices, vertices);
        encoder.Add(visits[0][0]);
        for (int time = 0; time < vertices; time++)
        {
            encoder.ExactlyOne(visits[time]);
            encoder.ExactlyOne(visits.Select(row => row[time]));
            foreach (int vertex in cycle)
            {
                int[] next = visits[(time + 1) % vertices];
                encoder.Add([-visits[time][vertex], .. neighbours[vertex].Select(other => next[other])]);
            }
        }

        return encoder.ToFormula();
    }

    /// <summary>At most so many sets that cover all elements. Each is in five sets, one of a hidden cover.</summary>
    public static Formula SetCover(int sets, int elements, int bound)
    {
        (var encoder, var dice) = (new Encoder(), new Dice(1));
        (int[] chosen, int[] order) = (encoder.Variables(sets), Shuffled(sets, dice));
        for (int element = 0; element < elements; element++)
        {
            int[] holders = [order[dice.Below(bound)], .. dice.Subset(sets, 4).Select(set => (int)set)];
            encoder.Add(holders.Distinct().Order().Select(set => chosen[set]));
        }

        encoder.AtMost(bound, chosen);
        return encoder.ToFormula();
    }

    private static int[] Shuffled(int count, Dice dice)
    {
        int[] numbers = [.. Enumerable.Range(0, count)];
        dice.Shuffle(numbers.AsSpan());
        return numbers;
    }
}
