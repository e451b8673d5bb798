#!/usr/bin/env python3
"""The least repair of each infeasible Netlib model costs what Clp finds for the elastic program, and mends the model.

The planted faults of the planning models are named by explain, and mended by repair.
"""

import json
import re
import tempfile
from fractions import Fraction
from math import inf
from pathlib import Path

from checks import ROOT, Tally, corpus, dump, ellcert, has_corpus, run, write_planning_model

TOLERANCE = 1e-6
MOST_LINES = 50


def elastic(read):
    """Returns the elastic program as free MPS: each finite side or bound is a row, and its violation costs 1 a unit."""
    bounds = [{**variable, "terms": {str(j): "1"}} for j, variable in enumerate(read["variables"])]
    rows, sides, columns = [], [], {f"x{j}": [] for j in range(len(read["variables"]))}
    for constraint in read["rows"] + bounds:
        for kind, side, sign in (("G", constraint["lower"], 1), ("L", constraint["upper"], -1)):
            if abs(float(side)) < inf:
                name = f"r{len(rows)}"
                rows.append(f" {kind} {name}")
                sides.append(f" rhs {name} {float(side)!r}")
                columns[f"s{name}"] = [("cost", 1), (name, sign)]
                for j, value in constraint["terms"].items():
                    columns[f"x{j}"].append((name, float(value)))
    entries = [f" {column} {row} {value!r}" for column, terms in columns.items() for row, value in terms]
    free = [f" FR bnd {column}" for column, terms in columns.items() if terms and column.startswith("x")]
    lines = ["NAME elastic FREE", "ROWS", " N cost", *rows, "COLUMNS", *entries, "RHS", *sides, "BOUNDS", *free]
    return "\n".join([*lines, "ENDATA", ""])


def check_mends(tally, name, model, folder, *options):
    """Repairs the model, and checks the mended file and the certificate. Returns the JSON, or None on failure."""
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
    models = corpus("netlib-infeas/")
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
    for family, size, demand, capacity in (("grid", 168, "balance(", "co2_cap"), ("supply", 10, "demand(", "hours(")):
        # The fault "peak" raises a few demands above 4000. Each must be in one conflict of its own.
        write_planning_model(model, family, size, "peak")
        sides = dict(re.findall(r"^ rhs (\S+) (\S+)$", model.read_text(), re.M))
        planted = {row for row, side in sides.items() if row.startswith(demand) and float(side) > 4000}
        _, (result,) = ellcert("explain", model, "--all")
        named = [sorted(planted & {member.get("row") for member in conflict}) for conflict in result["conflicts"]]
        expected = [[row] for row in sorted(planted)]
        tally.check(planted and sorted(named) == expected, f"{family} peak: {planted} against {named}")
        # The fault "cap" makes a capacity too small. The explanation must be short, and lead with that capacity.
        write_planning_model(model, family, size, "cap")
        lines = run(ROOT / "ellcert", "explain", model)[1].splitlines()
        tally.check(len(lines) <= MOST_LINES and lines[1].startswith(capacity), f"{family} cap: {lines}")
        if result := check_mends(tally, f"{family} cap", model, folder, "--only", capacity + "*"):
            moved = [change["row"] for change in result["changes"]]
            tally.check(all(row.startswith(capacity) for row in moved), f"{family} cap: {moved}")
    # The fault "gap" gives one hour a demand that no whole choice of units meets. Only that hour may be blamed.
    write_planning_model(model, "commit", 168, "gap")
    (odd_hour,) = re.findall(r"^ rhs demand\((h\d+)\) 260$", model.read_text(), re.M)
    _, (result,) = ellcert("explain", model, "--integer")
    names = [member.get("row") or member["variable"] for member in result["conflict"]] + result["integers"]
    tally.check(names and all(name.endswith(odd_hour + ")") for name in names), f"commit gap: {names}")
    check_mends(tally, "commit gap", model, folder, "--only", "demand*")


tally = Tally("repairs")
with tempfile.TemporaryDirectory() as scratch:
    if has_corpus("the repairs of Netlib's models"):
        netlib(tally, scratch)
    planning(tally, scratch)
tally.close()
