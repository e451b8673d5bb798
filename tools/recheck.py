#!/usr/bin/env python3
"""A second opinion on a certificate: recheck.py MODEL.mps[.gz] CERTIFICATE.json

It reads the model with the default conventions of docs/formats.md, and shares no code with ellcert. It knows points,
multipliers, optima and unbounded rays. For a proof by branching, export it and use recheck_vipr.py.
It exits with 0 when the certificate holds in exact arithmetic, and with 1 and the reason when it does not.
It is for plain, well-formed MPS only: no inline comments, no blank continuation names, no guess at who wrote the file,
and no diagnosis of a broken model.
"""

import gzip
import json
import math
import sys
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TextIO, TypeVar

sys.set_int_max_str_digits(0)
ZERO, ONE = Fraction(0), Fraction(1)
INFINITY = Fraction(10) ** 20
FIXED_FIELDS = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)]
Sides = dict[str, Fraction | None]
Bound = tuple[str, Fraction | None]
Key = TypeVar("Key")

# Values over a common denominator are plain integers, which spares most of the greatest common divisors.
Exact = Fraction | int


@dataclass
class Model:
    terms: dict[str, dict[str, Fraction]] = field(default_factory=dict)
    rows: dict[str, Sides] = field(default_factory=dict)
    variables: dict[str, Sides] = field(default_factory=dict)
    integers: set[str] = field(default_factory=set)
    objective: dict[str, Fraction] = field(default_factory=dict)
    constant: Fraction = Fraction(0)
    maximize: bool = False


def number(text: str) -> Fraction:
    if text.lower().lstrip("+-") in ("inf", "infinity"):
        return -INFINITY if text.startswith("-") else INFINITY
    return Fraction(text.lower().replace("d", "e"))


def open_text(path: str, encoding: str) -> TextIO:
    return gzip.open(path, "rt", encoding=encoding) if path.endswith(".gz") else open(path, encoding=encoding)


def read_mps(path: str) -> Model:
    with open_text(path, "latin-1") as file:
        lines = [line.rstrip() for line in file if line.strip()]
    try:
        return _parse(lines, str.split)
    except (ValueError, KeyError, IndexError):
        return _parse(lines, lambda line: [f for a, b in FIXED_FIELDS if (f := line[a:b].strip())])


def _parse(lines: list[str], split: Callable[[str], list[str]]) -> Model:
    model, section, integer = Model(), "", False
    sense: dict[str, str] = {}
    bounds: dict[str, list[Bound]] = defaultdict(list)
    vectors: dict[str, dict[str, Fraction]] = {"RHS": {}, "RANGES": {}}
    first_set: dict[str, str] = {}
    marked: set[str] = set()
    headers: dict[str, str] = {}
    for line in lines:
        if line.startswith("*SENSE:"):
            headers["*SENSE"] = line.removeprefix("*SENSE:")
        if line.startswith("*"):
            continue
        if not line[0].isspace():
            section = line.split()[0]
        if section in ("OBJSENSE", "OBJNAME"):
            headers[section] = line.removeprefix(section).strip()
        if not line[0].isspace():
            continue
        fields = split(line)
        if section == "ROWS":
            kind, name = fields
            sense[name], model.terms[name] = kind, {}
        elif section == "COLUMNS" and "'MARKER'" in line:
            integer = "'INTORG'" in line
        elif section == "COLUMNS":
            name = fields[0]
            model.variables[name] = {}
            if integer:
                marked.add(name)
            for row, value in zip(fields[1::2], fields[2::2], strict=True):
                model.terms[row][name] = model.terms[row].get(name, 0) + number(value)
        elif section in vectors:
            label = fields.pop(0) if len(fields) % 2 else ""
            if first_set.setdefault(section, label) == label:
                vectors[section].update((r, number(v)) for r, v in zip(fields[::2], fields[1::2]))
        elif section == "BOUNDS":
            if fields[0] in ("FR", "MI", "PL", "BV"):
                bounds[fields[min(2, len(fields) - 1)]].append((fields[0], None))
            else:
                bounds[fields[-2]].append((fields[0], number(fields[-1])))
    for name, kind in sense.items():
        model.rows[name] = _row_sides(kind, vectors["RHS"].get(name, ZERO), vectors["RANGES"].get(name))
    for name in model.variables:
        model.variables[name] = _variable_sides(bounds[name], name in marked)
    declared = {name for name, records in bounds.items() if any(kind in ("BV", "LI", "UI") for kind, _ in records)}
    model.integers = marked | declared
    model.maximize = "MAX" in headers.get("OBJSENSE", headers.get("*SENSE", "")).upper()
    if goal := headers.get("OBJNAME") or next((name for name, kind in sense.items() if kind == "N"), None):
        model.objective, model.constant = model.terms[goal], -vectors["RHS"].get(goal, ZERO)
    return model


def _row_sides(kind: str, rhs: Fraction, width: Fraction | None) -> Sides:
    lower, upper = (rhs if kind in "GE" else None), (rhs if kind in "LE" else None)
    if width is not None and kind != "N":
        if kind == "G" or (kind == "E" and width > 0):
            upper = rhs + abs(width)
        else:
            lower = rhs - abs(width)
    return _sides(lower, upper)


