"""What the checks beside this file share: the command, the public models, other checkers, and the tally."""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any, NoReturn

ROOT = Path(__file__).resolve().parent.parent
TOOLS = ROOT / "tools"
SHARED = ROOT.parent / "shared"
CORPUS = SHARED / "corpus"
PLANNING_SEED = 11

# Debian does not package viprchk, so the checks that need it are left out where it is absent.
HAS_VIPRCHK = shutil.which("viprchk") is not None


def ellcert(*arguments: object, heap: str = "4g") -> tuple[int, list[dict[str, Any]]]:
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


def run(*command: object) -> tuple[int, str]:
    """Runs any command, and returns its exit code and all that it printed."""
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, errors="replace", timeout=300)
    return done.returncode, done.stdout + done.stderr


def dump(*files: Path) -> list[str]:
    """Returns a line of JSON for each file, with the model as ellcert reads it or the refusal."""
    classes = os.pathsep.join(str(ROOT / "cli" / "target" / part) for part in ("test-classes", "ellcert.jar"))
    command = ["java", "-Dfile.encoding=UTF-8", "-cp", classes, "org.ellcert.cli.ModelDump", *map(str, files)]
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.splitlines()


def table(file: Path) -> list[dict[str, str]]:
    """Returns the rows of a tab-separated file, each as a dictionary by column heading."""
    with open(file, encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def has_corpus(what: str) -> bool:
    """Returns whether the public models are there, and says what is left out if they are not."""
    present = (CORPUS / "index.tsv").is_file()
    if not present:
        print(f"left out: {what}, since there is no {CORPUS / 'index.tsv'}")
    return present


def corpus(prefix: str = "") -> list[dict[str, Any]]:
    """Returns the index entries of the public models whose path has the prefix, with each one's file under "file"."""
    rows: list[dict[str, Any]] = [{**row, "file": CORPUS / row["path"]} for row in table(CORPUS / "index.tsv")]
    rows = [row for row in rows if row["path"].startswith(prefix)]
    if not rows:
        sys.exit(f"the corpus has no model whose path starts with {prefix!r}")
    return rows


def write_planning_model(file: Path, family: str, size: int, fault: str) -> None:
    """Ends the check if the generator fails, since the file might still hold the model before."""
    code, output = run(sys.executable, TOOLS / "planning.py", family, size, fault, PLANNING_SEED, file)
    if code:
        sys.exit(f"the generator failed on {family} {size} {fault}: {output}")


def objection(*command: object, approval: str) -> str | None:
    """Runs a checker. Returns None if it succeeds and prints the word of approval, and else the end of its output."""
    code, output = run(*command)
    return None if code == 0 and approval in output else f"exit code {code}: {output[-300:]}"


def certificate_objection(model: Path, certificate: Path) -> str | None:
    """Returns what the independent checker has against a certificate for an MPS model, or None."""
    return objection(sys.executable, TOOLS / "recheck.py", model, certificate, approval="holds")


def viprchk_objection(proof: Path) -> str | None:
    return objection("viprchk", proof, approval="Successfully")


def vipr_objection(model: Path, proof: Path) -> str | None:
    """Returns what the independent checker or viprchk has against a VIPR proof, or None.

    The independent checker also tests that the proof is about the model, but it reads only MPS.
    """
    files = [proof, model] if ".mps" in model.name else [proof]
    found = objection(sys.executable, TOOLS / "recheck_vipr.py", *files, approval="holds")
    return found or (viprchk_objection(proof) if HAS_VIPRCHK else None)


class Tally:
    """Counts the checks of one script. The script fails if one of them fails, or if none ran."""

    def __init__(self, name: str) -> None:
        self.name, self.passed, self.failed = name, 0, 0

    def check(self, holds: object, complaint: str) -> bool:
        if holds:
            self.passed += 1
        else:
            self.failed += 1
            print(f"FAILED: {complaint}", flush=True)
        return bool(holds)

    def close(self) -> NoReturn:
        print(f"{self.name}: {self.passed} passed, {self.failed} failed")
        sys.exit(1 if self.failed or not self.passed else 0)
