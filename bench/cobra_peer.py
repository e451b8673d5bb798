"""Prints as JSON what cobra and GLPK say about iJO1366: the growth after each knock-out in a table of cases, or without
a table the range of each exchange variable."""

import csv
import json
import sys
from importlib import import_module
from time import perf_counter
from typing import Any

cobra: Any = import_module("cobra")


def growth(model: Any, table: str) -> dict[str, float]:
    with open(table, encoding="utf-8") as lines:
        genes = list(dict.fromkeys(line["case"] for line in csv.DictReader(lines)))
    found = cobra.flux_analysis.single_gene_deletion(model, genes)
    return {next(iter(ids)): value for ids, value in zip(found["ids"], found["growth"])}


def ranges(model: Any) -> dict[str, list[float]]:
    """cobra bounds a net flux, which its LP has as a forward variable less a reverse one."""
    reactions = [reaction for reaction in model.reactions if reaction.id.startswith("EX_")]
    net = cobra.flux_analysis.flux_variability_analysis(model, reactions, fraction_of_optimum=0)
    found = {}
    for reaction in reactions:
        least, most = net["minimum"][reaction.id], net["maximum"][reaction.id]
        forward, reverse = reaction.forward_variable, reaction.reverse_variable
        found[forward.name] = [max(0, least), min(forward.ub, most + reverse.ub)]
        found[reverse.name] = [max(0, -most), min(reverse.ub, forward.ub - least)]
    return found


if __name__ == "__main__":
    cell = cobra.io.load_model("iJO1366")
    cell.solver = "glpk"
    start = perf_counter()
    answers = growth(cell, sys.argv[1]) if sys.argv[1:] else ranges(cell)
    print(json.dumps({"answers": answers, "seconds": perf_counter() - start}))
