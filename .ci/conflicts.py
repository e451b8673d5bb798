#!/usr/bin/env python3
"""QSopt_ex confirms the conflict of each infeasible Netlib model.

It must find the conflict infeasible, and feasible once any of a few sampled members is removed.
"""

import random
import tempfile
import time
from pathlib import Path

from checks import Tally, corpus, ellcert, run

SAMPLES = 3

# QSopt_ex cannot read a model without rows. Removing a member may leave none, so these lines add an unrelated row.
SPARE = {"ROWS": [" G spare"], "COLUMNS": [" spare spare 1"]}


def status(lines, folder):
    """Returns the status that QSopt_ex reports for these lines of MPS."""
    model, solution = Path(folder, "peer.mps"), Path(folder, "peer.sol")
    model.write_text("\n".join(lines) + "\n")
    solution.unlink(missing_ok=True)
    run("esolver", "-O", solution, model)
    return solution.read_text().split()[2] if solution.exists() else "no answer"


def without(member, lines):
    """Returns the subsystem's MPS lines without a member.

    The member is the only finite side of its row or variable, so making that row or variable free removes it.
    """
    section, kept = "", []
    for line in lines:
        fields = line.split()
        if not line.startswith(" "):
            section = fields[0]
            if section == "ENDATA" and "variable" in member:
                if "BOUNDS" not in lines:
                    kept.append("BOUNDS")
                kept.append(f" FR {bound_set(lines)} {member['variable']}")
        elif section == "ROWS" and fields[1] == member.get("row"):
            line = f" N {fields[1]}"
        elif section == "RHS" and fields[1] == member.get("row"):
            continue
        elif section == "BOUNDS" and fields[2] == member.get("variable"):
            continue
        kept += [line, *SPARE.get(line, [])]
    return kept


def bound_set(lines):
    return lines[lines.index("BOUNDS") + 1].split()[1] if "BOUNDS" in lines else "BND"


tally = Tally("conflicts")
sampler = random.Random(1)
with tempfile.TemporaryDirectory() as folder:
    subsystem = Path(folder, "conflict.mps")
    for model in corpus("netlib-infeas/"):
        start = time.monotonic()
        code, (result,) = ellcert("explain", model["file"], "--subsystem", subsystem, "--time-limit", 60)
        if not tally.check(code == 0 and result["irreducible"], f"{model['path']}: {result.get('reason')}"):
            continue
        members, lines = result["conflict"], subsystem.read_text().splitlines()
        rows = sum("row" in member for member in members)
        print(f"{model['path']}: {rows} rows, {len(members) - rows} bounds, {time.monotonic() - start:.1f} s")
        tally.check(status(lines, folder) == "INFEASIBLE", f"{model['path']}: the conflict is not infeasible")
        for member in sampler.sample(members, min(SAMPLES, len(members))):
            found = status(without(member, lines), folder)
            tally.check(found == "OPTIMAL", f"{model['path']}: {found} without {member}")
tally.close()
