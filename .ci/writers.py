#!/usr/bin/python3
"""GLPK, CBC, lp_solve and PuLP write seeded models with awkward names. ellcert must read each as it was meant,
or else warn or refuse. Rows, bounds, integrality and the objective are compared.

Usage: writers.py [MODELS [SEED]]. It runs on Debian's own Python, which is the one that has PuLP.
"""

import collections
import json
import random
import sys
import tempfile
from dataclasses import dataclass
from math import inf
from pathlib import Path

import pulp
from checks import Tally, dump, run

KEYWORDS = """end End END bin binary binaries gen general generals Generals int integer semi semis sos sos1 S1 pwl
pwlobj scenario st ST s.t. subject such to min max minimize Maximize bound bounds Bounds free Free inf Inf infinity
lazy user cons RHS RANGES BOUNDS ENDATA ROWS COLUMNS NAME MARKER BND UP FR N""".split()
ODD_NAMES = """d D e E d1 e1 E2 D3x ex x x.1 x_1 x(1,2) x[3] #n p$ @q ~r a&b a/b a-b a;b a,b a? {s} _u 2x größe
R1 x1""".split()
BOUNDS = [(0, inf), (-inf, inf), (-inf, 5), (-inf, -2), (-3, inf), (2, inf), (0, 1), (0, 7), (-4, -1), (3, 3), (0, 0)]

# The kinds of file that the four tools write, by the end of their names.
WRITERS = "cbc.lp cbc.mps glpk-free.mps glpk.lp glpk.mps lp_solve.mps pulp.lp pulp.mps".split()

# This share of each kind must be read right. Without it, a reader that refused every file would pass.
LEAST_SHARE_READ = 0.9


@dataclass
class Meaning:
    """A model as meant. Variable j has the coefficient j + 1 in the first row, which identifies it if it is renamed."""

    names: list
    bounds: list
    integer: list
    costs: list
    rows: list  # Each is (name, {variable: coefficient}, lower side, upper side).


def draw(rng):
    names = rng.sample(KEYWORDS, rng.randint(1, 3)) + rng.sample(ODD_NAMES, rng.randint(1, 2))
    rng.shuffle(names)
    rows = [("tag", {j: j + 1 for j in range(len(names))}, -inf, 1000)]
    for name in rng.sample(KEYWORDS + ODD_NAMES, rng.randint(1, 3)):
        columns = rng.sample(range(len(names)), rng.randint(1, len(names)))
        side = rng.choice([-6, 0, 2.5, 40])
        sides = rng.choice([(side, inf), (-inf, side), (side, side), (side, side + 4)])
        rows.append((name, {j: rng.choice([1, 1, -1, 2, -3, 0.25]) for j in columns}, *sides))
    costs = [rng.choice([0, 1, 1, -2]) for _ in names]
    return Meaning(names, [rng.choice(BOUNDS) for _ in names], [rng.random() < 0.5 for _ in names], costs, rows)


def plain_mps(model):
    """Returns free MPS that leaves nothing to a convention, as the solvers' input."""
    lines = ["NAME plain FREE", "ROWS", " N cost"]
    lines += [f" {'E' if low == high else 'G' if high == inf else 'L'} {name}" for name, _, low, high in model.rows]
    lines.append("COLUMNS")
    for j, name in enumerate(model.names):
        entries = [f" {name} cost {model.costs[j]}"]
        entries += [f" {name} {row} {terms[j]}" for row, terms, _, _ in model.rows if j in terms]
        lines += [" m 'MARKER' 'INTORG'", *entries, " m 'MARKER' 'INTEND'"] if model.integer[j] else entries
    lines += ["RHS", *(f" set {name} {low if high == inf else high}" for name, _, low, high in model.rows), "RANGES"]
    lines += [f" set {name} {high - low}" for name, _, low, high in model.rows if 0 < high - low < inf]
    lines.append("BOUNDS")
    for name, (low, high) in zip(model.names, model.bounds):
        if (low, high) == (-inf, inf):
            lines.append(f" FR set {name}")
        else:
            lines.append(f" MI set {name}" if low == -inf else f" LO set {name} {low}")
            lines.append(f" PL set {name}" if high == inf else f" UP set {name} {high}")
    return "\n".join([*lines, "ENDATA", ""])


def write_with_pulp(model, stem):
    problem = pulp.LpProblem("plan", pulp.LpMinimize)
    variables = [
        pulp.LpVariable(
            name, *(None if abs(end) == inf else end for end in bounds), "Integer" if whole else "Continuous"
        )
        for name, bounds, whole in zip(model.names, model.bounds, model.integer)
    ]
    problem += pulp.lpSum(cost * variable for cost, variable in zip(model.costs, variables) if cost)
    for name, terms, low, high in model.rows:
        total = pulp.lpSum(value * variables[j] for j, value in terms.items())
        if low == high:
            problem += total == low, name
        if -inf < low < high:
            problem += total >= low, name
        if low < high < inf:
            problem += total <= high, f"{name}_2" if low > -inf else name
    problem.writeLP(f"{stem}.pulp.lp")
    problem.writeMPS(f"{stem}.pulp.mps")


