"""Runs ellcert and its peers as whole processes, and reads their verdicts."""

import json
import os
import re
import shutil
import signal
import statistics
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter

ROOT = Path(__file__).resolve().parent.parent
ELLCERT = ROOT / "ellcert"
EXACT_SOPLEX = ["--readmode=1", "--solvemode=2", "--int:syncmode=1", "-f0", "-o0"]

# Each peer has a command, and patterns for what it prints on a feasible and on an infeasible model.
PEERS = {
    "esolver": (["esolver"], r"Problem Solved Exactly", r"Problem Is Infeasible"),
    "soplex": (["soplex", *EXACT_SOPLEX], r"solved \[optimal\]", r"solved \[infeasible\]"),
    "clp": (["clp"], r"Optimal objective", r"PrimalInfeasible|(?i:problem infeasible|problem is infeasible)"),
    "highs": (["highs"], r"Model status +: Optimal", r"Model status +: Infeasible"),
}
EXACT_PEERS = ("esolver", "soplex")
USUAL_PEERS = (*EXACT_PEERS, "clp")


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str
    finished: bool

    def results(self):
        return [json.loads(line) for line in self.output.splitlines() if line.startswith("{")]


def installed(peers):
    return [peer for peer in peers if shutil.which(peer)]


def measure(command, limit=3600, heap="4g"):
    """Runs a command, and returns its wall-clock time, peak memory and output.

    GNU time measures the memory, because the peak of a direct child would include this interpreter's memory.
    """
    with tempfile.TemporaryDirectory() as folder:
        memory = Path(folder, "memory")
        start = perf_counter()
        process = subprocess.Popen(
            ["time", "-q", "-f", "%M", "-o", memory, *map(str, command)],
            env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
            cwd=folder,  # HiGHS writes a log into the working directory.
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
        )
        try:
            output = process.communicate(timeout=limit)[0]
            return Run(perf_counter() - start, int(memory.read_text()) / 1024, output, True)
        except subprocess.TimeoutExpired:
            return Run(limit, 0, "", False)
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()


def in_turn(commands, rounds, limit=3600):
    """Runs the commands in turn for some rounds, and returns the median run of each.

    A command whose first run takes 10 s or more is not repeated.
    """
    runs = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            if not runs[name] or runs[name][0].seconds < 10:
                runs[name].append(measure(command, limit))
    return {name: median(all_runs) for name, all_runs in runs.items()}


def median(runs):
    seconds = statistics.median_low(run.seconds for run in runs)
    return next(run for run in runs if run.seconds == seconds)


def solve_command(solver, *files):
    if solver == "ellcert":
        return [ELLCERT, "solve", "--json", *files]
    return [*PEERS[solver][0], *files, *(["-solve"] if solver == "clp" else [])]


def our_verdict(result):
    """Returns the verdict in ellcert's JSON. "unknown" counts as "timeout", unless bad input was its cause."""
    if result.get("error"):
        return f"error ({result['error']})"
    return "timeout" if result["verdict"] == "unknown" else result["verdict"]


def verdict(solver, run):
    if not run.finished:
        return "timeout"
    if solver == "ellcert":
        return run.results()[0]["verdict"]
    _, feasible, infeasible = PEERS[solver]
    if re.search(infeasible, run.output):
        return "infeasible"
    return "feasible" if re.search(feasible, run.output) else "unknown"
