namespace Flipwright.Generators.Emitting;

/// <summary>Emits what a class needs besides its loops: its description, and the accessors through which loops reach it.</summary>
internal static class InfoEmitter
{
    private const string Library = "global::Flipwright.";
    private const string Hidden = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";
    private const string Inherited = "/// <inheritdoc/>";
    private const string CreateKernel = $"protected override {Library}Search CreateKernel<TShape, TMode>({Library}Runtime.SearchSetup setup)";

    public static string Emit(HostType host, Plan plan, bool hasCostLoop)
    {
        Declaration declaration = plan.Declaration;
        string listing = $"[assembly: {Library}Runtime.DeclaresAlgorithm({Literals.Text(declaration.Description.Name)}, {Literals.Text(host.MetadataName)})]";
        return HostFile.Write(host, [listing], Bases(host), code =>
        {
            WriteConstructor(code, host, declaration);
            code.Line($"{Inherited}\npublic override {Library}AlgorithmInfo Info => {host.GeneratedClass}.Info;");
            code.Gap();
            WriteKernelChoice(code, host, plan, hasCostLoop);
            WriteArrays(code, declaration);
            foreach (Accessor accessor in declaration.OwnAccessors)
            {
                WriteAccessor(code, host, accessor);
            }

            using (code.Block($"private static partial class {host.GeneratedClass}"))
            {
                WriteInfo(code, host, plan);
            }
        });
    }

    /// <summary>Keeps code that uses a faulty declaration compiling, so that only the fault is reported.</summary>
    public static string EmitPlaceholder(HostType host) => HostFile.Write(host, [], Bases(host), code =>
    {
        const string Refusal = "throw new global::System.InvalidOperationException(\"The declaration has errors.\");";
        code.Line($"{Inherited}\npublic override {Library}AlgorithmInfo Info => {Refusal}");
        code.Gap();
        code.Line($"{Inherited}\n{CreateKernel} => {Refusal}");
    });

    private static string Bases(HostType host) => host.IsRoot ? $" : {Library}Algorithm" : "";

    private static void WriteConstructor(CodeWriter code, HostType host, Declaration declaration)
    {
        if (declaration.OwnFixedValues.Count > 0)
        {
            using (code.Block($"/// <summary>Sets the fixed parameters.</summary>\npublic {host.Name}()"))
            {
                code.Lines(declaration.OwnFixedValues.Select(value => $"this.{value.Property} = {value.Code};"));
            }
        }
    }

    private static void WriteKernelChoice(CodeWriter code, HostType host, Plan plan, bool hasCostLoop)
    {
        using (code.Block($"{Inherited}\n{CreateKernel}"))
        {
            foreach (FixedValue value in plan.Declaration.FixedValues)
            {
                string message = Literals.Text($"{plan.Declaration.Description.Name}: {value.Property} is fixed at {value.Code}: set it on the base class instead");
                code.If($"this.{value.Property} != {value.Code}", $"throw new {Library}FlipwrightException({message});");
            }

            if (hasCostLoop)
            {
                string loop = $"{host.FullName}.{host.GeneratedClass}.{LayoutOption.CostLoopName}<TShape, TMode>";
                code.If("setup.HasCosts", $"return new {loop}(this, setup);");
            }

            if (plan.Layouts.Count == 0)
            {
                code.Line("throw new global::System.InvalidOperationException(\"It has only the loop for costs.\");");
                return;
            }

            using (code.Block("return setup.Layout switch", "};"))
            {
                foreach (Layout layout in plan.Layouts.Select(option => option.Kind).Reverse())
                {
                    string pattern = layout == plan.Layouts[0].Kind ? "_" : $"{Library}Layout.{layout}";
                    string loop = $"{host.FullName}.{host.GeneratedClass}.{layout}Search<TShape, TMode>";
                    code.Line($"{pattern} => new {loop}(this, setup),");
                }
            }
        }
    }

    private static void WriteArrays(CodeWriter code, Declaration declaration)
    {
        if (declaration.OwnArrays.Count > 0)
        {
            using (code.Block($"{Inherited}\nprotected override void ResetArrays({Library}SearchState state)"))
            {
                code.Line("base.ResetArrays(state);");
                code.Lines(declaration.OwnArrays.Select(array =>
                    $"this.{array.Field} = {Library}Runtime.UserArrays.Cleared(this.{array.Field}, {array.Length});"));
            }
        }
    }

