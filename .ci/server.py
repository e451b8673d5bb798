"""Runs many ellcert commands in one JVM, where starting one for each would take most of the time."""

import json
import os
import subprocess
from typing import NamedTuple

from checks import ROOT


class Output(NamedTuple):
    exit: int
    out: str
    err: str


class CommandServer:
    def __init__(self) -> None:
        classes = os.pathsep.join(str(ROOT / "cli" / "target" / part) for part in ("test-classes", "ellcert.jar"))
        command = [
            "java",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classes,
            "org.ellcert.cli.CommandServer",
        ]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def __enter__(self) -> "CommandServer":
        return self

    def __exit__(self, *exception: object) -> None:
        self.process.communicate()

    def run(self, *arguments: object) -> Output:
        assert self.process.stdin and self.process.stdout
        print(*arguments, sep="\t", file=self.process.stdin, flush=True)
        return Output(**json.loads(self.process.stdout.readline()))
