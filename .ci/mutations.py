#!/usr/bin/env python3
"""Puts faults into a copy of the engine, one at a time. The lemma properties must catch each."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from checks import ROOT, Tally

PACKAGE = "engine/src/main/java/org/ellcert/engine/internal"

# Each entry has a name, a file, the right code and the wrong code.
# The engine states a step as the odds σ / (1 − σ) of the paper's σ, and the paper's d_j is the engine's weight / f.
MUTATIONS = [
    (
        "σ₀ as printed",
        "lp/ellipsoid/Cut.java",
        "step(Sigma.toZeroWeight(leverage()));",
        "double sigma = -weight / radius / (1 - leverage()); step(sigma / (1 - sigma));",
    ),
    (
        "σ_η as printed",
        "lp/ellipsoid/Sigma.java",
        "return 4 * (1 + n * product) / (n * width * width + excess);",
        "double sigma = (2 * (1 + n * product) + n * sum * sum - rho) / ((n + 1) * sum * sum);"
        " return sigma / (1 - sigma);",
    ),
    ("a flipped sign in the bound search", "lp/ellipsoid/BoundSearch.java", "(total + rise) / 2", "(total - rise) / 2"),
    ("a skipped update of Λ", "lp/ellipsoid/LowerBounds.java", "log.append(j, dual);", ""),
    ("OEA's σ taken for its odds", "lp/ellipsoid/Sigma.java", "2.0 / (m - 1)", "2.0 / (m + 1)"),
    (
        "a plain step for an accelerated one",
        "lp/ellipsoid/RowChoice.java",
        "StepKind.ACCELERATED",
        "StepKind.OBLIVIOUS",
    ),
    (
        "a flipped sign in the update of the widths",
        "lp/ellipsoid/Ellipsoid.java",
        "= change * kept;",
        "= -change * kept;",
    ),
    (
        "a certificate without e_j",
        "lp/ellipsoid/Contradictions.java",
        "expand(dual);\n        weights[j] += 1;",
        "expand(dual);",
    ),
    (
        "Newton weights of 1 + k",
        "lp/interior/Iterate.java",
        "(multipliers[2 * k] + multipliers[2 * k + 1]) / (slacks[2 * k] + slacks[2 * k + 1])",
        "1 + k",
    ),
]


def run_properties(project, file):
    """Runs the properties that cover the file. Returns the names of those that fail, and Maven's output."""
    tests = "NewtonProperties" if file.startswith("lp/interior") else "EngineProperties,CandidateProperties"
    command = ["mvn", "-B", "-Dquick", "test", "-pl", "properties", "-am", f"-Dtest={tests}"]
    command.append("-Djqwik.shrinking.default=OFF")
    output = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=900).stdout
    return sorted(set(re.findall(r"Properties\.(\w+) -- .*<<<", output))), output


def main():
    tally = Tally("mutations")
    with tempfile.TemporaryDirectory() as directory:
        project = Path(directory, "project")
        shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".git", "target"))
        for name, file, right, wrong in MUTATIONS:
            path = project / PACKAGE / file
            source = path.read_text(encoding="utf-8") if path.exists() else ""
            if source.count(right) != 1:
                tally.check(False, f"{name} cannot be planted: {file} must contain {right!r} exactly once")
                continue
            path.write_text(source.replace(right, wrong), encoding="utf-8")
            failing, output = run_properties(project, file)
            path.write_text(source, encoding="utf-8")
            if tally.check(failing, f"{name} is not caught. Maven ended with:\n{output[-1500:]}"):
                print(f"{name}: caught by {', '.join(failing)}", flush=True)
    tally.close()


main()
