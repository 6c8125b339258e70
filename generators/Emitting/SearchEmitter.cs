namespace Flipwright.Generators.Emitting;

/// <summary>Emits a class for each layout, with all that a run does.</summary>
internal static class SearchEmitter
{
    // The loops stand inside the user's class, where any plain name may be the user's. A name before :: never is.
    private const string Aliases = """
        using Compiler = global::System.Runtime.CompilerServices;
        using Language = global::Flipwright;
        using Runtime = global::Flipwright.Runtime;
        """;

    public static string Emit(HostType host, Plan plan, Plan? forCosts) => HostFile.Write(host, [Aliases], "", code =>
    {
        using (code.Block($"private static partial class {host.GeneratedClass}"))
        {
            foreach (LayoutOption option in plan.Layouts)
            {
                code.Line($"/// <summary>{plan.Declaration.Description.Name} in the {option.Kind} layout.</summary>");
                WriteLoop(code, host, new Loop(plan, option));
            }

            if (forCosts is not null)
            {
                code.Line($"/// <summary>{plan.Declaration.Description.Name} on a formula with costs.</summary>");
                WriteLoop(code, host, new Loop(forCosts, forCosts.Layouts[0]));
            }
        }
    });

    private static void WriteLoop(CodeWriter code, HostType host, Loop loop)
    {
        // The steps come first: they ask for the fields that the rest declares, sets up and checks.
        StepEmitter.Emit(loop);
        TryEmitter.Emit(loop);
        ViewEmitter.Emit(loop);
        loop.Layout.EmitRebuildAndChecks();
        string[] lastOfConstruction = [.. loop.Layout.Construction(), .. loop.Ranked.Construction()];
        string header = $"""
            public sealed class {loop.ClassName}<TShape, TMode> : Runtime::{loop.Layout.Kernel}<TShape, TMode>
                where TShape : struct, Runtime::IShape
                where TMode : struct, Runtime::IMode
            """;
        using (code.Block(header))
        {
            code.Line($"private readonly {host.FullName} declared;\nprivate {host.FullName} rules;");
            code.Lines(loop.Fields);
            code.Gap();
            string weights = loop.Plan.Weights == WeightKind.None ? "" : $", Runtime::Weights.{loop.Plan.Weights}";
            using (code.Block($"public {loop.ClassName}({host.FullName} declared, Runtime::SearchSetup setup)\n"
                + $"    : base(setup, {loop.History}{weights})"))
            {
                code.Line("this.declared = rules = declared;");
                code.Lines([.. loop.Construction, .. lastOfConstruction]);
            }

            foreach (CodeWriter method in loop.Methods)
            {
                code.Line(method.ToString());
                code.Gap();
            }

            WriteLifeCycle(code, host, loop);
        }
    }

    private static void WriteLifeCycle(CodeWriter code, HostType host, Loop loop)
    {
        code.Comment("Makes the run's own instance of the declaration, and reads what cannot change in a run.");
        using (code.Block("protected override Language::Restarts? BeginRun()"))
        {
            using (code.Block($"rules = new {host.FullName}", "};"))
            {
                code.Lines(loop.Plan.Declaration.Parameters
                    .Select(parameter => Reading.Symbols.Escaped(parameter.Property))
                    .Select(name => $"{name} = declared.{name},"));
            }

            code.Lines(loop.RunSetup);
            code.Line($"return {TryEmitter.Restarts(loop.Rules)};");
        }

        code.Comment("Forgets the last try.");
        using (code.Block("protected override void ResetRules()"))
        {
            code.Line("rules.ResetArrays(this);");
            code.Lines(loop.TryReset);
        }

        if (loop.Checks.Count > 0)
        {
            code.Comment("Compares all that is maintained with a recount.");
            using (code.Block("public override void CheckState()"))
            {
                code.Line("base.CheckState();");
                code.Lines(loop.Checks);
            }
        }
    }
}
