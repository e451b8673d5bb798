#!/usr/bin/env python3
"""Public integer models get their verdicts, other checkers accept the proofs, and we check other solvers' proofs."""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

from checks import CORPUS, SHARED, Tally, ellcert, has_corpus, table, vipr_objection, write_planning_model

MODELS = CORPUS / "integer"
PROOFS = SHARED / "formats" / "vipr"
TIERS = ("first", "all") if "--all" in sys.argv else ("first",)


def public_models(tally, folder, pool):
    rows = [row for row in table(MODELS / "index.tsv") if row["tier"] in TIERS]
    pending = []
    for row in rows:
        model, proof = MODELS / row["path"], Path(folder, row["path"] + ".vipr")
        command = ["solve", "--integer"] if row["verdict"] == "infeasible" else ["optimize"]
        _, (result,) = ellcert(*command, model, "--time-limit", 120, "--vipr", proof)
        agrees = result["verdict"] == row["verdict"]
        if agrees and row["optimum"]:
            agrees = Fraction(result["objective"]) == Fraction(row["optimum"])
        if tally.check(agrees, f"{row['path']}: {result}"):
            pending.append((model, pool.submit(vipr_objection, model, proof)))
    for model, objection in pending:
        tally.check(not objection.result(), f"{model.name}: {objection.result()}")


def other_solvers_proofs(tally):
    for proof in sorted((PROOFS / "scip").iterdir()):
        (model,) = MODELS.glob(proof.name.removesuffix("vipr.gz") + "*")
        tally.check(ellcert("verify", model, proof)[0] == 0, f"{proof.name} is not accepted for its model")
        tally.check(ellcert("verify", MODELS / "bell5.mps.gz", proof)[0] == 1, f"{proof.name} passes for another")
    for proof in sorted((PROOFS / "public").iterdir()):
        tally.check(ellcert("verify", proof)[0] == 0, f"{proof.name} is not accepted")
    for proof in sorted((PROOFS / "false").iterdir()):
        code, (result,) = ellcert("verify", proof)
        tally.check(code == 1 and "step" in result, f"{proof.name}: {result}")


def unit_commitment(tally, folder):
    """The fault "gap" makes the demand of one hour impossible to meet, so the proof should be about that hour."""
    for hours in (168, 1000):
        for fault, expected in (("none", "feasible"), ("gap", "infeasible")):
            model, proof = Path(folder, "commit.mps"), Path(folder, "commit.vipr")
            write_planning_model(model, "commit", hours, fault)
            _, (result,) = ellcert("solve", "--integer", model, "--time-limit", 120, "--vipr", proof)
            name = f"commit {hours} {fault}"
            if not tally.check(result["verdict"] == expected, f"{name}: {result}"):
                continue
            objection = vipr_objection(model, proof)
            tally.check(not objection, f"{name}: {objection}")
            if fault == "gap":
                demands, size = proof.read_text().count("\ndemand("), proof.stat().st_size
                tally.check(1 <= demands <= 2 and size < 50_000, f"{name}: {demands} demand rows in {size} bytes")


def main():
    tally = Tally("integers")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as pool:
        if has_corpus("the public integer models and their proofs"):
            public_models(tally, folder, pool)
            other_solvers_proofs(tally)
        unit_commitment(tally, folder)
    tally.close()


main()
