"""What the checks beside this file share: the command, the public models, other checkers, and the tally."""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
CORPUS = SHARED / "corpus"
PLANNING_SEED = 11

# Debian does not package viprchk, so the checks that need it are left out where it is absent.
HAS_VIPRCHK = shutil.which("viprchk") is not None


def ellcert(*arguments, heap="4g"):
    """Runs the command with --json, and returns its exit code and the JSON object of each model."""
    done = subprocess.run(
        [ROOT / "ellcert", *map(str, arguments), "--json"],
        env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
        capture_output=True,
        text=True,
        timeout=3600,
    )
    if done.returncode and not done.stdout:
        print(done.stderr, end="", file=sys.stderr)
    return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]


def run(*command):
    """Runs any command, and returns its exit code and all that it printed."""
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, errors="replace", timeout=300)
    return done.returncode, done.stdout + done.stderr


def dump(*files):
    """Returns a line of JSON for each file, with the model as ellcert reads it or the refusal."""
    classes = os.pathsep.join(str(ROOT / "cli" / "target" / part) for part in ("test-classes", "ellcert.jar"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", classes, "org.ellcert.cli.ModelDump", *files]
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.splitlines()


def table(file):
    """Returns the rows of a tab-separated file, each as a dictionary by column heading."""
    with open(file, encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def corpus(prefix=""):
    """Returns the index entries of the public models whose path has the prefix, with each one's file under "file"."""
    rows = [{**row, "file": CORPUS / row["path"]} for row in table(CORPUS / "index.tsv")]
    rows = [row for row in rows if row["path"].startswith(prefix)]
    if not rows:
        sys.exit(f"the corpus has no model whose path starts with {prefix!r}")
    return rows


def write_planning_model(file, family, size, fault):
    """Ends the check if the generator fails, since the file might still hold the model before."""
    code, output = run(sys.executable, SHARED / "tools" / "planning.py", family, size, fault, PLANNING_SEED, file)
    if code:
        sys.exit(f"the generator failed on {family} {size} {fault}: {output}")


def objection(*command, approval):
    """Runs a checker. Returns None if it succeeds and prints the word of approval, and else the end of its output."""
    code, output = run(*command)
    return None if code == 0 and approval in output else f"exit code {code}: {output[-300:]}"


def certificate_objection(model, certificate):
    """Returns what the independent checker has against a certificate for an MPS model, or None."""
    return objection(sys.executable, SHARED / "tools" / "recheck.py", model, certificate, approval="holds")


def viprchk_objection(proof):
    return objection("viprchk", proof, approval="Successfully")


def vipr_objection(model, proof):
    """Returns what the independent checker or viprchk has against a VIPR proof, or None.

    The independent checker also tests that the proof is about the model, but it reads only MPS.
    """
    files = [proof, model] if ".mps" in model.name else [proof]
    found = objection(sys.executable, SHARED / "tools" / "recheck_vipr.py", *files, approval="holds")
    return found or (viprchk_objection(proof) if HAS_VIPRCHK else None)


class Tally:
    """Counts the checks of one script. The script fails if one of them fails, or if none ran."""

    def __init__(self, name):
        self.name, self.passed, self.failed = name, 0, 0

    def check(self, holds, complaint):
        if holds:
            self.passed += 1
        else:
            self.failed += 1
            print(f"FAILED: {complaint}", flush=True)
        return holds

    def close(self):
        print(f"{self.name}: {self.passed} passed, {self.failed} failed")
        sys.exit(1 if self.failed or not self.passed else 0)
