#!/usr/bin/env python3
"""The least repair of each infeasible Netlib model costs what Clp finds for the elastic program, and mends the model.

The planted faults of the planning models are named by explain, and mended by repair.
"""

import json
import re
import sys
import tempfile
from fractions import Fraction
from math import inf
from pathlib import Path

from checks import ROOT, SHARED, Tally, corpus, dump, ellcert, run

TOLERANCE = 1e-6
MOST_LINES = 50


def elastic(read):
    """Returns free MPS in which every finite side of a row or a bound is a row, with a variable that pays for a miss."""
    slabs = [*read["rows"], *({**bounds, "terms": {str(j): "1"}} for j, bounds in enumerate(read["variables"]))]
    rows, sides, columns = [], [], {f"x{j}": [] for j in range(len(read["variables"]))}
    for slab in slabs:
        for kind, side, sign in (("G", slab["lower"], 1), ("L", slab["upper"], -1)):
            if abs(float(side)) < inf:
                name = f"r{len(rows)}"
                rows.append(f" {kind} {name}")
                sides.append(f" rhs {name} {float(side)!r}")
                columns[f"s{name}"] = [("cost", 1), (name, sign)]
                for j, value in slab["terms"].items():
                    columns[f"x{j}"].append((name, float(value)))
    entries = [f" {column} {row} {value!r}" for column, terms in columns.items() for row, value in terms]
    free = [f" FR bnd {column}" for column, terms in columns.items() if terms and column.startswith("x")]
    return "\n".join(
        [
            "NAME elastic FREE",
            "ROWS",
            " N cost",
            *rows,
            "COLUMNS",
            *entries,
            "RHS",
            *sides,
            "BOUNDS",
            *free,
            "ENDATA",
            "",
        ]
    )


def check_mends(tally, name, model, folder, *options):
    mended, proof = Path(folder, "mended.mps"), Path(folder, "repair.json")
    code, (result,) = ellcert(
        "repair", model, "--output", mended, "--certificate", proof, "--time-limit", 120, *options
    )
    if tally.check(code == 0 and result["changes"], f"{name}: {result.get('reason')}"):
        tally.check(ellcert("solve", mended, "--integer", "--expect", "feasible")[0] == 0, f"{name} is not mended")
        tally.check(ellcert("verify", model, proof)[0] == 0, f"{name}: the certificate is invalid")
        return result
    return None


def netlib(tally, folder):
    models = [model for model in corpus() if model["path"].startswith("netlib-infeas/")]
    program = Path(folder, "elastic.mps")
    for model, line in zip(models, dump(*(model["file"] for model in models)), strict=True):
        if result := check_mends(tally, model["path"], model["file"], folder):
            program.write_text(elastic(json.loads(line)))
            _, output = run("clp", program, "-primalT", "1e-9", "-dualT", "1e-9", "-solve")
            peer = float(re.search(r"Optimal objective (\S+)", output)[1])
            for end in ("lower", "cost"):
                ours = float(Fraction(result[end]))
                tally.check(abs(ours - peer) <= TOLERANCE * max(1, peer), f"{model['path']}: {end} {ours}, Clp {peer}")


def planning(tally, folder):
    model = Path(folder, "model.mps")

    def write(*kind):
        run(sys.executable, SHARED / "tools" / "planning.py", *kind, 11, model)

    for family, size, demand, capacity in (("grid", 168, "balance(", "co2_cap"), ("supply", 10, "demand(", "hours(")):
        write(family, size, "peak")
        sides = dict(re.findall(r"^ rhs (\S+) (\S+)$", model.read_text(), re.M))
        planted = {row for row, side in sides.items() if row.startswith(demand) and float(side) > 4000}
        _, (result,) = ellcert("explain", model, "--all")
        named = [sorted(planted & {member.get("row") for member in conflict}) for conflict in result["conflicts"]]
        tally.check(sorted(named) == [[row] for row in sorted(planted)], f"{family} peak: {planted} against {named}")
        write(family, size, "cap")
        lines = run(ROOT / "ellcert", "explain", model)[1].splitlines()
        tally.check(len(lines) <= MOST_LINES and lines[1].startswith(capacity), f"{family} cap: {lines}")
        if result := check_mends(tally, f"{family} cap", model, folder, "--only", capacity + "*"):
            moved = [change["row"] for change in result["changes"]]
            tally.check(all(row.startswith(capacity) for row in moved), f"{family} cap: {moved}")
    write("commit", 168, "gap")
    (odd_hour,) = re.findall(r"^ rhs demand\((h\d+)\) 260$", model.read_text(), re.M)
    _, (result,) = ellcert("explain", model, "--integer")
    names = [member.get("row") or member["variable"] for member in result["conflict"]] + result["integers"]
    tally.check(names and all(name.endswith(odd_hour + ")") for name in names), f"commit gap: {names}")
    check_mends(tally, "commit gap", model, folder, "--only", "demand*")


tally = Tally("repairs")
with tempfile.TemporaryDirectory() as scratch:
    netlib(tally, scratch)
    planning(tally, scratch)
tally.close()
