"""Makes the files that the benchmarks run on."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path

from solvers import ELLCERT, ROOT

GENERATOR = ROOT / "tools/planning.py"
PLAIN_COPY = ROOT / "bench/jmh/src/main/java/org/ellcert/bench/PlainCopy.java"


def family(folder, verdict, n, m):
    file = Path(folder, f"{verdict}-{n}x{m}.mps")
    if not file.exists():
        command = [ELLCERT, "generate", verdict, "--n", n, "--m", m, "--seed", 1, "--output", file]
        subprocess.run(list(map(str, command)), check=True, stdout=subprocess.DEVNULL)
    return file


def corpus(folder, source, stretch):
    """Maps plain copies of the Netlib and Chinneck models to their verdicts: the stretch tier, or else all others."""
    rows = [
        row
        for row in listed(source / "index.tsv")
        if row["path"].startswith(("netlib", "chinneck")) and (row["tier"] == "stretch") == stretch
    ]
    return dict(zip(plain_copies(folder, [source / row["path"] for row in rows]), (row["verdict"] for row in rows)))


def listed(index):
    with open(index, encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def plain_copies(folder, files, objective=False):
    """Returns copies in plain decimals, which every solver reads alike, by default without their objectives."""
    kind = "keep" if objective else "drop"
    Path(folder, kind).mkdir(exist_ok=True)
    copies = [Path(folder, kind, f"{file.parent.name}-{file.name.removesuffix('.gz')}") for file in files]
    pairs = [file for pair in zip(files, copies) for file in pair]
    subprocess.run(["java", "-cp", ROOT / "cli/target/ellcert.jar", PLAIN_COPY, kind, *pairs], check=True)
    return copies


def planning(folder, family, size, fault, seed, objective=False):
    """Returns a generated planning model, by default without its objective."""
    file = Path(folder, f"{family}-{size}-{fault}.mps")
    subprocess.run(list(map(str, [sys.executable, GENERATOR, family, size, fault, seed, file])), check=True)
    if not objective:
        file.write_text(re.sub(r"(?m)^ \S+ cost \S+\n", "", file.read_text()))
    return file


def with_unused_binary(model):
    """Returns a copy of a planning model with one more variable, which is binary and in no row."""
    file = model.with_name(f"{model.stem}-binary.mps")
    text = model.read_text().replace("\nRHS\n", "\n unused cost 0\nRHS\n")
    file.write_text(text.replace("ENDATA", " BV bnd unused\nENDATA"))
    return file


def chain(folder, length):
    """Returns a sparse infeasible model, and a certificate that uses every row.

    Each row lets the stock s rise by at most 0.4, so it cannot get from at most 1 to the length of the chain.
    """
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
