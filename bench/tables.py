"""Prints the benchmarks' tables, and checks the verdicts in them."""

import sys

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
    """A peer's miss is a finding; ours ends the benchmark."""
    if found not in (expected, "timeout"):
        message = f"{solver} says {found} for {file.name}, which is {expected}"
        if solver == "ellcert":
            sys.exit(message)
        print(message, file=sys.stderr)


def speedup(peer, ours):
    return f"{'' if peer.finished else 'over '}{peer.seconds / ours.seconds:.1f}×"
