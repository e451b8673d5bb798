#!/usr/bin/env python3
"""The default search decides both dense families at the paper's 16 sizes, without a simplex pivot and in 2 GB."""

import tempfile
from pathlib import Path

from checks import Tally, ellcert

MOST_STEPS = 25

tally = Tally("families")
steps = []
with tempfile.TemporaryDirectory() as folder:
    file = Path(folder, "model.mps")
    for n in (60, 125, 250, 500):
        for m in (n * 14 // 10, n * 2, n * 28 // 10, n * 4):
            for family in ("feasible", "infeasible"):
                file.unlink(missing_ok=True)
                ellcert("generate", family, "--n", n, "--m", m, "--seed", n + m, "--output", file)
                _, (result,) = ellcert("solve", file, heap="2g")
                steps.append(result["iterations"])
                holds = (result["verdict"], result["decidedBy"]) == (family, "ellipsoid") and steps[-1] <= MOST_STEPS
                tally.check(holds, f"{family} {n} x {m}: {result}")
print(f"{min(steps)} to {max(steps)} steps")
tally.close()