def _variable_sides(records: list[Bound], integer: bool) -> Sides:
    lower: Fraction | None = ZERO
    upper = ONE if integer and not records else None
    lower_given = any(kind in ("LO", "LI", "FX", "FR", "MI", "BV") for kind, _ in records)
    for kind, value in records:
        if kind in ("LO", "LI", "FX", "FR", "MI"):
            lower = value
        if kind in ("UP", "UI", "FX", "FR", "PL"):
            upper = value
        if kind in ("UP", "UI") and value is not None and value < 0 and not lower_given:
            lower = None
        if kind == "BV":
            lower, upper = ZERO, ONE
    return _sides(lower, upper)


def _sides(lower: Fraction | None, upper: Fraction | None) -> Sides:
    """A side of 1e20 or beyond is infinite, except in an equality."""
    if lower == upper:
        return {"lower": lower, "upper": upper}
    return {
        "lower": None if lower is None or lower <= -INFINITY else lower,
        "upper": None if upper is None or upper >= INFINITY else upper,
    }


def fault(model: Model, certificate: dict[str, Any]) -> str | None:
    """Why the certificate fails, or None when it holds."""
    verdict = certificate["verdict"]
    if verdict == "infeasible":
        return _sum_fault(model, certificate["multipliers"], {}, ZERO, strict=True)
    point = {k: Fraction(v) for k, v in certificate["point"].items()}
    if reason := point_fault(model, point, certificate.get("integer", False)):
        return reason
    costs = {v: -c if model.maximize else c for v, c in model.objective.items()}
    if verdict == "optimal":
        if Fraction(certificate["objective"]) != dot(model.objective, point) + model.constant:
            return "the objective is not the point's"
        return _sum_fault(model, certificate["multipliers"], costs, dot(costs, point), strict=False)
    if verdict == "unbounded":
        ray = {k: Fraction(v) for k, v in certificate["ray"].items()}
        return "the ray does not improve" if dot(costs, ray) >= 0 else point_fault(_cone(model), ray)
    return None if verdict == "feasible" else f"no such verdict: {verdict}"


def dot(terms: Mapping[Key, Fraction], point: Mapping[Key, Exact]) -> Fraction:
    return sum((a * point.get(v, 0) for v, a in terms.items()), ZERO)


def _cone(model: Model) -> Model:
    def zeroed(table: dict[str, Sides]) -> dict[str, Sides]:
        return {name: {k: None if v is None else ZERO for k, v in sides.items()} for name, sides in table.items()}

    return Model(model.terms, zeroed(model.rows), zeroed(model.variables))


def _common_denominator(values: list[Fraction]) -> tuple[list[Exact], int]:
    """Scales to integers where few denominators occur; with many, their common multiple would dwarf them."""
    denominators = {v.denominator for v in values}
    longest, scale = max(denominators, default=1).bit_length(), 1
    for denominator in denominators:
        scale = math.lcm(scale, denominator)
        if scale.bit_length() > 4 * longest + 256:
            return list(values), 1
    return [v.numerator * (scale // v.denominator) for v in values], scale


def point_fault(model: Model, point: dict[str, Fraction], integer: bool = False) -> str | None:
    if unknown := point.keys() - model.variables.keys():
        return f"unknown variable {min(unknown)}"
    if integer and (broken := [v for v in model.integers if point.get(v, 0) % 1]):
        return f"{min(broken)} is not whole"
    numerators, scale = _common_denominator(list(point.values()))
    scaled = dict(zip(point, numerators))
    checks = [(name, scaled.get(name, 0), sides) for name, sides in model.variables.items()]
    checks += [(name, dot(model.terms[name], scaled), sides) for name, sides in model.rows.items()]
    for name, value, sides in checks:
        if sides["lower"] is not None and value < sides["lower"] * scale:
            return f"{name} is below its lower side"
        if sides["upper"] is not None and value > sides["upper"] * scale:
            return f"{name} is above its upper side"
    return None


def _sum_fault(
    model: Model, multipliers: list[dict[str, str]], costs: dict[str, Fraction], value: Fraction, strict: bool
) -> str | None:
    """The weighted sum must read costs·y ≥ value, or more than that if strict."""
    weights, scale = _common_denominator([Fraction(entry["value"]) for entry in multipliers])
    left: dict[str, Exact] = defaultdict(int, {v: c * scale for v, c in costs.items()})
    right = value * scale
    for entry, weight in zip(multipliers, weights):
        name = entry["row"] if "row" in entry else entry["variable"]
        side = (model.rows if "row" in entry else model.variables).get(name, {}).get(entry["side"])
        if side is None or weight < 0:
            return f"{name} has no {entry['side']} side, or a negative multiplier"
        signed = weight if entry["side"] == "upper" else -weight
        right += signed * side
        for variable, a in (model.terms[name] if "row" in entry else {name: ONE}).items():
            left[variable] += signed * a
    if survivor := next((v for v, a in left.items() if a), None):
        return f"{survivor} does not cancel"
    if strict:
        return None if right < 0 else "the sum is no contradiction"
    return None if right <= 0 else "the bound falls short of the objective"


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with open(sys.argv[2], encoding="utf-8") as source:
        reason = fault(read_mps(sys.argv[1]), json.load(source))
    print(reason or "holds")
    sys.exit(1 if reason else 0)


if __name__ == "__main__":
    main()
