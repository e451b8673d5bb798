#!/usr/bin/env python3
"""Other tools accept what we write: viprchk our proofs, and four solvers our model files."""

import re
import shutil
import tempfile
from pathlib import Path

from checks import ROOT, SHARED, Tally, corpus, ellcert, run

# Debian packages neither of these.
ABSENT = [tool for tool in ("viprchk", "soplex") if not shutil.which(tool)]
NAMES_WITH_BLANKS = SHARED / "corpus" / "netlib" / "forplan.mps.gz"


def check_vipr(tally: Tally, model: Path, scratch: Path) -> None:
    proof = scratch / "proof.vipr"
    proof.unlink(missing_ok=True)
    code, output = ellcert("solve", model, "--vipr", proof)
    if code == 0:
        code, output = run("viprchk", proof)
    tally.check(code == 0 and "Successfully" in output, f"viprchk on {model.name}: {output}")


def check_readers(tally: Tally, family: str, file: Path) -> None:
    ellcert("generate", family, "--n", 8, "--m", 20, "--output", file)
    is_lp = file.suffix == ".lp"
    peers = [
        (["esolver", *["-L"] * is_lp, file], "Problem Solved Exactly", "Problem Is Infeasible"),
        (["clp", file, "-solve"], "Optimal objective", "PrimalInfeasible|Primal infeasible"),
        (["glpsol", "--lp" if is_lp else "--freemps", file], "OPTIMAL", "NO PRIMAL FEASIBLE"),
        (["soplex", file], r"\[optimal\]", r"\[infeasible\]"),
    ]
    for command, feasible, infeasible in peers:
        if command[0] in ABSENT:
            continue
        _, output = run(*command)
        agrees = re.search(feasible if family == "feasible" else infeasible, output) is not None
        tally.check(agrees, f"{command[0]} on {family} {file.name}: {output}")


def main() -> None:
    tally = Tally("exchange")
    first = [row["file"] for row in corpus() if row["tier"] == "first" and ".mps" in row["path"]]
    with tempfile.TemporaryDirectory() as scratch:
        if "viprchk" not in ABSENT:
            for model in [*first, NAMES_WITH_BLANKS, *sorted((ROOT / "examples").glob("*.lp"))]:
                check_vipr(tally, model, Path(scratch))
        for family in ("feasible", "infeasible"):
            for name in ("model.mps", "model.lp"):
                check_readers(tally, family, Path(scratch) / name)
    for tool in ABSENT:
        print(f"left out: the checks with {tool}, which is not on the PATH")
    tally.close()


main()
