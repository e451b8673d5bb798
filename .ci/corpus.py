#!/usr/bin/env python3
"""Every public model outside the "stretch" tier gets its known verdict.

An independent checker must accept the certificates of the MPS models, except for those that test the readers.
"""

import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from checks import Tally, certificate_objection, corpus, ellcert


def solve(model, certificate):
    code, (result,) = ellcert("solve", model["file"], "--time-limit", 60, "--certificate", certificate)
    if code == 0 and ".mps" in model["path"] and not model["path"].startswith("formats/"):
        result["objection"] = certificate_objection(model["file"], certificate)
    return code, result


tally = Tally("corpus")
models = [model for model in corpus() if model["tier"] != "stretch"]
with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
    runs = list(pool.map(solve, models, (Path(folder, f"{k}.json") for k in range(len(models)))))
pivots = []
for model, (code, result) in zip(models, runs):
    expected = (2, "unknown") if model["verdict"] == "unreadable" else (0, model["verdict"])
    tally.check((code, result["verdict"]) == expected, f"{model['path']}: exit {code}, {result}")
    if "objection" in result:
        tally.check(not result["objection"], f"{model['path']}: {result['objection']}")
    if model["path"].startswith(("netlib-infeas/", "chinneck/")):
        pivots.append(result["pivots"])
print(f"{pivots.count(0)} of {len(pivots)} infeasible Netlib and Chinneck models needed no pivot")
tally.check(pivots and 4 * pivots.count(0) >= 3 * len(pivots), "fewer than three in four needed no pivot")
tally.close()
