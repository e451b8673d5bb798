#!/usr/bin/env python3
"""Writes planning models with faults planted: planning.py FAMILY SIZE FAULT SEED FILE.mps

grid     SIZE hours of a 10-bus power system with storage, line physics and a yearly CO2 cap; about 50 rows an hour
         faults: none | peak (three hours of excess demand) | cap (a CO2 cap that no dispatch meets)
supply   SIZE products over 26 weeks, 4 plants and 12 depots, with stock and shared capacity; about 420 rows a product
         faults: none | peak (three orders that no stock can meet) | cap (too few plant hours overall)
commit   SIZE hours of 8 on/off power units with least outputs and least running times; about 33 rows an hour
         faults: none | gap (one hour's demand is too much for one unit and too little for two; the relaxation is
         feasible)

Numbers are printed as a modelling layer prints doubles, with up to 17 digits. Every model has a cost to minimise.
"""

import math
import random
import sys
from collections import defaultdict

Terms = list[tuple[str, float]]


class Builder:
    """A model that is built row by row, and written as free MPS."""

    def __init__(self) -> None:
        self.rows: list[tuple[str, str, float]] = []
        self.columns: dict[str, Terms] = defaultdict(list)
        self.bounds: dict[str, tuple[float | None, float | None]] = {}
        self.integers: set[str] = set()

    def variable(
        self, name: str, lower: float | None = 0, upper: float | None = None, cost: float = 0, integer: bool = False
    ) -> str:
        self.bounds[name] = (lower, upper)
        self.columns[name].append(("cost", cost))
        if integer:
            self.integers.add(name)
        return name

    def row(self, name: str, terms: Terms, sense: str, side: float) -> None:
        self.rows.append((name, {"<=": "L", ">=": "G", "=": "E"}[sense], side))
        for variable, coefficient in terms:
            self.columns[variable].append((name, coefficient))

    def write(self, path: str) -> None:
        with open(path, "w") as out:
            out.write("NAME planning FREE\nROWS\n N cost\n")
            out.writelines(f" {kind} {name}\n" for name, kind, _ in self.rows)
            out.write("COLUMNS\n")
            for integer in (True, False):
                names = [name for name in self.columns if (name in self.integers) == integer]
                marked = integer and bool(names)
                out.write(" M 'MARKER' 'INTORG'\n" * marked)
                out.writelines(f" {name} {row} {a!r}\n" for name in names for row, a in self.columns[name])
                out.write(" M 'MARKER' 'INTEND'\n" * marked)
            out.write("RHS\n")
            out.writelines(f" rhs {name} {side!r}\n" for name, _, side in self.rows if side)
            out.write("BOUNDS\n")
            for name, (lower, upper) in self.bounds.items():
                if lower is None:
                    out.write(f" {'FR' if upper is None else 'MI'} bnd {name}\n")
                elif lower or name in self.integers:
                    out.write(f" LO bnd {name} {lower!r}\n")
                if upper is not None:
                    out.write(f" UP bnd {name} {upper!r}\n")
            out.write("ENDATA\n")


def grid(hours: int, fault: str, chance: random.Random) -> Builder:
    model, buses = Builder(), range(10)
    lines = [(b, (b + 1) % 10) for b in buses] + [(0, 5), (2, 7), (3, 8)]
    susceptance = [1 / chance.uniform(0.05, 0.4) for _ in lines]
    size = [chance.uniform(300, 900) for _ in buses]
    peaks = {(chance.randrange(10), t) for t in chance.sample(range(hours), 3)} if fault == "peak" else set()
    wind = [chance.random() for _ in buses]
    emitted: Terms = []
    demanded = 0.0
    for b in buses:
        for t in range(hours):
            model.variable(f"level(bus{b},h{t})", 0, size[b])
    for t in range(hours):
        balance: dict[int, Terms] = defaultdict(list)
        angle = [model.variable(f"angle(bus{b},h{t})", None if b else 0, None if b else 0) for b in buses]
        for k, (a, b) in enumerate(lines):
            flow = model.variable(f"flow(line{k},h{t})", -400, 400)
            terms: Terms = [(flow, 1), (angle[a], -susceptance[k]), (angle[b], susceptance[k])]
            model.row(f"kirchhoff(line{k},h{t})", terms, "=", 0)
            balance[a].append((flow, -1))
            balance[b].append((flow, 1))
        for b in buses:
            at = f"(bus{b},h{t})"
            wind[b] = min(1, max(0, 0.9 * wind[b] + 0.1 * 0.4 + chance.gauss(0, 0.08)))
            sun = max(0, math.sin((t % 24 - 6) * math.pi / 12))
            gas = model.variable("gas" + at, 0, 1.4 * size[b], 60 + 3 * b)
            green = model.variable("green" + at, 0, size[b] * (0.7 * wind[b] + 0.4 * sun), 0.01)
            charge = model.variable("charge" + at, 0, size[b] / 4)
            release = model.variable("release" + at, 0, size[b] / 4, 0.5)
            before = f"level(bus{b},h{(t - 1) % hours})"
            terms = [("level" + at, 1), (before, -0.9995), (charge, -0.95), (release, 1 / 0.95)]
            model.row("storage" + at, terms, "=", 0)
            load = size[b] * (0.8 + 0.2 * math.sin(t * math.pi / 12) + chance.uniform(-0.05, 0.05))
            demanded += load
            load += 4000 * ((b, t) in peaks)
            model.row("balance" + at, balance[b] + [(gas, 1), (green, 1), (charge, -1), (release, 1)], "=", load)
            if t:
                model.row("ramp_up" + at, [(gas, 1), (f"gas(bus{b},h{t - 1})", -1)], "<=", 0.4 * size[b])
                model.row("ramp_down" + at, [(gas, -1), (f"gas(bus{b},h{t - 1})", 1)], "<=", 0.4 * size[b])
            emitted.append((gas, 0.198 / (0.4 + 0.02 * b)))
    model.row("co2_cap", emitted, "<=", demanded * (0.1 if fault == "cap" else 0.4))
    return model


