"""The styles in which HiGHS, SCIP, CBC and GLPK write an answer: how to get each, and where it states what."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

NUMBER = r"-?[0-9][0-9.]*(?:e[-+]?[0-9]+)?"


@dataclass(frozen=True)
class Place:
    """The numbers that a pattern's group matches, in the part of a file that another's group matches."""

    number: str
    part: str = r"(.*)"

    def spans(self, text: str) -> list[tuple[int, int]]:
        part = re.search(self.part, text, re.DOTALL)
        if not part:
            return []
        pattern = re.compile(self.number.replace("@", f" *({NUMBER})").replace("%", NUMBER), re.MULTILINE)
        return [found.span(1) for found in pattern.finditer(text, *part.span(1))]


@dataclass(frozen=True)
class Style:
    """In a pattern of `places`, @ is the number and % any other. `statuses` spells each status, in all its places."""

    solver: str
    name: str
    command: list[str]
    places: dict[str, Place]
    statuses: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    options: str = ""

    def falsified(self, text: str, status: str, pick: int) -> Iterator[tuple[str, str]]:
        """Yields a kind of statement, and the file with one such statement made false."""
        for kind, place in self.places.items() if status == "optimal" else []:
            spans = place.spans(text)
            if spans:
                start, end = spans[pick % len(spans)]
                value = float(text[start:end])
                yield kind, text[:start] + f"{value + 0.37 * max(1, abs(value)):.3g}".rjust(end - start) + text[end:]
        false = [spelling for other, spellings in self.statuses.items() if other != status for spelling in spellings]
        for pattern, words in false[pick % 2 :: 2]:
            yield "status", re.sub(pattern, words, text, count=1, flags=re.MULTILINE)


def spelled(pattern: str, optimal: str, infeasible: str, unbounded: str) -> dict[str, list[tuple[str, str]]]:
    words = {"optimal": optimal, "infeasible": infeasible, "unbounded": unbounded}
    return {status: [(pattern, rf"\g<1>{word}")] for status, word in words.items()}


GLPK_STATUS = spelled(r"(Status: +).*", "OPTIMAL", "INFEASIBLE (FINAL)", "UNBOUNDED")
GLPK_RAW = {
    "value": Place(r"^j [0-9]+ (?:[a-z] )?@"),
    "objective": Place(r"^s .* @$"),
    "commented objective": Place(r"^c Objective:.* @ \("),
    "activity": Place(r"^i [0-9]+ (?:[a-z] )?@"),
    "dual": Place(r"^i [0-9]+ [a-z]? +% @"),
    "reduced cost": Place(r"^j [0-9]+ [a-z]? +% @"),
}
GLPK_LETTERS = spelled(r"^(s bas [0-9]+ [0-9]+ ). .", "f f", "n f", "f n")
GLPK_RAW_STATUS = {status: GLPK_STATUS[status] + GLPK_LETTERS[status] for status in GLPK_STATUS}
ROWS, COLUMNS = r"Row name(.*)Column name", r"Column name(.*?)\n\n"
GLPK_REPORT = {
    "value": Place(r"^.{19} [ *BN][ LUFS] @", COLUMNS),
    "objective": Place(r"^Objective:.* @ \("),
    "activity": Place(r"^.{19} [ BN][ LUFS] @", ROWS),
    "dual": Place(r"^.{64} @ *$", ROWS),
    "reduced cost": Place(r"^.{64} @ *$", COLUMNS),
}
PRIMAL, DUAL = r"# Primal solution values.*?", r"# Dual solution values.*?"
HIGHS_STATUS = spelled(r"^(Model status(?:\n|: )).*", "Optimal", "Infeasible", "Unbounded")
HIGHS_RAW = {
    "value": Place(r"^[^#\s]\S* @", PRIMAL + r"# Columns -?[0-9]+(.*?)(?:# Rows|$)"),
    "objective": Place(r"^Objective @"),
    "activity": Place(r"^\S+ @$", PRIMAL + r"# Rows(.*?)# Dual"),
    "dual": Place(r"^\S+ @$", DUAL + r"# Rows(.*?)# Basis"),
    "reduced cost": Place(r"^\S+ @$", DUAL + r"# Columns(.*?)# Rows"),
}
HIGHS_PRETTY = {
    "value": Place(r"^.{42} @", r"Columns(.*)Rows"),
    "objective": Place(r"^Objective value: @"),
    "activity": Place(r"^.{42} @", r"\nRows(.*)"),
    "dual": Place(r"^.{55} @  ", r"\nRows(.*)"),
    "reduced cost": Place(r"^.{55} @  ", r"Columns(.*)Rows"),
}
HIGHS_OLD = {
    "value": Place(r"^@", r"Columns\n(.*)Rows"),
    "activity": Place(r"^@", r"Rows\n(.*)"),
}
CBC_STATUS = spelled(r"\A().*(?= - objective value)", "Optimal", "Infeasible", "Unbounded")
CBC_ROWS, CBC_COLUMNS = r"\n( +0 .*)\n +0 ", r".*\n( +0 .*)"
CBC = {
    "value": Place(r" @ +%$", CBC_COLUMNS),
    "objective": Place(r"objective value @"),
    "activity": Place(r" @ +%$", CBC_ROWS),
    "dual": Place(r" @$", CBC_ROWS),
    "reduced cost": Place(r" @$", CBC_COLUMNS),
}
SCIP = {"value": Place(r" @\s+\(obj:"), "objective": Place(r"^objective value: @")}
SCIP_STATUS = spelled(r"^(solution status: ).*", "optimal solution found", "infeasible", "unbounded")


def highs(number: int, places: dict[str, Place], statuses: dict[str, list[tuple[str, str]]], more: str = "") -> Style:
    command = ["highs", "{model}", "--options_file", "{options}", "--solution_file", "{answer}"]
    name = f"style {number}{' without a basis' if more else ''}"
    return Style("HiGHS", name, command, places, statuses, f"write_solution_style = {number}\nmip_rel_gap = 0\n{more}")


def scip(name: str, *settings: str) -> Style:
    steps = ["read {model}", *settings, "optimize", f"write {name} {{answer}}", "quit"]
    command = ["scip", "-q", *(word for step in steps for word in ("-c", step))]
    return Style("SCIP", " ".join([name, *settings]), command, SCIP, SCIP_STATUS)


def cbc(*printing: str, places: dict[str, Place]) -> Style:
    command = ["cbc", "{model}", "-solve", *printing, "{answer}"]
    return Style("CBC", " ".join(printing), command, places, CBC_STATUS if places is CBC else {})


def glpk(*options: str) -> Style:
    command = ["glpsol", "{format}", "{model}", *options, "{answer}"]
    raw = options[-1] == "-w"
    return Style(
        "GLPK", " ".join(options), command, *((GLPK_RAW, GLPK_RAW_STATUS) if raw else (GLPK_REPORT, GLPK_STATUS))
    )


INTERIOR = "solver = ipm\nrun_crossover = off\npresolve = off\n"

# The first style of each solver has a status and all digits of the objective value.
STYLES = [
    highs(0, HIGHS_RAW, HIGHS_STATUS),
    highs(-1, HIGHS_OLD, {}),
    highs(1, HIGHS_PRETTY, HIGHS_STATUS),
    highs(2, GLPK_RAW, GLPK_RAW_STATUS),
    highs(3, GLPK_REPORT, GLPK_STATUS),
    highs(4, HIGHS_RAW, HIGHS_STATUS),
    highs(0, HIGHS_RAW, HIGHS_STATUS, INTERIOR),
    highs(2, GLPK_RAW, GLPK_RAW_STATUS, INTERIOR),
    scip("solution"),
    scip("solution", "set write printzeros TRUE"),
    scip("finitesolution"),
    cbc("-printingOptions", "all", "-solution", places=CBC),
    cbc("-solution", places=CBC),
    cbc("-printingOptions", "csv", "-solution", places={}),
    cbc("-gsolution", places={"objective": Place(r" @$", r"\n(.*?)\n")}),
    glpk("--nopresol", "-w"),
    glpk("--nopresol", "-o"),
    glpk("-w"),
    glpk("--exact", "-o"),
    glpk("--interior", "-w"),
    glpk("--interior", "-o"),
]
