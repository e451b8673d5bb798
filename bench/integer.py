"""The suites on models with integers, and on checking their proofs."""

import re
import shutil
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path

import inputs
from solvers import ELLCERT, measure, our_verdict
from tables import check, cost, header, row

LONG_PROOFS = ("bell3a.mps.gz", "mod008.mps.gz", "vpm2.mps.gz")


def ellcert_decides(model, entry, limit):
    """Returns the run if it ended with the listed verdict and optimum, and None if it ran out of time."""
    command = ["solve", "--integer"] if entry["verdict"] == "infeasible" else ["optimize"]
    run = measure([ELLCERT, *command, "--json", model], limit)
    if not run.finished:
        return None
    (result,) = run.results()
    check("ellcert", model, our_verdict(result), entry["verdict"])
    if result["verdict"] == "unknown":
        return None
    if entry["optimum"] and Fraction(result["objective"]) != Fraction(entry["optimum"]):
        sys.exit(f"ellcert has the optimum {result['objective']} for {model.name}")
    return run


def scip_decides(model, entry, limit):
    """Does the same for SCIP in its exact mode. It is not asked for a certificate, which would only slow it down."""
    run = measure(["scip", "-c", "set exact enable TRUE", "-c", f"read {model}", "-c", "optimize", "-c", "quit"], limit)
    if not run.finished:
        return None
    if "exact/enable = TRUE" not in run.output:
        sys.exit("the scip on the PATH has no exact mode")
    status = re.search(r"problem is solved \[(\w+)", run.output)
    found = status[1] if status else "nothing"
    optimum = re.search(r"Exact Primal Bound *: (\S+)", run.output)
    if found == "optimal" and entry["optimum"] and Fraction(optimum[1]) != Fraction(entry["optimum"]):
        found = f"optimal at {optimum[1]}"
    check("exact SCIP", model, found, entry["verdict"])
    return run if found == entry["verdict"] else None


def integers(folder, options):
    solvers = {"ellcert": ellcert_decides} | ({"exact SCIP": scip_decides} if shutil.which("scip") else {})
    header("integer model", "verdict", *solvers)
    decided, tried = Counter(), Counter()
    for entry in inputs.listed(options.corpus / "integer" / "index.tsv"):
        model = options.corpus / "integer" / entry["path"]
        runs = {name: decide(model, entry, options.limit) for name, decide in solvers.items()}
        tried[entry["verdict"]] += 1
        decided.update((name, entry["verdict"]) for name, run in runs.items() if run)
        cells = (cost(run) if run else "not decided" for run in runs.values())
        row(entry["path"].rsplit(".", 2)[0], entry["verdict"], *cells)
    for verdict, total in tried.items():
        row(f"decided, of {total}", verdict, *(decided[name, verdict] for name in solvers))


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
