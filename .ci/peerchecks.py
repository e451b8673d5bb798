"""What the checks against other solvers share: places, running a command, and the tally."""
import csv
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
ELLCERT = ROOT / "ellcert"
TIMEOUT_SECONDS = 300


def run(*command: object) -> subprocess.CompletedProcess[str]:
    words = [str(word) for word in command]
    return subprocess.run(words, capture_output=True, text=True, errors="replace", timeout=TIMEOUT_SECONDS, check=False)


def corpus() -> list[dict[str, str]]:
    with open(SHARED / "corpus" / "index.tsv", encoding="utf-8") as index:
        return list(csv.DictReader(index, delimiter="\t"))


class Tally:
    def __init__(self) -> None:
        self.passed = 0
        self.failed = 0

    def check(self, what: str, holds: bool, evidence: str) -> None:
        if holds:
            self.passed += 1
        else:
            self.failed += 1
            print(f"FAILED {what}: {evidence.strip()[-400:]}", flush=True)

    def finish(self) -> None:
        print(f"{self.passed} passed, {self.failed} failed")
        sys.exit(1 if self.failed or not self.passed else 0)
