"""Prints the benchmarks' tables, and checks the verdicts in them."""

import sys

from solvers import in_turn, solve_command, verdict

PHASES = ("read", "search", "lift", "verify")


def header(*cells):
    print()
    row(*cells)
    row(*("---" for _ in cells))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def cost(run):
    return f"{run.seconds:.3g} s, {run.megabytes:.0f} MB" if run.finished else f"over {run.seconds:.0f} s"


def phases(run):
    return " / ".join(f"{sum(result['seconds'][phase] for result in run.results()):.2f}" for phase in PHASES)


def check(solver, file, found, expected):
    """A wrong verdict from a peer is reported, and one from ellcert ends the benchmark. A timeout is neither."""
    if found not in (expected, "timeout"):
        message = f"{solver} says {found} for {file.name}, which is {expected}"
        if solver == "ellcert":
            sys.exit(message)
        print(message, file=sys.stderr)


def against(peers, file, expected, options, certificate=None):
    """Has ellcert and the peers solve a model in turn, checks their verdicts, and returns the median run of each."""
    commands = {solver: solve_command(solver, file) for solver in ("ellcert", *peers)}
    if certificate:
        commands["ellcert"] += ["--certificate", certificate]
    runs = in_turn(commands, options.rounds, options.limit)
    for solver, run in runs.items():
        check(solver, file, verdict(solver, run), expected)
    return runs


def speedup(peer, ours):
    return f"{'' if peer.finished else 'over '}{peer.seconds / ours.seconds:.1f}×"
