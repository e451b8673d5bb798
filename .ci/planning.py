#!/usr/bin/env python3
"""Planning models get their verdicts with certificates of about their size, which an independent checker accepts."""

import sys
import tempfile
from pathlib import Path

from checks import SHARED, Tally, ellcert, run

MOST_GROWTH = 5

tally = Tally("planning")
with tempfile.TemporaryDirectory() as folder:
    model, proof = Path(folder, "model.mps"), Path(folder, "proof.json")
    for family, size in (("grid", 168), ("supply", 20)):
        for fault in ("none", "peak", "cap"):
            name = f"{family} {size} {fault}"
            run(sys.executable, SHARED / "tools" / "planning.py", family, size, fault, 11, model)
            _, (result,) = ellcert("solve", model, "--time-limit", 60, "--certificate", proof)
            if tally.check(result["verdict"] == ("feasible" if fault == "none" else "infeasible"), f"{name}: {result}"):
                tally.check(proof.stat().st_size <= MOST_GROWTH * model.stat().st_size, f"{name}: a long certificate")
                _, opinion = run(sys.executable, SHARED / "tools" / "recheck.py", model, proof)
                tally.check(opinion.strip() == "holds", f"{name}: the second checker says {opinion!r}")
tally.close()
