"""The suite on models that modelling tools exported, with HiGHS in the same run."""

import gzip
import sys
from argparse import Namespace
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

from solvers import ELLCERT, in_turn, installed, verdict
from tables import check, cost, header, row

Result = dict[str, Any]


def is_least(result: Result) -> bool:
    """Returns whether a repair's lower bound is within a millionth of its cost."""
    return result["cost"] is not None and Fraction(result["lower"]) >= Fraction(result["cost"]) * Fraction("0.999999")


# Each command's arguments, and a test of its JSON that shows that it has ended well.
QUESTIONS: dict[str, Callable[[Result], bool]] = {
    "optimize scigrid.lp --gap 1e-6": lambda result: result["verdict"] == "bounded",
    "audit scigrid.lp --solution scigrid.sol": lambda result: result["finding"] == "approximate",
    "repair scigrid_unit.lp": is_least,
    "repair scigrid_n1.lp --only Line_fix_s*": is_least,
    "explain hvdc_co2.lp": lambda result: result["irreducible"],
    "explain jobshop_bigm.lp --integer": lambda result: result["irreducible"],
}


def unpacked(folder: str, source: Path, word: str) -> str:
    """Returns the path of a plain copy if the word names a file of the source, and else the word."""
    packed = source / f"{word}.gz"
    if not packed.exists():
        return word
    Path(folder, word).write_bytes(gzip.decompress(packed.read_bytes()))
    return str(Path(folder, word))


def real(folder: str, options: Namespace) -> None:
    if not installed(["highs"]):
        print("\nreal is left out: highs is not on the PATH", file=sys.stderr)
        return
    source = options.corpus / "real"
    grid = Path(unpacked(folder, source, "scigrid.lp"))
    commands = {"HiGHS": ["highs", grid]}
    for question in QUESTIONS:
        commands[question] = [ELLCERT, *(unpacked(folder, source, word) for word in question.split()), "--json"]
    runs = in_turn(commands, options.rounds, options.limit)
    check("highs", grid, verdict("highs", runs["HiGHS"]), "feasible")
    header("question", "cost", "over HiGHS's optimum of scigrid")
    row("HiGHS on scigrid.lp", cost(runs["HiGHS"]), 1)
    for question, is_right in QUESTIONS.items():
        run = runs[question]
        if run.finished and not is_right(run.results()[-1]):
            sys.exit(f"ellcert {question} did not end well: {run.output[:500]}")
        row(question, cost(run), f"{run.seconds / runs['HiGHS'].seconds:.2f}")
