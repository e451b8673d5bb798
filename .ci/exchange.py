#!/usr/bin/env python3
"""viprchk accepts our VIPR proofs, and four solvers read our model files and reach the right verdict."""

import re
import shutil
import tempfile
from pathlib import Path

from checks import CORPUS, ROOT, Tally, corpus, ellcert, has_corpus, run, viprchk_objection

# Debian packages neither of these.
ABSENT = [tool for tool in ("viprchk", "soplex") if not shutil.which(tool)]
NAMES_WITH_BLANKS = CORPUS / "netlib" / "forplan.mps.gz"


def check_vipr(tally: Tally, model: Path, scratch: Path) -> None:
    proof = scratch / "proof.vipr"
    proof.unlink(missing_ok=True)
    code, results = ellcert("solve", model, "--vipr", proof)
    found = viprchk_objection(proof) if code == 0 else f"ellcert gave {results}"
    tally.check(not found, f"viprchk on {model.name}: {found}")


def check_readers(tally: Tally, family: str, file: Path) -> None:
    ellcert("generate", family, "--n", 8, "--m", 20, "--output", file)
    is_lp = file.suffix == ".lp"
    # Each entry has a command, and what it prints for a feasible and for an infeasible model.
    peers = [
        (["esolver", "-L", file] if is_lp else ["esolver", file], "Problem Solved Exactly", "Problem Is Infeasible"),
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
    public = corpus() if has_corpus("the proofs about public models") else []
    models = [row["file"] for row in public if row["tier"] == "first" and ".mps" in row["path"]]
    with tempfile.TemporaryDirectory() as scratch:
        if "viprchk" not in ABSENT:
            for model in [*models, *[NAMES_WITH_BLANKS] * bool(public), *sorted((ROOT / "examples").glob("*.lp"))]:
                check_vipr(tally, model, Path(scratch))
        for family in ("feasible", "infeasible"):
            for name in ("model.mps", "model.lp"):
                check_readers(tally, family, Path(scratch) / name)
    for tool in ABSENT:
        print(f"left out: the checks with {tool}, which is not on the PATH")
    tally.close()


main()
