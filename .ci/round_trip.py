#!/usr/bin/env python3
"""What ellcert writes means the same to HiGHS, SCIP, CBC and GLPK, and its audit reads what they write back.

Each awkward model is written as MPS and as LP. A solver must find its exact optimum, unless a warning names that
solver. Then no style of the solver's answer may be blamed, and none may pass with one statement made false.

    round_trip.py [FIRST_SEED [MODELS]]
"""

import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from fractions import Fraction
from pathlib import Path
from typing import Any

from awkward import Awkward, awkward
from checks import Tally
from server import CommandServer
from styles import STYLES, Style

PASSES = {"exact", "approximate"}
STATUSES = ["optimal"] * 5 + ["infeasible", "unbounded"]
MULTIPLIERS = ["dual", "reduced cost"]
KINDS = ["value", "objective", "activity", *MULTIPLIERS, "status"]


class RoundTrip:
    def __init__(self, scratch: Path, ellcert: CommandServer) -> None:
        self.scratch, self.ellcert = scratch, ellcert
        self.tally = Tally("round trip")
        self.seen: Counter[str] = Counter()

    def answer(self, style: Style, model: Path) -> str:
        """Returns the solver's answer, which is empty if it wrote none."""
        file, options = self.scratch / "answer.sol", self.scratch / "options"
        file.unlink(missing_ok=True)
        options.write_text(style.options)
        flag = "--lp" if model.suffix == ".lp" else "--freemps"
        words = [word.format(model=model, answer=file, options=options, format=flag) for word in style.command]
        subprocess.run(words, cwd=self.scratch, stdin=subprocess.DEVNULL, capture_output=True, timeout=60)
        return file.read_text(encoding="utf-8", errors="replace") if file.exists() else ""

    def audit(self, model: Path, answer: str) -> dict[str, Any]:
        file = self.scratch / "audited.sol"
        file.write_text(answer, encoding="utf-8")
        result: dict[str, Any] = json.loads(self.ellcert.run("audit", model, "--solution", file, "--json").out)
        return result

    def try_model(self, seed: int) -> None:
        status = STATUSES[seed % len(STATUSES)]
        model = awkward(seed, status)
        source = self.scratch / "source.mps"
        source.write_text(model.text, encoding="utf-8")
        truth = json.loads(self.ellcert.run("optimize", source, "--json").out)
        if not self.tally.check(truth["verdict"] == status, f"seed {seed}: {truth}"):
            return
        for suffix in (".mps", ".lp"):
            file = self.scratch / f"written{suffix}"
            # A model that needs no repair is written as it is, and an infeasible one as its conflict.
            command = ("explain", "--subsystem") if status == "infeasible" else ("repair", "--output")
            warnings = self.ellcert.run(command[0], source, command[1], file).err
            for solver in dict.fromkeys(style.solver for style in STYLES):
                styles = [style for style in STYLES if style.solver == solver]
                place = f"seed {seed}, {suffix}, {solver}"
                agrees = status != "optimal" or self.finds(styles[0], file, Fraction(truth["objective"]))
                warned = re.search(rf"\b{solver}\b", warnings) is not None
                self.tally.check(
                    agrees or warned, f"{place}: another optimum than {truth['objective']}, and no warning"
                )
                self.seen["agreed" if agrees else "warned"] += status == "optimal"
                # A solver that misreads a fraction may hit the optimum, but its other numbers are not the model's.
                understood = agrees and not (warned and (status != "optimal" or model.has_fractions))
                for style in styles if understood else []:
                    self.try_style(style, file, model, status, seed, f"{place} {style.name}")

    def finds(self, style: Style, model: Path, optimum: Fraction) -> bool:
        answer = self.answer(style, model)
        stated = [float(answer[start:end]) for start, end in style.places["objective"].spans(answer)]
        close = [abs(value - optimum) <= 1e-6 * max(1.0, abs(float(optimum))) for value in stated]
        return close == [True] and "optimal" in answer.lower()

    def try_style(self, style: Style, file: Path, model: Awkward, status: str, seed: int, place: str) -> None:
        if model.has_integers and "interior" in style.name:
            return
        answer = self.answer(style, file)
        if not answer:
            self.tally.check(status != "optimal", f"{place}: the solver wrote no answer")
            return
        result = self.audit(file, answer)
        silent = re.search("makes no claim|has no status", result["reason"]) is not None and (
            status != "optimal" or "interior" in style.name
        )
        right = result["finding"] in PASSES and result["optimality"] != "undecided"
        self.tally.check(right or silent, f"{place}: a right answer is {result['finding']}: {result['reason']}")
        self.seen[f"{style.solver} {style.name}"] += right
        for kind, false in style.falsified(answer, status, seed) if right else []:
            if false != answer:
                result = self.audit(file, false)
                # With integers, multipliers claim nothing, and right answers have ones that do not fit either.
                disowned = model.has_integers and kind in MULTIPLIERS and "are not those" in str(result["unchecked"])
                caught = result["finding"] not in PASSES or disowned
                self.tally.check(caught, f"{place}: a false {kind} passes: {result['reason']}")
                self.seen[kind] += 1
                self.seen["false and undecided"] += result["finding"] == "undecided" and "error" not in result


def main() -> None:
    first, count = (int(word) for word in [*sys.argv[1:], *["0", "28"][len(sys.argv) - 1 :]])
    with tempfile.TemporaryDirectory() as directory, CommandServer() as ellcert:
        trip = RoundTrip(Path(directory), ellcert)
        for seed in range(first, first + count):
            trip.try_model(seed)
    for what in [*KINDS, *(f"{style.solver} {style.name}" for style in STYLES)]:
        trip.tally.check(trip.seen[what] > 0, f"nothing tried: {what}")
    print(", ".join(f"{what} {trip.seen[what]}" for what in ["agreed", "warned", *KINDS, "false and undecided"]))
    trip.tally.close()


main()
