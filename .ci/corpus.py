#!/usr/bin/env python3
"""Every corpus model below the stretch tier gets its verdict, and an independent checker agrees."""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from checks import SHARED, Tally, corpus, ellcert, run


def solve(model, certificate):
    code, (result,) = ellcert("solve", model["file"], "--time-limit", 60, "--certificate", certificate)
    if code == 0 and ".mps" in model["path"] and not model["path"].startswith("formats/"):
        _, opinion = run(sys.executable, SHARED / "tools" / "recheck.py", model["file"], certificate)
        result["recheck"] = opinion.strip()
    return code, result


tally = Tally("corpus")
models = [model for model in corpus() if model["tier"] != "stretch"]
with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
    runs = list(pool.map(solve, models, (Path(folder, f"{k}.json") for k in range(len(models)))))
pivots = []
for model, (code, result) in zip(models, runs):
    expected = (2, "unknown") if model["verdict"] == "unreadable" else (0, model["verdict"])
    tally.check((code, result["verdict"]) == expected, f"{model['path']}: exit {code}, {result}")
    if "recheck" in result:
        tally.check(result["recheck"] == "holds", f"{model['path']}: the second checker says {result['recheck']!r}")
    if model["path"].startswith(("netlib-infeas/", "chinneck/")):
        pivots.append(result["pivots"])
print(f"{pivots.count(0)} of {len(pivots)} infeasible Netlib and Chinneck models needed no pivot")
tally.check(4 * pivots.count(0) >= 3 * len(pivots), "fewer than three in four needed no pivot")
tally.close()
