#!/usr/bin/env python3
"""Measures how well the tests guard the emitters and kernels.

Draws one-line changes at random, and runs the tests against each. Run `dotnet build` first; it needs Linux.
No source file is touched: the changed assembly is compiled apart, and tested in a copy of the tests' output folder.
"""

import argparse
import json
import os
import random
import re
import shutil
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GENERATOR, LIBRARY, ALGORITHMS = "generators", "src/Flipwright", "algorithms"
GENERATOR_TESTS, LIBRARY_TESTS = "tests/Flipwright.Generators.Tests", "tests/Flipwright.Tests"

# A project, its test filter, the CPU seconds after which the change counts as a hang, and a switch of the runtime's.
# The quickest to fail come first. Snapshots of emitted text fail at any change, right or wrong, so they come after the
# tests of meaning, and what only they catch is counted apart.
MEANING = (GENERATOR_TESTS, "MeaningTests", 120, None)
FINGERPRINTS = "Runs_match_their_recorded_fingerprints|FingerprintTests"
SLOWER = [
    (LIBRARY_TESTS, "Tests.Searching|Tests.Rules", 240, None),
    (LIBRARY_TESTS, FINGERPRINTS, 240, "DOTNET_EnableHWIntrinsic"),
    (GENERATOR_TESTS, "FullyQualifiedName!~MeaningTests&FullyQualifiedName!~Snapshot", 240, None),
]
STAGES = {
    GENERATOR: [MEANING, (GENERATOR_TESTS, "Snapshot", 60, None), *SLOWER],
    LIBRARY: [(LIBRARY_TESTS, f"{FINGERPRINTS}|RankedSetTests|CostTests", 120, None), MEANING, *SLOWER],
}

SWAPS = [
    (" == ", " != "), (" != ", " == "), (" < ", " <= "), (" <= ", " < "), (" > ", " >= "), (" >= ", " > "),
    (" + ", " - "), (" - ", " + "), (" += ", " -= "), (" -= ", " += "), (" * ", " / "), (" / ", " * "),
    (" && ", " || "), (" || ", " && "), (" & ", " | "), (" | ", " & "), (" << ", " >> "), (" >> ", " << "),
    ("Min(", "Max("), ("Max(", "Min("), (" is not ", " is "), (".Any(", ".All("),
]
OPERATORS = [(re.escape(old), new) for old, new in SWAPS] + [
    (r"\btrue\b", "false"), (r"\bfalse\b", "true"), (r"(?<![\w.])0(?![\w.])", "1"), (r"(?<![\w.])1(?![\w.])", "0"),
    (r"(?<=[ (])!(?=[\w(])", ""), (r"^(\s*if )(\(.*\))$", r"\1(!\2)"),
    (r"^\s+(?!return|throw|using)[\w.\[\]]+(\(.*\)|\+\+|--| [-+|&^]?= .*);$", ""),
]

# Comments, and the code that checks a search's state, are no part of what a search does.
NOT_BEHAVIOUR = re.compile(r"^\s*(//|#|\[\w+.*\]$)|Comment\(|Assert|Expect\(|Check[A-Z]\w*\(|Checks\.")
NOT_SEARCH = {"CodeWriter.cs", "Kernel.Checking.cs"}


@dataclass(frozen=True)
class Change:
    path: str
    line: int
    text: str


def draw_changes(seed: int) -> list[Change]:
    """Every line that can be changed, in random order, each with one of its changes."""
    rng, changes = random.Random(seed), []
    files = [*(ROOT / GENERATOR / "Emitting").rglob("*.cs"), *(ROOT / LIBRARY / "Runtime").rglob("*.cs")]
    for file in sorted(file for file in files if file.name not in NOT_SEARCH):
        for number, line in enumerate(file.read_text().splitlines(), 1):
            texts = [
                line[: match.start()] + match.expand(new) + line[match.end() :]
                for pattern, new in OPERATORS
                for match in re.finditer(pattern, line)
            ]
            if texts and not NOT_BEHAVIOUR.search(line):
                changes.append(Change(str(file.relative_to(ROOT)), number, rng.choice(texts)))
    rng.shuffle(changes)
    return changes


@cache
def compiler_arguments(project: str) -> tuple[str, list[str]]:
    """The compiler's folder, and what a build passes to it. They are kept until the project is built again."""
    kept = ROOT / project / "obj/compiler-arguments.json"
    built = max(dll.stat().st_mtime for dll in (ROOT / project).glob("obj/Release/*/*.dll"))
    if not kept.exists() or kept.stat().st_mtime < built:
        kept.write_bytes(subprocess.check_output(
            ["dotnet", "msbuild", "-t:Compile", "-p:BuildProjectReferences=false", "-p:SkipCompilerExecution=true",
             "-p:ProvideCommandLineArgs=true", "-p:NonExistentFile=none", "-getItem:CscCommandLineArgs",
             "-getProperty:RoslynTargetsPath"], cwd=ROOT / project))
    answer = json.loads(kept.read_text())
    arguments = [item["Identity"] for item in answer["Items"]["CscCommandLineArgs"]]
    return answer["Properties"]["RoslynTargetsPath"] + "/bincore", arguments


