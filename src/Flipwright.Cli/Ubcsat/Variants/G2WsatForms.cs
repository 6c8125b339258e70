namespace Flipwright.Cli.Ubcsat;

/// <summary>G2WSAT with UBCSAT's three choices of form. The default form is the shipped, faster declaration.</summary>
internal static class G2WsatForms
{
    /// <param name="name">g2wsat or adaptg2wsat.</param>
    /// <param name="shipped">Makes the default form.</param>
    /// <param name="diversification">The default of <c>-div</c>.</param>
    /// <param name="before">The options that the header lists before the choices.</param>
    /// <param name="after">Those that it lists after them.</param>
    public static AlgorithmEntry Entry(
        string name, Func<Algorithm> shipped, int diversification, Parameter[] before, Parameter[] after)
    {
        const ValueKind Whole = ValueKind.Count;
        Parameter[] choices =
            [new("-prom", Whole), new("-div", Whole, diversification), new("-base", Whole)];
        return new(name, shipped, [.. before, .. choices, .. after]) { Adjust = Choose };

        AlgorithmSpec Choose(AlgorithmSpec byDefault, Call call, Formula formula)
        {
            if (Array.TrueForAll(choices, choice => call[choice].Number == choice.Default))
            {
                return byDefault;
            }

            var spec = new AlgorithmSpec(new GeneralG2Wsat().Info).With("adapts", name == "g2wsat" ? "0" : "1");
            foreach (Parameter choice in choices)
            {
                AlgorithmParameter parameter = spec.Info.FindParameter(choice.Name[1..]);
                spec = call[choice].Whole <= parameter.Max
                    ? spec.With(parameter.Name, call[choice].ToString())
                    : throw new FlipwrightException(
                        $"{choice.Name} cannot be {call[choice]}: it must be {parameter.Range}");
            }

            return spec;
        }
    }
}
