#!/usr/bin/env python3
"""Faults planted in GLPK are caught, shrunk and reduced; and an exact solver is never blamed."""

import shlex
import signal
import subprocess
import tempfile
import time
from pathlib import Path

from checks import ROOT, Tally, ellcert, write_planning_model

TRIES = 200
MOST_ROWS = 3

# Each rewrites the model, or acts on it, before GLPK sees it.
PLANTED = {
    "dropped upper bounds": "grep -v '^ UP ' \"$1\" > changed.mps",
    "a flipped range": """awk 'NR == FNR { if (/^[A-Z]/) section = $1; else if (section == "RANGES") ranged[$2]; next }
        $1 == "G" && $2 in ranged { $0 = " L " $2 } 1' "$1" "$1" > changed.mps""",
    "ignored integrality": 'grep -v MARKER "$1" > changed.mps',
    "a hang": 'grep -q RANGES "$1" && sleep 600; cp "$1" changed.mps',
}


def wrapper(folder, script):
    file = Path(folder, "wrapper.sh")
    file.write_text(f'{script}\nexec glpsol --freemps changed.mps --nopresol -w "$2"\n')
    return f"sh {shlex.quote(str(file))} {{model}} {{solution}}"


def fuzz(solver, folder, *options):
    code, (result,) = ellcert("fuzz", "--solver", solver, "--output", Path(folder, "faults"), *options)
    return code, result


def planted(tally, folder):
    code, result = fuzz(wrapper(folder, 'cp "$1" changed.mps'), folder, "--tries", TRIES)
    tally.check(code == 0 and result["undecided"] == 0, f"the wrapper without a fault: {result}")
    for name, script in PLANTED.items():
        solver = wrapper(folder, script)
        code, result = fuzz(solver, folder, "--tries", TRIES, "--time-limit", 1 if name == "a hang" else 10)
        hangs = {fault["kind"] == "hang" for fault in result["faults"]}
        tally.check(code == 1 and hangs == {name == "a hang"}, f"{name} is not caught as such: {result}")
        for fault in result["faults"]:
            model = Path(fault["model"])
            tally.check(fault["rows"] <= MOST_ROWS, f"{name} is shrunk only to {fault}")
            tally.check(ellcert("verify", model, model.with_suffix(".json"))[0] == 0, f"{model} has no proof")
            tally.check(ellcert(*shlex.split(fault["command"])[1:])[0] == 1, f"{fault['command']} finds nothing")
            tally.check(fuzz("glpsol", folder, "--replay", model)[0] == 0, f"GLPK itself fails on {model}")


def exact(tally, folder):
    kinds = "optimal,unbounded,infeasible,well-posed,degenerate,near-boundary,badly-scaled"
    code, result = fuzz("esolver", folder, "--kinds", kinds, "--strict", "--tries", 350)
    tally.check(code == 0 and result["undecided"] == 0, f"QSopt_ex: {result}")
    _, result = fuzz("clp", folder, "--kinds", "near-boundary,badly-scaled", "--tries", 30)
    tally.check(result["undecided"] == 0, f"Clp cannot read long numbers: {result}")


def interruption(tally, folder):
    child = Path(folder, "child")
    quoted = shlex.quote(str(child))
    solver = wrapper(folder, f'sleep 600 & echo $! "$PWD" > {quoted}.part; mv {quoted}.part {quoted}; wait')
    command = [ROOT / "ellcert", "fuzz", "--solver", solver, "--time-limit", "600"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=folder) as process:
        while process.poll() is None and not child.exists():
            time.sleep(0.1)
        process.send_signal(signal.SIGTERM)
    number, scratch = child.read_text().strip().split(maxsplit=1)
    tally.check(process.returncode == 3, f"an interrupted run exits with {process.returncode}")
    tally.check(not Path("/proc", number, "cwd").exists(), "the solver's child outlives an interruption")
    tally.check(not Path(scratch).parent.exists(), "the scratch folder outlives an interruption")


def reduction(tally, folder):
    model, small = Path(folder, "grid.mps"), Path(folder, "small.mps")
    write_planning_model(model, "grid", 168, "peak")
    solver = wrapper(folder, PLANTED["dropped upper bounds"])
    code, (result,) = ellcert("reduce", model, "--solver", solver, "--output", small)
    tally.check(code == 0 and result["rows"] <= 5, f"grid 168 peak: {result}")
    tally.check(fuzz(solver, folder, "--replay", small)[0] == 1, "the reduced model does not show the fault")


tally = Tally("fuzz")
with tempfile.TemporaryDirectory() as scratch_folder:
    for check in (planted, exact, interruption, reduction):
        check(tally, scratch_folder)
tally.close()
