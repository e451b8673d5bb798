#!/usr/bin/env python3
"""Public integer models get their verdicts, other checkers accept the proofs, and we check other solvers' proofs."""

import csv
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path

from checks import SHARED, Tally, ellcert, run

MODELS = SHARED / "corpus" / "integer"
PROOFS = SHARED / "formats" / "vipr"
TIERS = ("first", "all") if "--all" in sys.argv else ("first",)


def opinions(model, proof):
    """Returns what the other checkers have against a proof. The second one reads no LP format."""
    code, output = run(sys.executable, SHARED / "tools" / "recheck_vipr.py", proof, *[model] * (".mps" in model.name))
    complaints = [output] * (code != 0)
    if shutil.which("viprchk") and "Successfully" not in (output := run("viprchk", proof)[1]):
        complaints.append(output[-300:])
    return complaints


def public_models(tally, folder, pool):
    with open(MODELS / "index.tsv", encoding="utf-8") as index:
        rows = [row for row in csv.DictReader(index, delimiter="\t") if row["tier"] in TIERS]
    pending = []
    for row in rows:
        model, proof = MODELS / row["path"], Path(folder, row["path"] + ".vipr")
        command = ["solve", "--integer"] if row["verdict"] == "infeasible" else ["optimize"]
        _, (result,) = ellcert(*command, model, "--time-limit", 120, "--vipr", proof)
        agrees = not row["optimum"] or Fraction(result["objective"] or "0") == Fraction(row["optimum"])
        if tally.check(result["verdict"] == row["verdict"] and agrees, f"{row['path']}: {result}"):
            pending.append((model, pool.submit(opinions, model, proof)))
    for model, complaints in pending:
        tally.check(not complaints.result(), f"{model.name}: {complaints.result()}")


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
    for hours in (168, 1000):
        for fault, expected in (("none", "feasible"), ("gap", "infeasible")):
            model, proof = Path(folder, "commit.mps"), Path(folder, "commit.vipr")
            run(sys.executable, SHARED / "tools" / "planning.py", "commit", hours, fault, 11, model)
            _, (result,) = ellcert("solve", "--integer", model, "--time-limit", 120, "--vipr", proof)
            name = f"commit {hours} {fault}"
            if tally.check(result["verdict"] == expected, f"{name}: {result}"):
                tally.check(not (complaints := opinions(model, proof)), f"{name}: {complaints}")
            if fault == "gap":
                demands = proof.read_text().count("\ndemand(")
                tally.check(demands <= 2 and proof.stat().st_size < 50_000, f"{name}: the proof is not about one hour")


def main():
    tally = Tally("integers")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as pool:
        public_models(tally, folder, pool)
        other_solvers_proofs(tally)
        unit_commitment(tally, folder)
    tally.close()


main()
