"""Rewrites coverage.md, and the table of published examples in validation.md. A test holds both current."""

import re
from collections.abc import Iterator
from pathlib import Path

import yaml

import checker
from checker.audit import load_rulebook
from checker.engine.rulebook import Rule

DOCS = Path(__file__).parent
EDITIONS = {"1993": "is13920-1993", "2016": "is13920-2016", "A1": "is13920-2016-a1", "A2": "is13920-2016-a2"}
BASES = {"text": "Text", "secondary": "Secondary", "unconfirmed": "Unconfirmed"}


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def table(*headings: str) -> Iterator[str]:
    yield from (row(*headings), "|---" * len(headings) + "|")


def force(rule: Rule) -> str:
    return "manual" if not rule.routes else rule.severity


def coverage() -> Iterator[str]:
    default = load_rulebook()
    yield "# Coverage\n\nGenerated from the rule packs by `python docs/generate.py`.\n"
    yield "An unmet *shall* fails the column, an unmet *should* is an advisory, and a *manual* item is the reviewer's."
    yield "The basis says whether a rule was read in scanned text of the standard, taken from a secondary source, or is"
    yield "unconfirmed. `colcheck rules show ID` prints any rule in full.\n\n## IS 456:2000\n"
    yield from table("Clause", "Rule", "Checks that", "Force", "Basis")
    for rule in load_rulebook(["is456-2000"]).rules.values():
        yield row(rule.clause, f"`{rule.id}`", rule.title, force(rule), BASES[rule.basis])
    yield "\nThe `audit.` rules hold a submission against itself and its analysis, and are not clauses of the standard."
    yield "\n## IS 13920\n"
    yield "Each edition's cell gives its clause, with the force and basis where they are not *shall* and *text*."
    yield "A1 and A2 are the 2016 edition with its amendments. A2 is the default.\n"
    yield from table("Rule", "Checks that", *EDITIONS)
    books = [load_rulebook([pack]).rules for pack in EDITIONS.values()]
    for name, latest in books[-1].items():
        cells = [
            ", ".join(word for word in (rule.clause, force(rule), rule.basis) if word not in ("shall", "text"))
            if rule
            else "none"
            for rule in (book.get(name) for book in books)
        ]
        yield row(f"`{name}`", latest.title, *cells)
    yield "\n## Not checked\n"
    yield from (f"- {sentence}" for sentence in default.stack.not_checked)
    yield "- Shear, torsion, ties, confinement and joints of L, T and other outlines. These ask for a separate check."
    yield "\n## Readings\n\nWhere a clause is silent or can be read two ways, the rule says how it is read.\n"
    yield from table("Rule", "Reading")
    yield from (row(f"`{rule.id}`", rule.reading) for rule in default.rules.values() if rule.reading)


def published() -> Iterator[str]:
    data = yaml.safe_load((DOCS / "published.yaml").read_text(encoding="utf-8"))
    yield from table("Source", "Figure", "Theirs", "Ours", "Difference")
    for example in data["examples"]:
        submission = {"project": {"seismic_zone": "IV"}, "columns": [data["defaults"] | example["column"]]}
        column = checker.check(submission)["columns"][0]
        ours = column["values"] | {f"{one['rule']} {key}": one[key] for one in column["checks"] for key in one}
        for index, (name, theirs) in enumerate(example["figures"].items()):
            difference = f"{round(100 * (ours[name] / theirs - 1), 1) + 0:+.1f} %"
            yield row("" if index else example["source"], f"`{name}`", theirs, f"{ours[name]:.5g}", difference)


def pages() -> dict[Path, str]:
    validation = (DOCS / "validation.md").read_text(encoding="utf-8")
    return {
        DOCS / "coverage.md": "\n".join(coverage()) + "\n",
        DOCS / "validation.md": re.sub(r"(?m)^\| Source \|.*\n(\|.*\n)*", "\n".join(published()) + "\n", validation),
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
