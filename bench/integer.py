"""The suites on models with integers, and on checking their proofs."""

import shutil
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path

import inputs
from solvers import ELLCERT, measure, our_verdict
from tables import check, cost, header, row

LIMIT = 60
LONG_PROOFS = ("bell3a.mps.gz", "mod008.mps.gz", "vpm2.mps.gz")


def integers(folder, options):
    header("integer model", "verdict", "nodes", "ellcert", "of which the check", "exact SCIP, from the index")
    proved, tried = Counter(), Counter()
    for entry in inputs.listed(options.corpus / "integer" / "index.tsv"):
        model = options.corpus / "integer" / entry["path"]
        command = ["solve", "--integer"] if entry["verdict"] == "infeasible" else ["optimize"]
        run = measure([ELLCERT, *command, "--json", "--time-limit", LIMIT, model])
        (result,) = run.results()
        known = result["verdict"] != "unknown"
        check("ellcert", model, our_verdict(result), entry["verdict"])
        if known and entry["optimum"] and Fraction(result["objective"]) != Fraction(entry["optimum"]):
            sys.exit(f"ellcert has the optimum {result['objective']} for {model.name}")
        proved[entry["verdict"]] += known
        tried[entry["verdict"]] += 1
        bounds = " to ".join(f"{float(Fraction(result[end])):.6g}" for end in ("lower", "upper") if result.get(end))
        verdict = result["verdict"] if known or not bounds else f"unknown, {bounds}"
        name = entry["path"].rsplit(".", 2)[0]
        row(name, verdict, result["nodes"], cost(run), f"{result['seconds']['verify']:.1f} s", entry["scip_seconds"])
    for verdict, total in tried.items():
        print(f"\n{proved[verdict]} of {total} are proved {verdict}.")


def proofs(folder, options):
    if not shutil.which("viprchk"):
        print("\nproofs is left out: viprchk is not on the PATH", file=sys.stderr)
        return
    header("our proof", "VIPR file", "ellcert verify, in a heap of 64 MB", "viprchk", "ours over viprchk")
    for name in LONG_PROOFS:
        proof = Path(folder, f"{name}.vipr")
        measure([ELLCERT, "optimize", options.corpus / "integer" / name, "--vipr", proof])
        ours, peer = measure([ELLCERT, "verify", "--json", proof], heap="64m"), measure(["viprchk", proof])
        check("ellcert", proof, ours.results()[0]["verdict"], "optimal")
        check("viprchk", proof, "optimal" if "Successfully" in peer.output else "invalid", "optimal")
        size = f"{proof.stat().st_size / 1e6:.0f} MB"
        row(name.split(".")[0], size, cost(ours), cost(peer), f"{ours.seconds / peer.seconds:.2f}")
        proof.unlink()
