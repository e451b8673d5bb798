"""What the checks beside this file share: the command, the public corpus, and the count."""

import csv
import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"


def ellcert(*arguments, heap="4g"):
    """Runs the command with --json, and returns its exit code and its objects."""
    done = subprocess.run(
        [ROOT / "ellcert", *map(str, arguments), "--json"],
        env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
        capture_output=True,
        text=True,
    )
    return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]


def run(*command):
    """Runs any command, and returns its exit code and all that it printed."""
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, errors="replace", timeout=300)
    return done.returncode, done.stdout + done.stderr


def dump(*files):
    """Returns a line of JSON for each file, with the model as ellcert reads it or the refusal."""
    classes = os.pathsep.join(str(ROOT / "cli" / "target" / part) for part in ("test-classes", "ellcert.jar"))
    return run("java", "-Dfile.encoding=UTF-8", "-cp", classes, "org.ellcert.cli.ModelDump", *files)[1].splitlines()


def corpus():
    """Returns the corpus index, with each model's file under "file"."""
    with open(SHARED / "corpus" / "index.tsv", encoding="utf-8") as index:
        rows = csv.DictReader(index, delimiter="\t")
        return [{**row, "file": SHARED / "corpus" / row["path"]} for row in rows]


class Tally:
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
