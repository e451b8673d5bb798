"""Seeded models that are small, but have all that solvers and file formats disagree about."""

import random
from dataclasses import dataclass
from fractions import Fraction

# Keywords, set names, things that look like numbers, and characters that some reader refuses.
NAMES = ["RHS", "BND", "RNG", "obj", "end", "free", "e1", "inf", "x[1]", "y(a,b)", "a.b", "größe", "3d", "p" * 40, "$u"]


@dataclass(frozen=True)
class Awkward:
    """A model as free MPS, in which any name and a number p/q can stand."""

    text: str
    has_fractions: bool
    has_integers: bool


def decimal(dice: random.Random, low: float, high: float) -> Fraction:
    """Returns a number with three places, so that no two vertices tie."""
    return Fraction(round(dice.uniform(low, high) * 1000) or 1, 1000)


def spelled(value: Fraction) -> str:
    return f"{float(value):.6f}" if 10**6 % value.denominator == 0 else str(value)


def names(dice: random.Random, prefix: str, count: int) -> list[str]:
    odd = dice.sample(NAMES, count)
    return [odd[k] if dice.random() < 0.25 else f"{prefix}{k}" for k in range(count)]


def bounds(dice: random.Random, name: str, value: Fraction, cost: Fraction) -> list[str]:
    """Returns bounds around the value. The side that lowering the cost runs into is always there."""
    low, high = value - dice.randint(1, 9), value + dice.randint(1, 9)
    kind = dice.choice(["both", "both", "one", "fixed"] if dice.random() < 0.5 else ["both", "one"])
    if kind == "fixed":
        return [f" FX B {name} {spelled(value)}"]
    lower = f" LO B {name} {spelled(low)}" if kind == "both" or cost > 0 else f" MI B {name}"
    upper = f" UP B {name} {spelled(high)}" if kind == "both" or cost < 0 else f" PL B {name}"
    return [lower, upper]


def awkward(seed: int, status: str) -> Awkward:
    """Returns a model with that status: "optimal", "infeasible" or "unbounded"."""
    dice = random.Random(seed)
    columns, rows = names(dice, "v", dice.randint(3, 6)), names(dice, "w", dice.randint(2, 4))
    maximize, with_integers = seed % 2 == 1, seed % 3 == 2
    integer = [with_integers and j % 2 == 0 for j in range(len(columns))]
    point = [Fraction(dice.randint(-9, 9)) if whole else decimal(dice, -9, 9) for whole in integer]
    costs = [dice.choice([-1, 1]) * decimal(dice, 0.5, 9) * dice.choice([1, 1, 1, 100]) for _ in columns]
    constant = decimal(dice, -500, 500) if dice.random() < 0.7 else Fraction(0)
    matrix = [[dice.choice([-1, 1]) * decimal(dice, 0.5, 9) for _ in columns] for _ in rows]
    if dice.random() < 0.15:
        matrix[0][1] = Fraction(dice.choice([1, 2, 10]), 3)
    senses = [dice.choice("LG" if i else "LGE") for i in range(len(rows))]
    sides = [
        sum((a * x for a, x in zip(line, point)), Fraction(0)) + {"L": 1, "G": -1, "E": 0}[sense] * decimal(dice, 1, 5)
        for line, sense in zip(matrix, senses)
    ]
    ranged = [row for row, sense in zip(rows, senses) if sense != "E" and dice.random() < 0.3]
    if status == "infeasible":
        sign = -1 if senses[0] == "G" else 1
        rows, senses = [*rows, "clash"], [*senses, "G"]
        matrix, sides = [*matrix, [sign * a for a in matrix[0]]], [*sides, sign * sides[0] + 3]

    lines = ["NAME awkward", "OBJSENSE", "    MAX" if maximize else "    MIN", "ROWS", " N cost"]
    lines += [f" {sense} {row}" for row, sense in zip(rows, senses)] + ["COLUMNS"]
    for j, column in enumerate(columns):
        entries = [("cost", costs[j])] + [(row, line[j]) for row, line in zip(rows, matrix)]
        records = [f" {column} {row} {spelled(value)}" for row, value in entries]
        lines += [" M 'MARKER' 'INTORG'", *records, " M 'MARKER' 'INTEND'"] if integer[j] else records
    if status == "unbounded":
        lines += [f" loose cost {1 if maximize else -1}", f" loose {rows[1]} {-1 if senses[1] == 'L' else 1}"]
        ranged = [row for row in ranged if row != rows[1]]
    lines += ["RHS", f" S cost {spelled(-constant)}", *(f" S {row} {spelled(b)}" for row, b in zip(rows, sides))]
    lines += ["RANGES", *(f" R {row} {spelled(decimal(dice, 6, 12))}" for row in ranged), "BOUNDS"]
    for column, value, cost in zip(columns, point, costs):
        lines += bounds(dice, column, value, -cost if maximize else cost)
    return Awkward("\n".join([*lines, "ENDATA", ""]), any("/" in line for line in lines), with_integers)
