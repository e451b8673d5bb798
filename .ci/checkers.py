#!/usr/bin/env python3
"""The tools that other checks rely on: the second checkers refuse what is false, and the generator is repeatable."""

import hashlib
import tempfile
from pathlib import Path

from checks import Tally, certificate_objection, ellcert, vipr_objection, write_planning_model

# The published measurements hold only while a seed gives the same bytes. These families round every sine.
DIGESTS = {
    ("supply", 3, "peak"): "aa2e9766bfaeb562",
    ("commit", 24, "gap"): "fc49b8a26f957a6d",
}

HUGE_EQUALITY = "NAME\nROWS\n N c\n E e\nCOLUMNS\n x e 1\nRHS\n r e 1e30\nBOUNDS\n UP b x 1\nENDATA\n"
TWO_GOALS = "NAME\n{}ROWS\n N a\n N b\n L r\nCOLUMNS\n x a 1 b -1\n x r 1\nRHS\n s r 3\nENDATA\n"
PARITY = (
    "NAME\nROWS\n N c\n E e\nCOLUMNS\n M 'MARKER' 'INTORG'\n x e 2\n y e -2\n M 'MARKER' 'INTEND'\n"
    "RHS\n r e 1\nBOUNDS\n UP b x 3\n UP b y 3\nENDATA\n"
)

# Each case has a command, a model for it, and a model about which the same proof is false.
CASES = {
    "an equality beyond 1e20": ("solve", HUGE_EQUALITY, HUGE_EQUALITY.replace(" E e", " L e")),
    "a point that misses it": ("solve", HUGE_EQUALITY.replace("e 1e30", "e 0"), HUGE_EQUALITY),
    "OBJSENSE": ("optimize", TWO_GOALS.format("OBJSENSE\n MAX\n"), TWO_GOALS.format("")),
    "OBJNAME": ("optimize", TWO_GOALS.format("OBJNAME\n b\n"), TWO_GOALS.format("")),
    "PuLP's sense": ("optimize", "*SENSE:Maximize\n" + TWO_GOALS.format(""), TWO_GOALS.format("")),
}


def check_case(tally: Tally, folder: Path, name: str) -> None:
    command, text, other_text = CASES[name]
    model, other, certificate, proof = (folder / file for file in ("m.mps", "o.mps", "c.json", "p.vipr"))
    model.write_text(text)
    other.write_text(other_text)
    code, results = ellcert(command, model, "--certificate", certificate, "--vipr", proof)
    tally.check(code == 0, f"{name}: {results}")
    for judge, file in ((certificate_objection, certificate), (vipr_objection, proof)):
        tally.check(not judge(model, file), f"{name}: {judge(model, file)}")
        refusal = judge(other, file)
        tally.check(refusal and "Traceback" not in refusal, f"{name}: {file.name} for another model: {refusal}")


def check_branching(tally: Tally, folder: Path) -> None:
    model, proof = folder / "m.mps", folder / "p.vipr"
    model.write_text(PARITY)
    ellcert("solve", "--integer", model, "--vipr", proof)
    tally.check(not vipr_objection(model, proof), f"parity: {vipr_objection(model, proof)}")
    before, _, after = proof.read_text().partition("INT")
    proof.write_text(f"{before}INT 0\n{after[after.index('OBJ'):]}")
    tally.check(vipr_objection(model, proof), "parity: the proof holds without integers")


def main() -> None:
    tally = Tally("checkers")
    with tempfile.TemporaryDirectory() as directory:
        folder = Path(directory)
        for name in CASES:
            check_case(tally, folder, name)
        check_branching(tally, folder)
        for (family, size, fault), digest in DIGESTS.items():
            write_planning_model(folder / "m.mps", family, size, fault)
            found = hashlib.sha256((folder / "m.mps").read_bytes()).hexdigest()
            tally.check(found.startswith(digest), f"{family} {size} {fault} has other bytes: {found}")
    tally.close()


main()
