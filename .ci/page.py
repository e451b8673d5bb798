#!/usr/bin/env python3
"""Chromium opens the page of a conflict with 10,000 members and hostile names, and folds, searches and sorts it."""

import html
import json
import os
import re
import tempfile
from pathlib import Path

from checks import Tally, ellcert, run

LENGTH = 10_000
ATTACK = "document.title='taken'"
HOSTILE = [
    f"</script><script>{ATTACK}</script>",
    f"<img/src=x/onerror={ATTACK}>",
    f'"><svg/onload={ATTACK}>',
    "</title></textarea></summary>&lt;<!--",
    "${alert(1)}`\\u0041",
]

# Runs after the page's own script, and reports what a user would see.
DRIVER = """
<script type="module">
const rows = (scope) => [...scope.querySelectorAll("tbody tr")].map((row) => row.cells[0].textContent);
const type = (text) => {
  const input = document.querySelector("input");
  input.value = text;
  input.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll("main details[open]:not([hidden])")].flatMap(rows);
};
const long = [...document.querySelectorAll("main details")].find((fold) => fold.textContent.startsWith("step("));
const sortedBy = (title) => {
  [...long.querySelectorAll("th button")].find((button) => button.textContent === title).click();
  return rows(long)[0].split(":")[0];
};
const seen = { foldedAtFirst: !long.open, inDocument: rows(document).length };
long.querySelector("summary").click();
seen.opens = long.open;
seen.sorted = [sortedBy("where"), sortedBy("where"), sortedBy("inequality")];
long.querySelector(".more").click();
seen.afterMore = rows(long).length;
seen.found = type("STEP(t9876)");
seen.hostile = HOSTILE.map((name) => type(name).some((row) => row.startsWith(name + ":")));
seen.nothing = type("no such name");
type("");
const [main, aside] = ["main", "aside"].map((tag) => document.querySelector(tag).getBoundingClientRect());
seen.beside = aside.left >= main.right && aside.top === main.top;
seen.repair = document.querySelector("aside").textContent;
seen.lines = document.querySelectorAll("svg.graph path").length;
seen.foreign = document.querySelectorAll("img, [onload], [onerror], [src], [href]").length;
seen.scripts = document.scripts.length;
seen.title = document.title;
document.body.replaceChildren(Object.assign(document.createElement("pre"), { textContent: JSON.stringify(seen) }));
</script>
"""


def chain():
    """Returns an MPS model whose only conflict holds every row.

    Level 0 is at most 0, row k says level[k + 1] - level[k] <= 1, and the last level must be 7 more than that allows.
    """
    names = HOSTILE + [f"step(t{k})" for k in range(LENGTH)]
    levels = [HOSTILE[1], *(f"level(t{k})" for k in range(len(names)))]
    lines = ["NAME chain FREE", "ROWS", " N cost", *(f" L {name}" for name in names), " G target", "COLUMNS"]
    for level, before, after in zip(levels, [None, *names], [*names, None]):
        if before:
            lines.append(f" {level} {before} 1")
        lines.append(f" {level} {after} -1" if after else f" {level} target 1")
    lines += ["RHS", *(f" rhs {name} 1" for name in names), f" rhs target {len(names) + 7}"]
    return "\n".join([*lines, "BOUNDS", f" UP bnd {levels[0]} 0", "ENDATA", ""])


tally = Tally("page")
with tempfile.TemporaryDirectory() as folder:
    model, page = Path(folder, "chain.mps"), Path(folder, "page.html")
    model.write_text(chain())
    for command in (["explain", "--all"], ["repair"]):
        page.unlink(missing_ok=True)
        code, results = ellcert(*command, model, "--report", page)
        if not tally.check(code == 0, f"{command[0]} failed: {results}"):
            continue
        page.write_text(page.read_text() + DRIVER.replace("HOSTILE", json.dumps(HOSTILE).replace("<", "\\u003c")))
        options = ["--headless", "--disable-gpu", "--disable-background-networking", "--no-first-run"]
        # Chromium does not start as root with its sandbox.
        options += ["--no-sandbox"] * (os.geteuid() == 0)
        options += [
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--window-size=1600,900",
            f"--user-data-dir={folder}/profile",
        ]
        _, output = run("chromium", *options, "--dump-dom", page.as_uri())
        report = re.search(r"<body><pre>(.*)</pre></body>", output)
        if not tally.check(report, f"the scripts did not run: {output[-500:]}"):
            continue
        seen = json.loads(html.unescape(report[1]))
        expected = {
            "foldedAtFirst": True,
            "opens": True,
            "sorted": ["step(t0)", f"step(t{LENGTH - 1})", "step(t0)"],
            "afterMore": 1000,
            "found": ["step(t9876): -level(t9880) + level(t9881) <= 1"],
            "hostile": [True] * len(HOSTILE),
            "nothing": [],
            "beside": True,
            "foreign": 0,
            "scripts": 2,
            "title": f"Explanation of {model}",
        }
        for key, value in expected.items():
            tally.check(seen[key] == value, f"{command[0]}: {key} is {seen[key]}, not {value}")
        tally.check(seen["inDocument"] < 500, f"{seen['inDocument']} rows are in the document at once")
        tally.check("by 7 in total" in seen["repair"], f"the repair reads {seen['repair']}")
        tally.check(seen["lines"] >= len(HOSTILE) + 2, f"the picture has {seen['lines']} lines")
tally.close()