def supply(products: int, fault: str, chance: random.Random) -> Builder:
    model, weeks, plants, depots = Builder(), range(26), range(4), range(12)
    peaks = {(p, chance.randrange(12), chance.randrange(3)) for p in chance.sample(range(products), min(3, products))}
    hours: dict[tuple[int, int], Terms] = defaultdict(list)
    shelves: dict[tuple[int, int], Terms] = defaultdict(list)
    needed = 0.0
    for p in range(products):
        rate = [1 / chance.uniform(8, 40) for _ in plants]
        sources = [chance.sample(plants, 2) for _ in depots]
        usual = [chance.uniform(20, 200) for _ in depots]
        for w in weeks:
            sent: dict[int, Terms] = defaultdict(list)
            for d in depots:
                at = f"(sku{p},depot{d},w{w})"
                stock = model.variable("stock" + at, 0, None, 0.1)
                terms: Terms = [(stock, -1)]
                if w:
                    terms.append((f"stock(sku{p},depot{d},w{w - 1})", 0.99))
                for f in sources[d]:
                    ship = model.variable(f"ship(sku{p},plant{f},depot{d},w{w})", 0, 400, chance.uniform(1, 3))
                    sent[f].append((ship, -1))
                    terms.append((ship, 1))
                order = round(usual[d] * (1 + 0.5 * math.sin(w / 4 + p)), 1)
                needed += order * sum(rate[f] for f in sources[d]) / 2
                model.row("demand" + at, terms, "=", order + 5000 * (fault == "peak" and (p, d, w) in peaks))
                shelves[d, w].append((stock, 0.012))
            for f in plants:
                make = model.variable(f"make(sku{p},plant{f},w{w})", 0, None, 4 + f)
                model.row(f"dispatch(sku{p},plant{f},w{w})", [(make, 1)] + sent[f], "=", 0)
                hours[f, w].append((make, rate[f]))
    for (f, w), terms in hours.items():
        model.row(f"hours(plant{f},w{w})", terms, "<=", round(needed / len(hours) * (0.6 if fault == "cap" else 1.6)))
    for (d, w), terms in shelves.items():
        model.row(f"shelves(depot{d},w{w})", terms, "<=", 3 * products)
    return model


def commit(hours: int, fault: str, chance: random.Random) -> Builder:
    model, units = Builder(), range(8)
    most = [round(chance.uniform(200, 240), 1) for _ in units]
    odd_hour = chance.randrange(hours) if fault == "gap" else None
    for t in range(hours):
        for u in units:
            at = f"(unit{u},h{t})"
            on = model.variable("on" + at, 0, 1, 900, integer=True)
            start = model.variable("start" + at, 0, 1, 2500)
            power = model.variable("power" + at, 0, None, 30 + 2 * u)
            model.row("most" + at, [(power, 1), (on, -most[u])], "<=", 0)
            model.row("least" + at, [(power, 1), (on, -0.7 * most[u])], ">=", 0)
            before: Terms = [(f"on(unit{u},h{t - 1})", 1)] if t else []
            model.row("starts" + at, [(start, 1), (on, -1), *before], ">=", 0)
            recent: Terms = [(f"start(unit{u},h{k})", 1) for k in range(max(0, t - 2), t + 1)]
            model.row("stays_on" + at, [*recent, (on, -1)], "<=", 0)
        load = 260 if t == odd_hour else round(1000 + 250 * math.sin(t * math.pi / 12) + chance.uniform(-40, 40), 1)
        model.row(f"demand(h{t})", [(f"power(unit{u},h{t})", 1) for u in units], "=", load)
    return model


FAMILIES = {
    "grid": (grid, ("none", "peak", "cap")),
    "supply": (supply, ("none", "peak", "cap")),
    "commit": (commit, ("none", "gap")),
}


def main() -> None:
    if len(sys.argv) != 6 or sys.argv[1] not in FAMILIES:
        sys.exit(__doc__)
    family, size, fault, seed, path = sys.argv[1:]
    build, faults = FAMILIES[family]
    if fault not in faults:
        sys.exit(f"the faults of {family} are {', '.join(faults)}")
    build(int(size), fault, random.Random(int(seed))).write(path)


if __name__ == "__main__":
    main()