def write_with_solvers(model, stem):
    source = Path(f"{stem}.source")
    source.write_text(plain_mps(model), encoding="utf-8")
    forms = ["--wlp", f"{stem}.glpk.lp", "--wmps", f"{stem}.glpk.mps", "--wfreemps", f"{stem}.glpk-free.mps"]
    run("glpsol", "--freemps", source, "--check", *forms)
    run("lp_solve", "-fmps", source, "-parse_only", "-wfmps", f"{stem}.lp_solve.mps")
    run("cbc", "-import", source, "-presolve", "off", "-export", f"{stem}.cbc.lp", "-export", f"{stem}.cbc.mps")


def half_spaces(rows):
    """Returns the rows as a set of inequalities, so that their order and the splitting of ranges do not count."""
    found = set()
    for terms, low, high in rows:
        for sign, side in ((1, high), (-1, -low)):
            if side < inf:
                found.add((frozenset((j, sign * value) for j, value in terms.items()), side))
    return found


def positions(model, read):
    """Maps each variable as read to the one that was meant. Returns None if the row that identifies them is wrong."""
    tags = [row["terms"] for row in read["rows"] if float(row["upper"]) == 1000]
    if len(tags) != 1 or sorted(map(float, tags[0].values())) != sorted(model.rows[0][1].values()):
        return None
    return {int(j): int(float(value)) - 1 for j, value in tags[0].items()}


def has_the_constraints(model, read):
    """Returns whether ellcert's reading has the rows, bounds and integers of the model, under any names."""
    rows = [
        ({int(j): float(value) for j, value in row["terms"].items()}, float(row["lower"]), float(row["upper"]))
        for row in read["rows"]
    ]
    bounds = [(float(variable["lower"]), float(variable["upper"])) for variable in read["variables"]]
    meant = positions(model, read)
    if meant is None:
        return False
    for j, k in meant.items():
        # CBC leaves out that a variable is integer when it is fixed at a whole number.
        fixed = bounds[j][0] == bounds[j][1]
        if bounds[j] != model.bounds[k] or not fixed and read["variables"][j]["integer"] != model.integer[k]:
            return False
    projected = []
    for terms, low, high in rows:
        # GLPK writes a ranged row as an equation with an extra bounded variable, which is eliminated here.
        for j in terms.keys() - meant.keys():
            ends = [terms[j] * end for end in bounds[j]]
            low, high = low - max(ends), high - min(ends)
        projected.append(({meant[j]: value for j, value in terms.items() if j in meant}, low, high))
    return half_spaces(projected) == half_spaces(row[1:] for row in model.rows)


def has_the_objective(model, read):
    """A writer may add a variable that is fixed at zero, as PuLP does to fill an empty objective."""
    meant = positions(model, read)
    costs = {
        meant.get(int(j)): float(value)
        for j, value in read["costs"].items()
        if int(j) in meant or any(float(read["variables"][int(j)][end]) for end in ("lower", "upper"))
    }
    same_costs = costs == {k: cost for k, cost in enumerate(model.costs) if cost}
    return same_costs and not read["maximized"] and float(read["constant"]) == 0


def judge(model, read):
    if "refused" in read:
        return "refused"
    if not has_the_constraints(model, read):
        return "warned" if read["warnings"] else "misread"
    if not has_the_objective(model, read):
        return "warned" if read["warnings"] or read["objectiveWarnings"] else "misread"
    return "read"


def main(count=300, seed=1):
    tally, rng = Tally("writers"), random.Random(seed)
    outcomes = collections.defaultdict(collections.Counter)
    with tempfile.TemporaryDirectory() as folder:
        models = [draw(rng) for _ in range(count)]
        for k, model in enumerate(models):
            write_with_pulp(model, Path(folder, str(k)))
            write_with_solvers(model, Path(folder, str(k)))
        files = sorted(file for file in Path(folder).iterdir() if file.suffix != ".source")
        for file, line in zip(files, dump(*files), strict=True):
            number, writer = file.name.split(".", 1)
            outcome = judge(models[int(number)], json.loads(line))
            outcomes[writer.removesuffix(".gz")][outcome] += 1
            tally.check(outcome != "misread", f"{file.name} was meant as {models[int(number)]}, and read as {line}")
    tally.check(sorted(outcomes) == WRITERS, f"not every writer wrote: {sorted(outcomes)}")
    for writer, counts in sorted(outcomes.items()):
        print(f"{writer}: " + ", ".join(f"{number} {outcome}" for outcome, number in counts.most_common()))
        tally.check(counts["read"] >= LEAST_SHARE_READ * count, f"too few files from {writer} were read")
    tally.close()


main(*map(int, sys.argv[1:]))
