#!/usr/bin/env python3
"""Planning models get their verdicts, with certificates that stay small and that an independent checker accepts."""

import tempfile
from pathlib import Path

from checks import Tally, certificate_objection, ellcert, write_planning_model

# A certificate may be this many times as large as its model.
MOST_GROWTH = 5

tally = Tally("planning")
with tempfile.TemporaryDirectory() as folder:
    model, proof = Path(folder, "model.mps"), Path(folder, "proof.json")
    for family, size in (("grid", 168), ("supply", 20)):
        for fault in ("none", "peak", "cap"):
            name = f"{family} {size} {fault}"
            write_planning_model(model, family, size, fault)
            _, (result,) = ellcert("solve", model, "--time-limit", 60, "--certificate", proof)
            if tally.check(result["verdict"] == ("feasible" if fault == "none" else "infeasible"), f"{name}: {result}"):
                tally.check(proof.stat().st_size <= MOST_GROWTH * model.stat().st_size, f"{name}: a long certificate")
                objection = certificate_objection(model, proof)
                tally.check(not objection, f"{name}: {objection}")
tally.close()