    private static void WriteAccessor(CodeWriter code, HostType host, Accessor accessor)
    {
        Member member = accessor.Member;
        string type = member.Type switch
        {
            ValueKind.Real => "double",
            ValueKind.Count or ValueKind.Candidate or ValueKind.Transfer or ValueKind.Clause => Library + member.Type,
            _ => member.Type.ToString().ToLowerInvariant(),
        };
        IEnumerable<string> facts = new[] { member.Name, member.Reads.ToString() }.Concat(member.Usage.Parameters).Select(Literals.Text)
            .Concat(member.Equivalent is null ? [] : [$"Scoring = \"{member.Equivalent}\""])
            .Append($"Fields = {Literals.Text(string.Join(" ", member.Usage.Fields))}")
            .Concat(member.Constant is { } constant ? [$"Constant = {Literals.Real(constant)}"] : []);
        string subject =
            string.Concat(
                Reading.Signature.ParametersOf(member.Subject).Select(taken => $"{taken.Type} {taken.Name}, "));
        code.Line($"/// <summary>Lets generated loops use {member.Name}.</summary>");
        code.Lines(accessor.RuleCode.Select(rule => $"[{rule}]"));
        code.Line($"[{Library}Runtime.Exposes({string.Join(", ", facts)})]");
        code.Line(Hidden);
        code.Line("[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
        code.Line($"{(host.IsSealed ? "private" : "protected")} {type} {member.Accessor}({subject}{Library}SearchState state) => {accessor.Call};");
        code.Gap();
    }

    private static void WriteInfo(CodeWriter code, HostType host, Plan plan)
    {
        Declaration declaration = plan.Declaration;
        Description description = declaration.Description;
        using (code.Block($"public static readonly {Library}AlgorithmInfo Info = new()", "};"))
        {
            code.Line($"Name = {Literals.Text(description.Name)},");
            code.Line($"Type = typeof({host.FullName}),");
            code.Line($"Summary = {Literals.Text(description.Summary)},");
            code.Line($"Citation = {Literals.Text(description.Citation)},");
            code.Line($"Departures = {Literals.Text(description.Departures)},");
            code.Line($"PacReason = {Literals.Text(Completeness.PacReason(declaration))},");
            code.Line($"CostObstacle = {Literals.Text(Objectives.CostObstacle(plan.Rules))},");
            code.Line($"CostLayout = {Library}Layout.{LayoutOption.ForCosts(Objectives.ForCosts(declaration)).Kind},");
            code.Line($"HintedLayout = {Library}Layout.{plan.Rules.HintedLayout},");
            code.Line($"HintedClauseLength = {plan.Rules.HintedClauseLength},");
            WriteList(code, "Layouts", "Layout", plan.Layouts.Select(option => $"{Library}Layout.{option.Kind}"));
            WriteList(code, "SlowLayouts", "Layout", plan.SlowLayouts.Select(layout => $"{Library}Layout.{layout}"));
            code.Line($"OrderedAbove = {OrderedLayout.PaysAbove(declaration)},");
            code.Line($"CanKeepPairsApart = {Literals.Bool(plan.CanKeepPairsApart)},");
            using (code.Block("Costs = new string[]", "},"))
            {
                code.Lines(StepCosts.Of(declaration).Select(cost => Literals.Text(cost.Sentence) + ","));
            }

            WriteList(code, "Parameters", "AlgorithmParameter", declaration.Parameters.Select(parameter => Describe(parameter, host)));
            WriteList(code, "Rules", "DeclaredRule", declaration.RuleTexts.Select(rule =>
                $"new({Library}Rule.{rule.Kind}, {Literals.Text(rule.Code)}, {Literals.Text(rule.Method)}, typeof({rule.DeclaredIn}))"));
            WriteList(code, "State", "MaintainedState", StateReport.Of(plan).Select(state => $"new({Literals.Text(state.Name)}, {Literals.Text(state.Reason)})"));
            code.Line($"Source = {Literals.Text(description.Source)},");
        }
    }

    private static void WriteList(CodeWriter code, string property, string type, IEnumerable<string> items)
    {
        using (code.Block($"{property} = new {Library}{type}[]", "},"))
        {
            code.Lines(items.Select(item => item + ","));
        }
    }

    private static string Describe(ParameterModel parameter, HostType host) => $$"""
        new()
        {
            Property = "{{parameter.Property}}", Type = typeof({{parameter.Type}}), IsOptional = {{Literals.Bool(parameter.IsOptional)}},
            Min = {{Literals.Real(parameter.Min)}}, Max = {{Literals.Real(parameter.Max)}},
            TuneMin = {{Literals.Real(parameter.TuneMin)}}, TuneMax = {{Literals.Real(parameter.TuneMax)}}, Logarithmic = {{Literals.Bool(parameter.Logarithmic)}},
            Help = {{Literals.Text(parameter.Help)}},
            Read = static algorithm => (({{host.FullName}})algorithm).{{Reading.Symbols.Escaped(parameter.Property)}},
        }
        """;
}
