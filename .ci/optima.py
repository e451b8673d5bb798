#!/usr/bin/env python3
"""Netlib's optima agree with Koch's published values, and an independent checker accepts the certificates."""

import csv
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from checks import SHARED, Tally, ellcert, run

sys.set_int_max_str_digits(0)

GAP = Fraction(1, 10**6)


def recheck(model, result):
    return run(sys.executable, SHARED / "tools" / "recheck.py", model, result["certificate"])[1].strip()


def main():
    tally = Tally("optima")
    with open(SHARED / "corpus" / "optima.tsv", encoding="utf-8") as index:
        rows = [row for row in csv.DictReader(index, delimiter="\t") if row["tier"] != "stretch" or "--all" in sys.argv]
    files = [SHARED / "corpus" / row["path"] for row in rows]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        _, exact = ellcert("optimize", *files, "--time-limit", 600, "--certificate-dir", folder)
        _, enclosed = ellcert("optimize", *files, "--time-limit", 600, "--gap", float(GAP))
        for row, result, bounds, opinion in zip(rows, exact, enclosed, pool.map(recheck, files, exact), strict=True):
            name, published, found = row["path"], Decimal(row["optimum"]), Fraction(result["objective"])
            # Koch's values have 32 digits, of which the last two are not to be relied on.
            agrees = abs(found - Fraction(published)) <= Fraction(10) ** (published.adjusted() - 29)
            tally.check(result["verdict"] == "optimal" and agrees, f"{name}: {float(found)} against {published}")
            tally.check(opinion == "holds", f"{name}: the second checker says {opinion!r}")
            lower, upper = Fraction(bounds["lower"]), Fraction(bounds["upper"])
            tally.check(lower <= found <= upper <= lower + GAP * max(1, abs(found)), f"{name}: {bounds}")
        for file in (file for row, file in zip(rows, files) if row["tier"] == "first"):
            proof = Path(folder, "proof.vipr")
            ellcert("optimize", file, "--vipr", proof)
            code, output = run(sys.executable, SHARED / "tools" / "recheck_vipr.py", proof)
            tally.check(code == 0, f"{file.name} as VIPR: {output}")
            if shutil.which("viprchk"):
                tally.check("Successfully" in run("viprchk", proof)[1], f"viprchk on {file.name}")
    tally.close()


main()
