"""Wording that the terminal, the report and the comment sheet share."""

from collections.abc import Sequence

from checker.results import Check, ColumnResult, Results, RuleInfo, figure

VERDICTS = {"pass": "COMPLIES", "fail": "FAILS", "incomplete": "INCOMPLETE"}

_RELATIONS = {"<=": "at most", ">=": "at least", "<": "less than", ">": "more than"}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def tally(results: Results) -> str:
    counts = results.counts
    states = (("fail", counts["fail"]), ("incomplete", counts["incomplete"]), ("comply", counts["pass"]))
    return f"{counted(len(results.columns), 'column')}: " + ", ".join(f"{count:,} {word}" for word, count in states)


def found(check: Check) -> str:
    return "" if check.value is None else f"{figure(check.value)} {check.unit}".strip()


def required(check: Check) -> str:
    return "" if check.limit is None else f"{_RELATIONS[check.relation]} {figure(check.limit)} {check.unit}".strip()


def comparison(check: Check) -> str:
    """Like `350 mm, must be at most 300 mm (ordinary ties)`. Empty where the rule has no figures and no place."""
    verb = "must" if check.binding else "should"
    figures = f"{found(check)}, {verb} be {required(check)}" if found(check) and required(check) else ""
    return " ".join(filter(None, (figures, f"({check.at})" if check.at else "")))


def some_of(columns: Sequence[ColumnResult], most: int) -> str:
    rest = len(columns) - most
    return ", ".join(column.label for column in columns[:most]) + (f" and {rest:,} more" if rest > 0 else "")


def citation(rule: RuleInfo) -> str:
    return f"{rule.standard}, {rule.clause}"


def ratio(utilisation: float | None) -> str:
    """Two decimals, or as many as it takes to keep a failure from reading as 1.00."""
    if utilisation is None:
        return ""
    rounded = f"{utilisation:.2f}"
    return f"{utilisation:.6g}" if utilisation > 1 and rounded == "1.00" else rounded


def margin(check: Check) -> str:
    """How far the design is from the limit, like `8 mm over` or `42 mm to spare`."""
    if check.value is None or check.limit is None:
        return ""
    if check.value == check.limit:
        return "on the limit"
    upper = check.relation.startswith("<")
    word = "to spare" if (check.value < check.limit) == upper else "over" if upper else "short"
    gap = float(f"{abs(check.value - check.limit):.4g}")
    return " ".join(filter(None, (figure(gap), check.unit, word)))
