"""The suites on many questions of one model."""

import csv
import re
import subprocess
import sys
from argparse import Namespace
from fractions import Fraction
from pathlib import Path

from real import unpacked
from solvers import ELLCERT, ROOT, in_turn, measure
from tables import check, cost, header, row

PEER = ROOT / "bench/cobra_peer.py"
HOURS = 24


def require_agreement(name: str, ours: str, theirs: float) -> None:
    if not abs(Fraction(ours) - theirs) <= 1e-5 * max(1, abs(theirs)):
        sys.exit(f"ellcert has {float(Fraction(ours))} for {name}, and cobra has {theirs}")


def metabolism(folder: str, options: Namespace) -> None:
    if subprocess.run([sys.executable, "-c", "import cobra"], capture_output=True).returncode:
        print("\nmetabolism is left out: this Python has no cobra", file=sys.stderr)
        return
    model, table = unpacked(folder, options.corpus / "real", "ijo.lp"), options.corpus / "real/ijo-cases.csv"
    commands = {
        "cases": [ELLCERT, "optimize", model, "--cases", table, "--json"],
        "cobra's cases": [sys.executable, PEER, table],
        "ranges": [ELLCERT, "bounds", model, "--only", "EX_*", "--json"],
        "cobra's ranges": [sys.executable, PEER],
    }
    runs = in_turn(commands, options.rounds, options.limit)
    growth, ranges = (runs[f"cobra's {question}"].results()[0]["answers"] for question in ("cases", "ranges"))
    ours = {result["case"]: result["objective"] for result in runs["cases"].results()}
    for gene, value in growth.items():
        require_agreement(gene, ours[gene], value)
    bounds = {entry["variable"]: entry for entry in runs["ranges"].results()[0]["bounds"]}
    for variable, (least, most) in ranges.items():
        require_agreement(variable, bounds[variable]["lower"], least)
        require_agreement(variable, bounds[variable]["upper"], most)
    header("iJO1366", "ellcert", "cobra with GLPK", "ours over cobra", "its solves alone", "ours over those")
    for question, title in (("cases", f"{len(growth)} knock-outs"), ("ranges", f"{len(ranges)} ranges")):
        own, peer = runs[question], runs[f"cobra's {question}"]
        solves = peer.results()[0]["seconds"]
        ratios = f"{own.seconds / peer.seconds:.2f}", f"{solves:.3g} s", f"{own.seconds / solves:.2f}"
        row(title, cost(own), cost(peer), *ratios)


def hours(folder: str, options: Namespace) -> None:
    """Each case takes 2% off the load of one hour. A separate run reads a file that has that change."""
    model = Path(unpacked(folder, options.corpus / "real", "scigrid.lp"))
    text, table, changed = model.read_text(), Path(folder, "hours.csv"), Path(folder, "hour.lp")
    question = [ELLCERT, "optimize", "--gap", "1e-6", "--json"]
    separate = []
    with open(table, "w", encoding="utf-8", newline="") as out:
        lines = csv.writer(out)
        lines.writerow(["case", "name", "lower", "upper"])
        for hour in range(HOURS):

            def scale(match: re.Match[str]) -> str:
                load = f"{float(match[3]) * 0.98:.12g}"
                lines.writerow([hour, match[1], load, load])
                return f"{match[1]}:{match[2]}= {load}"

            changed.write_text(re.sub(rf"(Bus_nodal_balance\(2011_01_01{hour:02}_\S+):([^=]*)= (\S+)", scale, text))
            separate.append(measure([*question, changed], options.limit))
    together = measure([*question, model, "--cases", table])
    for case, run in zip(together.results(), separate, strict=True):
        (alone,) = run.results()
        check("ellcert", model, case["verdict"], alone["verdict"])
        if max(Fraction(case["lower"]), Fraction(alone["lower"])) > min(
            Fraction(case["upper"]), Fraction(alone["upper"])
        ):
            sys.exit(f"case {case['case']} and its separate run have bounds that do not meet")
    total = sum(run.seconds for run in separate)
    header("scigrid", "--cases", "separate runs", "ratio")
    row(f"{HOURS} hours", cost(together), f"{total:.3g} s", f"{together.seconds / total:.2f}")
