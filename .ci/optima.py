#!/usr/bin/env python3
"""Netlib's optima agree with Koch's published values, and an independent checker accepts the certificates."""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from checks import CORPUS, Tally, certificate_objection, ellcert, table, vipr_objection

sys.set_int_max_str_digits(0)

GAP = Fraction(1, 10**6)


def check_optimum(tally, row, result, bounds):
    """Compares the exact optimum with the published one, and the bounds that --gap proved with the exact optimum."""
    name, published, found = row["path"], Decimal(row["optimum"]), Fraction(result["objective"])
    # Koch's values have 32 digits, of which the last two are not to be relied on.
    agrees = abs(found - Fraction(published)) <= Fraction(10) ** (published.adjusted() - 29)
    tally.check(agrees, f"{name}: {float(found)} against {published}")
    if tally.check(bounds["verdict"] in ("optimal", "bounded"), f"{name} with --gap: {bounds}"):
        lower, upper = Fraction(bounds["lower"]), Fraction(bounds["upper"])
        tally.check(lower <= found <= upper <= lower + GAP * max(1, abs(found)), f"{name} with --gap: {bounds}")


def check_vipr(tally, model, folder):
    proof = Path(folder, f"{model.name}.vipr")
    code, results = ellcert("optimize", model, "--vipr", proof)
    objection = vipr_objection(model, proof) if code == 0 else f"ellcert gave {results}"
    tally.check(not objection, f"{model.name} as VIPR: {objection}")


def main():
    tally = Tally("optima")
    rows = [row for row in table(CORPUS / "optima.tsv") if row["tier"] != "stretch" or "--all" in sys.argv]
    files = [CORPUS / row["path"] for row in rows]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        _, exact = ellcert("optimize", *files, "--time-limit", 600, "--certificate-dir", folder)
        _, enclosed = ellcert("optimize", *files, "--time-limit", 600, "--gap", float(GAP))
        pending = []
        for row, file, result, bounds in zip(rows, files, exact, enclosed, strict=True):
            if tally.check(result["verdict"] == "optimal", f"{file.name}: {result}"):
                pending.append((file, pool.submit(certificate_objection, file, result["certificate"])))
                check_optimum(tally, row, result, bounds)
            if row["tier"] == "first":
                check_vipr(tally, file, folder)
        for file, objection in pending:
            tally.check(not objection.result(), f"{file.name}: {objection.result()}")
    tally.close()


main()
