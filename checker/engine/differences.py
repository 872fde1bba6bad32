"""What changed between two rulebooks, in plain sentences."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from checker.engine.nodes import names_reached
from checker.engine.rulebook import Rule, Rulebook
from checker.engine.terms import figure

_FIELDS = {
    "clause": "The clause",
    "severity": "The severity",
    "when": "The condition for applying it",
    "require": "The requirement",
    "routes": "The routes",
    "advisory_when": "The condition for only advising",
    "manual_when": "The condition for a manual check",
}


@dataclass(frozen=True, slots=True)
class Difference:
    """`renumbered` means that only the clause number changed."""

    rule: Rule
    kind: Literal["added", "withdrawn", "changed", "renumbered"]
    details: tuple[str, ...] = ()


def differences(old: Rulebook, new: Rulebook) -> list[Difference]:
    found = [Difference(rule, "withdrawn") for name, rule in old.rules.items() if name not in new.rules]
    for name, rule in new.rules.items():
        if name not in old.rules:
            wording = _wording(rule)
            found.append(
                Difference(rule, "added", (f"Requires: {wording['require'] or wording['routes'] or 'a manual check'}",))
            )
            continue
        before, after = _wording(old.rules[name]), _wording(rule)
        changed = [key for key in _FIELDS if before[key] != after[key]]
        details = [f"{_FIELDS[key]} was: {before[key] or 'none'}. Now: {after[key] or 'none'}." for key in changed]
        details += _changes_beneath(old, new, rule)
        if details:
            found.append(
                Difference(rule, "renumbered" if changed == ["clause"] and not details[1:] else "changed", (*details,))
            )
    return found


def formula_text(formula: Any) -> str:
    """A formula as its author wrote it, on one line."""
    if isinstance(formula, bool):
        return str(formula).lower()
    return figure(formula) if isinstance(formula, float) else " ".join(str(formula).split())


def _wording(rule: Rule) -> dict[str, str]:
    routes = [
        formula_text(route["require"]) + (f" where {formula_text(route['when'])}" if "when" in route else "")
        for route in rule.entry.get("routes", [])
    ]
    written = {key: formula_text(rule.entry.get(key, "")) for key in _FIELDS}
    return {**written, "severity": rule.severity, "routes": "; or ".join(routes)}


def _changes_beneath(old: Rulebook, new: Rulebook, rule: Rule) -> Iterator[str]:
    for name, node in sorted(names_reached(rule.whole).items()):
        if node.op == "table" and (before := old.tables.get(name)):
            table = new.tables[name]
            if (before.by, before.keys, before.cells) != (table.by, table.keys, table.cells):
                yield f"The table {name} ({table.title}) has other entries."
        elif node.op == "quantity" and (entry := old.stack.entries["quantities"].get(name)):
            was, now = formula_text(entry["value"]), formula_text(node.subject.entry["value"])
            if was != now:
                yield f"{name} ({node.subject.title}) was: {was}. Now: {now}."
