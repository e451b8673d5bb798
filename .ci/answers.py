#!/usr/bin/env python3
"""The audit judges what glpsol and clp really write, and reads the sample files of other solvers."""

import gzip
import tempfile
from pathlib import Path

from checks import CORPUS, ROOT, SHARED, Tally, ellcert, has_corpus, run

NETLIB = ["adlittle", "afiro", "bandm", "blend", "brandy", "forplan", "israel", "sc105", "scagr7", "share1b"]
SAMPLES = SHARED / "formats" / "solver-outputs"
NOT_FROM_A_SOLVER = "tiny_bad.clp-api-ray.txt"
WITHOUT_A_CLAIM = {"tiny_bad.glpk-o.txt", "tiny_bad.glpk-w.txt", "tiny_bad.glpk-w-interior.txt"}
RIGHT = {"exact", "approximate"}


def answers(model: Path, scratch: Path) -> list[Path]:
    """Solves the model with GLPK and with Clp, and returns their solution files."""
    glpk, clp = scratch / f"{model.stem}.glpk", scratch / f"{model.stem}.clp"
    run("glpsol", "--lp" if model.suffix == ".lp" else "--mps", model, "-w", glpk)
    run("clp", model, "-solve", "-solution", clp)
    return [glpk, clp]


def check_finding(tally: Tally, model: Path, answer: Path, findings: set[str], *options: object) -> None:
    _, [result] = ellcert("audit", model, "--solution", answer, *options)
    tally.check(result["finding"] in findings and result["verdict"] != "unknown", f"{answer.name}: {result}")


def main() -> None:
    tally = Tally("answers")
    with tempfile.TemporaryDirectory() as directory:
        scratch = Path(directory)
        # This model is infeasible by 1e-9, so both solvers wrongly report a solution.
        gap = ROOT / "cli" / "src" / "test" / "resources" / "cases" / "gap_1e-9.lp"
        for answer in answers(gap, scratch):
            proof = answer.with_suffix(answer.suffix + ".json")
            check_finding(tally, gap, answer, {"wrong"}, "--certificate", proof)
            _, [verified] = ellcert("verify", gap, proof)
            tally.check(verified["verdict"] == "infeasible", f"the proof against {answer.name}: {verified}")
        for name in NETLIB if has_corpus("the answers about Netlib's models") else []:
            model = scratch / f"{name}.mps"
            model.write_bytes(gzip.decompress((CORPUS / "netlib" / f"{name}.mps.gz").read_bytes()))
            for answer in answers(model, scratch):
                check_finding(tally, model, answer, RIGHT)
    for sample in sorted(SAMPLES.iterdir()) if has_corpus("the sample files of other solvers") else []:
        if sample.suffix != ".lp" and sample.name != NOT_FROM_A_SOLVER:
            model = SAMPLES / (sample.name.split(".")[0] + ".lp")
            check_finding(tally, model, sample, {"undecided"} if sample.name in WITHOUT_A_CLAIM else RIGHT)
    tally.close()


main()
