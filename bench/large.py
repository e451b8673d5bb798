"""The suites on large models and on optima."""

import subprocess
import sys
from pathlib import Path

import inputs
from solvers import ELLCERT, EXACT_PEERS, ROOT, in_turn, installed, measure, solve_command, verdict
from tables import PHASES, against, check, cost, header, phases, row

FAULTS = {"none": "feasible", "peak": "infeasible", "cap": "infeasible"}
SECOND_CHECKER = ROOT / "tools/recheck.py"
SIZES = {"grid": 1000, "supply": 100}
FLOATING_PEERS = {"clp": "Clp", "highs": "HiGHS"}


def second_opinion(model, proof):
    """Returns what the independent checker says about a certificate, and ends the benchmark if it objects."""
    done = subprocess.run([sys.executable, SECOND_CHECKER, model, proof], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"the second checker rejects the certificate of {model.name}: {done.stdout}{done.stderr}")
    return done.stdout.strip()


def planning(folder, options):
    peers = installed(FLOATING_PEERS)
    titles = [title for peer in peers for title in (FLOATING_PEERS[peer], f"ours over {FLOATING_PEERS[peer]}")]
    header("model", "ellcert", " / ".join(PHASES), "certificate over model", "second checker", *titles)
    proof, totals = Path(folder, "proof.json"), dict.fromkeys(("ellcert", *peers), 0)
    for family, size in SIZES.items():
        for fault, expected in FAULTS.items():
            model = inputs.planning(folder, family, size, fault, options.seed)
            runs = against(peers, model, expected, options, certificate=proof)
            for solver, run in runs.items():
                totals[solver] += run.seconds
            ours = runs["ellcert"]
            cells = ["", ""]
            if ours.finished:
                share = proof.stat().st_size / model.stat().st_size
                cells = [f"{share:.2g}", second_opinion(model, proof)]
            for peer in peers:
                cells += [cost(runs[peer]), f"{ours.seconds / runs[peer].seconds:.2f}"]
            row(model.stem, cost(ours), phases(ours), *cells)
    cells = [cell for peer in peers for cell in (f"{totals[peer]:.3g} s", f"{totals['ellcert'] / totals[peer]:.2f}")]
    row("all six", f"{totals['ellcert']:.3g} s", "", "", "", *cells)


def scale(folder, options):
    header("model", "rows", "a tenth of it", "all of it", "growth in time", "growth in memory")
    for family, size, heap in (("grid", 8760, "2g"), ("supply", 1000, "4g")):
        for fault, expected in FAULTS.items():
            runs = []
            for part in (size // 10, size):
                model = inputs.planning(folder, family, part, fault, options.seed)
                command = [*solve_command("ellcert", model), "--certificate", Path(folder, "proof.json")]
                runs.append(measure(command, heap=heap))
                check("ellcert", model, verdict("ellcert", runs[-1]), expected)
                model.unlink()
            small, whole = runs
            growth = f"{whole.seconds / small.seconds:.1f}", f"{whole.megabytes / small.megabytes:.1f}"
            row(model.stem, whole.results()[0]["rows"], cost(small), cost(whole), *growth)


def large(folder, options):
    peers = installed(["soplex"])
    header("large model", "method", "steps", "pivots", "ellcert", *peers)
    listed = inputs.listed(options.corpus / "large" / "index.tsv")
    files = inputs.plain_copies(folder, [options.corpus / "large" / entry["path"] for entry in listed])
    totals = dict.fromkeys(("ellcert", *peers), 0)
    for entry, file in zip(listed, files):
        runs = {solver: measure(solve_command(solver, file), options.limit) for solver in totals}
        for solver, run in runs.items():
            check(solver, file, verdict(solver, run), entry["verdict"])
            totals[solver] += run.seconds
        work = ["", "", ""]
        if runs["ellcert"].finished:
            (result,) = runs["ellcert"].results()
            method = "presolve" if result["decidedBy"] == "presolve" else result["method"]
            work = [method, result["iterations"], result["pivots"]]
        row(entry["path"], *work, *map(cost, runs.values()))
    row("all", "", "", "", *(f"{total:.3g} s" for total in totals.values()))


def optima(folder, options):
    listed = inputs.listed(options.corpus / "optima.tsv")
    files = inputs.plain_copies(folder, [options.corpus / entry["path"] for entry in listed], objective=True)
    usual = [file for entry, file in zip(listed, files) if entry["tier"] != "stretch"]
    header(f"{len(usual)} exact optima", "total", "over ours")
    ours = in_turn({"ellcert": [ELLCERT, "optimize", "--json", *usual]}, options.rounds)["ellcert"]
    for file, result in zip(usual, ours.results(), strict=True):
        check("ellcert", file, result["verdict"], "optimal")
    row("ellcert, one batch", cost(ours), 1)
    for peer in installed(EXACT_PEERS):
        total = 0
        for file in usual:
            run = measure(solve_command(peer, file), options.limit)
            check(peer, file, verdict(peer, run), "feasible")
            total += run.seconds
        row(f"{peer}, a process a model", f"{total:.3g} s", f"{total / ours.seconds:.1f}")
    for file in (file for file in files if file not in usual):
        run = measure([ELLCERT, "optimize", "--json", file], 600)
        check("ellcert", file, verdict("ellcert", run), "optimal")
        row(f"ellcert, {file.stem}", cost(run), "")


def gap(folder, options):
    if not installed(["clp"]):
        print("\ngap is left out: clp is not on the PATH", file=sys.stderr)
        return
    header("model", "--gap 1e-6", "Clp, unproved", "ours over Clp", "the exact optimum")
    for family, size in SIZES.items():
        model = inputs.planning(folder, family, size, "none", options.seed, objective=True)
        exact = [ELLCERT, "optimize", "--json", model]
        commands = {"gap": [*exact, "--gap", "1e-6"], "clp": solve_command("clp", model), "exact": exact}
        bounded, clp, optimal = in_turn(commands, options.rounds, 600).values()
        check("ellcert", model, verdict("ellcert", bounded), "bounded")
        check("ellcert", model, verdict("ellcert", optimal), "optimal")
        check("clp", model, verdict("clp", clp), "feasible")
        row(model.stem, cost(bounded), cost(clp), f"{bounded.seconds / clp.seconds:.1f}", cost(optimal))


def binary(folder, options):
    header("grid 1000", "as an LP", "with one unused binary", "ratio")
    for question, expected in (("solve --integer", "feasible"), ("optimize --gap 1e-6", "bounded")):
        plain = inputs.planning(folder, "grid", SIZES["grid"], "none", options.seed, objective=expected == "bounded")
        models = (plain, inputs.with_unused_binary(plain))
        runs = in_turn({model: [ELLCERT, *question.split(), "--json", model] for model in models}, options.rounds)
        for model, run in runs.items():
            check("ellcert", model, verdict("ellcert", run), expected)
        linear, mixed = runs.values()
        row(question, cost(linear), cost(mixed), f"{mixed.seconds / linear.seconds:.2f}")