def compile_into(folder: Path, project: str, replacements: dict[str, Path]) -> bool:
    """Compiles a project without its analyzers, with other files for those whose paths end as given."""
    compiler, given = compiler_arguments(project)
    arguments = []
    for argument in given:
        option = argument[: argument.index(":") + 1] if re.match(r"/\w+:", argument) else ""
        other = next((file for ending, file in replacements.items() if argument.endswith(ending)), None)
        if option == "/out:":
            arguments.append(option + str(folder / Path(argument).name))
        elif option not in ("/refout:", "/doc:", "/generatedfilesout:", "/embed:") and argument != "/warnaserror+":
            arguments.append(option + str(other) if other else argument)
    command = ["dotnet", f"{compiler}/csc.dll", *arguments, "/skipanalyzers+", "/shared"]
    return subprocess.run(command, cwd=ROOT / project, capture_output=True).returncode == 0


def run_tests(assemblies: Path, project: str, test_filter: str, seconds: int, switch: str | None) -> str | None:
    """The output of the tests, if they fail with these assemblies."""
    copy = ROOT / project / "bin/Release" / assemblies.name
    shutil.copytree(ROOT / project / "bin/Release/net10.0", copy)
    # The SDK's Roslyn is compiled ahead of time, and starts several seconds sooner.
    for dll in [*assemblies.glob("*.dll"), *Path(compiler_arguments(GENERATOR)[0]).glob("Microsoft.CodeAnalysis*.dll")]:
        if (copy / dll.name).exists():
            shutil.copyfile(dll, copy / dll.name)
    result = subprocess.run(
        ["prlimit", f"--cpu={seconds}", "dotnet", "test", str(copy / f"{Path(project).name}.dll"),
         "--filter", test_filter, *(["--environment", f"{switch}=0"] if switch else []),
         "--", "xUnit.StopOnFail=true", "xUnit.ParallelizeTestCollections=false"],
        capture_output=True, text=True, errors="replace", env={**os.environ, "DOTNET_GCHeapHardLimit": "0x100000000"})
    shutil.rmtree(copy)
    output = result.stdout + result.stderr
    return output if result.returncode != 0 or "[FAIL]" in output else None


def judge(change: Change | None) -> tuple[str, str]:
    """Whether a change is invalid, killed, caught by a snapshot alone or survived, and which test fails."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        project = GENERATOR if change and change.path.startswith(GENERATOR) else LIBRARY
        replacements = {}
        if change:
            lines = (ROOT / change.path).read_text().splitlines()
            lines[change.line - 1] = change.text
            (folder / "Changed.cs").write_text("\n".join(lines))
            replacements[change.path.removeprefix(project + "/")] = folder / "Changed.cs"
        if not compile_into(folder, project, replacements):
            return "invalid", ""
        for tests, test_filter, seconds, switch in STAGES[project]:
            if project == GENERATOR and tests == LIBRARY_TESTS and not (folder / "Flipwright.Tests.dll").exists():
                generator = {"Flipwright.Generators.dll": folder / "Flipwright.Generators.dll"}
                if not all(compile_into(folder, user, generator) for user in (ALGORITHMS, LIBRARY_TESTS)):
                    return "invalid", ""
            if output := run_tests(folder, tests, test_filter, seconds, switch):
                failed = re.search(r"Tests\.(\w+\.\w+)[^\n]*\[FAIL\]", output)
                # A change whose loops do not compile would be too easy a kill.
                verdict = "snapshot" if test_filter == "Snapshot" else "killed"
                return ("invalid", "") if "error CS" in output else (verdict, failed[1] if failed else "crash or hang")
        return "survived", ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=40, help="how many changes that compile to try")
    parser.add_argument("--log", type=Path, default=ROOT / "artifacts/mutants.tsv", help="a rerun goes on from its end")
    parser.add_argument("--jobs", type=int, default=1, help="how many changes to try at once")
    parser.add_argument("--one", nargs=3, metavar=("FILE", "LINE", "TEXT"), help="try just this change")
    options = parser.parse_args()
    if options.one:
        print(*judge(Change(options.one[0], int(options.one[1]), options.one[2])))
        return

    if not options.log.exists():
        if judge(None)[0] != "survived":
            raise SystemExit("The tests fail without any change: fix them first.")
        options.log.parent.mkdir(parents=True, exist_ok=True)
        options.log.touch()
    changes = draw_changes(options.seed)
    with ThreadPoolExecutor(options.jobs) as pool:
        while True:
            verdicts = [row.split("\t")[0] for row in options.log.read_text().splitlines()]
            missing = options.count - (len(verdicts) - verdicts.count("invalid"))
            due = changes[len(verdicts) :][: max(0, missing)]
            if not due:
                break
            for change, (verdict, test) in zip(due, pool.map(judge, due)):
                with options.log.open("a") as log:
                    print(verdict, test, change.path, change.line, change.text.strip(), sep="\t", file=log)
    print(f"{verdicts.count('killed')} killed, {verdicts.count('snapshot')} caught by a snapshot, "
          f"{verdicts.count('survived')} survived: see {options.log}")


if __name__ == "__main__":
    main()
