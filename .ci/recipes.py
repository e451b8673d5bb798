#!/usr/bin/env python3
"""Two recipes in the manual work as printed: the PuLP program, and the batch with GNU parallel."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import ROOT, Tally

# Debian installs PuLP for its own Python, which need not be the first on the PATH.
PULP_PYTHON = "/usr/bin/python3"

# The recipe gives 50 models to each process, so this makes two full batches and a partial one.
MODELS = 120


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
    for check in (check_pulp, check_parallel):
        with tempfile.TemporaryDirectory() as folder:
            check(tally, folder)
    tally.close()


main()
