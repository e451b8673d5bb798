#!/usr/bin/env python3
"""The recipes in the manual work as printed: for PuLP, ojAlgo and GNU parallel, for conversions, and for starts."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import ROOT, Tally

# Debian installs PuLP for its own Python, which need not be the first on the PATH.
PULP_PYTHON = "/usr/bin/python3"

# The recipe gives 50 models to each process, so this makes two full batches and a partial one.
MODELS = 120

OJALGO = Path.home() / ".m2/repository/org/ojalgo/ojalgo/56.1.1/ojalgo-56.1.1.jar"

# Exports the maximum of x with x <= 3 and x <= 2, or with x * x + x <= 2 if it is given an argument.
OJALGO_PROGRAM = """import java.util.*;
import java.util.stream.*;
import org.ojalgo.optimisation.*;
class Export {
    public static void main(String[] arguments) {
        var model = new ExpressionsBasedModel();
        var x = model.addVariable("x").lower(0).upper(3).weight(1);
        model.addExpression("cap").upper(2).set(x, 1).set(x, x, arguments.length);
        System.out.print(lp(model, "Maximize"));
    }
    %s
}"""

# Each entry has the format as the manual's table names it, a file, its text, and its optimum.
CONVERSIONS = [
    ("lp_solve's own", "MODEL.lp", "min: 2x + 100;\nc: x >= 1;\n", "102"),
    ("lp_solve's own", "MODEL.lp", "max: 2x + 100;\nc: x <= 4;\n", "108"),
    ("MathProg", "MODEL.mod", "var x;\nmaximize c: 2 * x + 100;\ns.t. cap: x <= 4;\nend;\n", "108"),
]

# What each solver prints when it has taken a start with the objective value 15.
STARTS = {
    "HiGHS": "MIP start solution is feasible, objective value is 15",
    "SCIP": "1/1 feasible solution given by solution candidate storage, new primal bound 1.5",
    "CBC": "MIPStart provided solution with cost 15",
}


def extract(page, pattern):
    """Returns the groups of the pattern's only match in a page of the manual."""
    matches = re.findall(pattern, (ROOT / "docs" / page).read_text(encoding="utf-8"), re.MULTILINE)
    if len(matches) != 1:
        sys.exit(f"docs/{page} has {len(matches)} matches of {pattern}, but must have one")
    return matches[0]


def run_in(folder, *command):
    """Runs a command with this checkout's ellcert on the PATH, and without the user's settings for GNU parallel."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PARALLEL")}
    environment |= {"PATH": f"{ROOT}{os.pathsep}{os.environ['PATH']}", "PARALLEL_HOME": folder}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=300)


def check_pulp(tally, folder):
    program, expected = extract("modelling-tools.md", r"^```python\n([^`]*)```\s*```text\n([^`]*)```")
    done = run_in(folder, PULP_PYTHON, "-c", program)
    tally.check(done.returncode == 0 and not done.stderr, f"the PuLP program exits {done.returncode}: {done.stderr}")
    tally.check(done.stdout == expected, f"the PuLP program prints\n{done.stdout}but the manual says\n{expected}")


def optimum(folder: str, model: str) -> str | None:
    return json.loads(run_in(folder, "ellcert", "optimize", model, "--json").stdout).get("objective")


def check_ojalgo(tally: Tally, folder: str) -> None:
    if not OJALGO.exists():
        print("left out: the export from ojAlgo, which is not in the local Maven repository")
        return
    Path(folder, "Export.java").write_text(OJALGO_PROGRAM % extract("modelling-tools.md", r"^```java\n([^`]*)```"))
    export = ["java", "-Dshut.up.ojAlgo=true", "-cp", str(OJALGO), "Export.java"]
    Path(folder, "model.lp").write_text(run_in(folder, *export).stdout)
    tally.check(optimum(folder, "model.lp") == "2", "the export from ojAlgo does not have the maximum 2")
    tally.check("cap is not linear" in run_in(folder, *export, "quadratic").stderr, "a quadratic row is exported")


def check_conversions(tally: Tally, folder: str) -> None:
    for name, file, text, expected in CONVERSIONS:
        Path(folder, file).write_text(text)
        command = extract("formats.md", rf"^\| {name}[^|]*\| `([^`]*)`")
        tally.check(command in run_in(folder, "ellcert", "solve", file).stderr, f"the error does not advise {command}")
        run_in(folder, "bash", "-c", command)
        found = optimum(folder, command.split()[-1])
        tally.check(found == expected, f"{command} turns the optimum {expected} into {found}")


def check_starts(tally: Tally, folder: str) -> None:
    Path(folder, "m.lp").write_text("Minimize\n 3 x + 4 k\nSubject To\n c: 2 x + 3 k >= 11\nGenerals\n x k\nEnd\n")
    run_in(folder, "ellcert", "optimize", "m.lp", "--solution", "best.sol")
    for solver, approval in STARTS.items():
        if not shutil.which(solver.lower()):
            print(f"left out: the start for {solver}, which is not on the PATH")
            continue
        command = extract("formats.md", rf"^\| {solver} \| `([^`]*best.sol[^`]*)`").replace("MODEL", "m.lp")
        output = run_in(folder, "bash", "-c", command).stdout
        tally.check(approval in output, f"{solver} does not take the start: {output}")


def local_recipe():
    """Returns the recipe with the login ":" for its hosts, which makes GNU parallel run the jobs here, without ssh."""
    recipe = extract("commands.md", r"^ *(parallel .*)$")
    local, replaced = re.subn(r"(?<= )(-S|--sshlogin)[ =]\S+", "-S :", recipe)
    if replaced != 1:
        sys.exit(f"the recipe must name its hosts in one -S option, so that they can be replaced: {recipe}")
    return local


def check_parallel(tally, folder):
    expected = []
    for k in range(MODELS):
        # The blank in the name tests the recipe's quoting.
        name, feasible = f"plan {k}.lp", k % 3 != 0
        cap = k + 1 if feasible else k - 1
        Path(folder, name).write_text(f"Minimize\n x\nSubject To\n need: x >= {k}\n cap: x <= {cap}\nEnd\n")
        expected.append((name, "feasible" if feasible else "infeasible"))
    Path(folder, "models.txt").write_text("".join(f"{name}\n" for name, _ in expected))
    done = run_in(folder, "bash", "-c", local_recipe())
    if tally.check(done.returncode == 0, f"the parallel recipe exits {done.returncode}: {done.stderr}"):
        results = map(json.loads, Path(folder, "results.jsonl").read_text().splitlines())
        found = [(result["model"], result["verdict"]) for result in results]
        tally.check(len(found) == MODELS, f"the parallel recipe gives {len(found)} lines for {MODELS} models")
        missing = sorted(set(expected) - set(found))
        tally.check(not missing, f"{len(missing)} models lack their right line, among them {missing[:3]}")


def main():
    tally = Tally("recipes")
    for check in (check_pulp, check_ojalgo, check_conversions, check_starts, check_parallel):
        with tempfile.TemporaryDirectory() as folder:
            check(tally, folder)
    tally.close()


main()
