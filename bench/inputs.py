"""Makes the files that the benchmarks run on."""

import csv
import json
import subprocess
from pathlib import Path

from solvers import ELLCERT, ROOT

PLAIN_COPY = ROOT / "bench/jmh/src/main/java/org/ellcert/bench/PlainCopy.java"


def family(folder, verdict, n, m):
    file = Path(folder, f"{verdict}-{n}x{m}.mps")
    if not file.exists():
        command = [ELLCERT, "generate", verdict, "--n", n, "--m", m, "--seed", 1, "--output", file]
        subprocess.run(list(map(str, command)), check=True, stdout=subprocess.DEVNULL)
    return file


def corpus(folder, source, stretch):
    """Returns plain copies of the Netlib and Chinneck models in or below the stretch tier, with their verdicts."""
    with open(source / "index.tsv", encoding="utf-8") as index:
        rows = [
            row
            for row in csv.DictReader(index, delimiter="\t")
            if row["path"].startswith(("netlib", "chinneck")) and (row["tier"] == "stretch") == stretch
        ]
    copies = [Path(folder, row["path"].replace("/", "-").removesuffix(".gz")) for row in rows]
    pairs = [file for row, copy in zip(rows, copies) for file in (source / row["path"], copy)]
    subprocess.run(["java", "-cp", ROOT / "cli/target/ellcert.jar", PLAIN_COPY, *pairs], check=True)
    return {copy: row["verdict"] for row, copy in zip(rows, copies)}


def chain(folder, length):
    """Returns a sparse infeasible model, in which stock shrinks along a chain yet must not, and its certificate."""
    model, certificate = Path(folder, f"chain-{length}.lp"), Path(folder, f"chain-{length}.json")
    rows = (f" r{k}: 1.25 s{k + 1} - 1.25 s{k} + 0.37 w{k} <= 0.5\n" for k in range(length))
    model.write_text(f"Minimize\nSubject To\n{''.join(rows)}Bounds\n s0 <= 1\n s{length} >= {length}\nEnd\n")
    weights = [("row", f"r{k}", "upper", "1") for k in range(length)]
    weights += [("variable", f"w{k}", "lower", "0.37") for k in range(length)]
    weights += [("variable", "s0", "upper", "1.25"), ("variable", f"s{length}", "lower", "1.25")]
    multipliers = [{kind: name, "side": side, "value": value} for kind, name, side, value in weights]
    proof = {"format": "ellcert-certificate/1", "verdict": "infeasible", "multipliers": multipliers}
    certificate.write_text(json.dumps(proof))
    return model, certificate


def one_line_program(folder):
    source = Path(folder, "Hello.java")
    source.write_text('class Hello { public static void main(String[] a) { System.out.println("hello"); } }')
    subprocess.run(["javac", source], check=True)
    return ["java", "-cp", folder, "Hello"]
