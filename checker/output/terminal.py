"""The summary and the working as lines of plain text."""

from collections.abc import Iterator
from typing import Literal

from checker.output.words import VERDICTS, comparison, counted, some_of, tally
from checker.results import Check, ColumnResult, Finding, Results, Status, Step, figure

Style = Literal["", "heading", "fail", "incomplete", "pass"]
Line = tuple[str, str]
"""A Style and the text."""

_MOST_NAMED = 6
_PRINTED = {"audit.analysis-error": "analysis.error", "audit.analysis-warning": "analysis.warning"}
_SECTIONS: tuple[tuple[Status, Style, str], ...] = (
    ("fail", "fail", "Failures"),
    ("waived", "heading", "Waived failures"),
    ("advisory", "heading", "Advisories"),
)


def summary(results: Results) -> Iterator[Line]:
    """What fails and what is missing come first. The verdict is repeated last, where a long listing leaves the eye."""
    verdict: Line = (results.verdict, f"{VERDICTS[results.verdict]}. {tally(results)}.")
    yield verdict
    yield "", "Checked against " + "; ".join(code.title for code in results.codes)
    lines = [line for part in _parts(results) if len(part) > 1 for line in (("", ""), *part)]
    yield from lines
    if len(lines) > 20:
        yield from (("", ""), verdict)


def _parts(results: Results) -> Iterator[list[Line]]:
    sections = [
        [(style, heading), *(line for finding in results.findings(status) for line in _finding(finding))]
        for status, style, heading in _SECTIONS
    ]
    yield sections[0]
    yield [("incomplete", "Missing"), *_requests(results)]
    yield from sections[1:]
    lists = {
        "Waivers that do not hold": list(_waiver_remarks(results)),
        "Rules that differ from the shipped ones": [f"{one.rule.id}: {one.kind}" for one in results.rule_changes],
        "Notices": list(results.notices),
        "Assumed": [f"{text} ({counted(len(columns), 'column')})" for text, columns in results.assumptions().items()],
        "To check by hand": [
            f"{_cited(one)} ({counted(len(one.columns), 'column')})" for one in results.findings("manual")
        ],
    }
    for heading, items in lists.items():
        yield [("heading", heading), *_indented(items)]


def _indented(items: list[str]) -> Iterator[Line]:
    return (("", f"  {item}") for item in items)


def _cited(finding: Finding) -> str:
    return f"{finding.rule.standard}, {finding.rule.clause}: {finding.rule.title}"


def _finding(finding: Finding) -> Iterator[Line]:
    (worst, check), columns = finding.columns[0], [column for column, _ in finding.columns]
    yield "", f"  {_cited(finding)} [{finding.rule.id}]"
    yield "", f"    Not met by {counted(len(columns), 'column')}: {some_of(columns, _MOST_NAMED)}"
    if comparison(check):
        yield "", f"    {f'Worst, {worst.label}: ' if columns[1:] else ''}{comparison(check)}"
    printed = [given.text for given in worst.detail.given() if given.key == _PRINTED.get(finding.rule.id)]
    yield from (("", f"    {text}") for text in (*printed, *check.notes, check.remedy) if text)


def _requests(results: Results) -> Iterator[Line]:
    for request in results.requests():
        purpose = "" if request.binding else ", for advisory rules only"
        yield "", f"  {request.key}" + (f": {request.title}" if request.title else "")
        yield "", f"    {counted(len(request.columns), 'column')}{purpose}: {some_of(request.columns, _MOST_NAMED)}"


def _waiver_remarks(results: Results) -> Iterator[str]:
    for use in results.waivers:
        if use.lapsed:
            yield f"{use.waiver.source}: lapsed for {', '.join(use.lapsed)}, where {use.waiver.rule} has got worse"
        elif not use.applied:
            yield f"{use.waiver.source}: {use.waiver.rule} is unused, since none of its columns fails that rule"


def explanation(column: ColumnResult, check: Check) -> Iterator[Line]:
    """The inputs, then each step in the order in which it is worked, then the requirement."""
    rule, working = check.rule, column.detail.working(check.rule.id)
    yield "heading", f"{column.label}: {rule.title}"
    yield "", f"{rule.standard}, {rule.clause} [{rule.id}]" + (f", worst at {check.at}" if check.at else "")
    tests = [working.when, *(step for route in working.routes for step in (route.when, route.require))]
    roots = [step for step in tests if step]
    steps = {step.identity: step for root in roots for step in (*root.derivation(), *([root] if root.name else []))}
    yield from (("", ""), ("heading", "Inputs"))
    for step in (step for step in steps.values() if not step.term):
        yield "", f"  {step.symbol} = {_result(step)}    {step.title}" + (f" [{step.source}]" if step.source else "")
    if worked := [step for step in steps.values() if step.term]:
        yield from (("", ""), ("heading", "Working"))
        yield from (line for step in worked for line in _worked(step))
    yield from (("", ""), ("heading", "Check"))
    yield from _tested("Applies where", working.when)
    for route in working.routes:
        if route.title:
            clause = f" ({route.clause})" if route.clause else ""
            yield "", f"  Route: {route.title}{clause}{', which governs' if route.governs else ''}"
        yield from (*_tested("Open where", route.when), *_tested("Requires", route.require))
    use = "" if check.utilisation is None else f", utilisation {figure(check.utilisation)}"
    yield from (("", ""), (_style(check), f"{check.status.upper()}{use}. {comparison(check)}".strip()))
    yield from (("", f"Missing: {key}") for key in check.missing)
    yield from (("", f"Assumed: {text}") for text in check.assumed)
    yield from (("", text) for text in (*check.notes, rule.reading, check.remedy) if text)


def _style(check: Check) -> Style:
    return "fail" if check.status == "fail" else "pass" if check.status == "pass" else "incomplete"


def _result(step: Step) -> str:
    return "unknown" if step.result == "?" else f"{step.result} {step.unit}".strip()


def _worked(step: Step) -> Iterator[Line]:
    forms = [form for form in dict.fromkeys((step.formula, step.substituted)) if form != step.result]
    yield "", f"  {step.title} ({step.clause})"
    for index, form in enumerate([*forms, _result(step)]):
        yield "", f"    {' ' * len(step.symbol) if index else step.symbol} = {form}"
    yield from _reasons(step)


def _reasons(step: Step) -> Iterator[Line]:
    return (("", f"      since {test.symbol or test.formula}: {test.result}") for test in step.conditions)


def _tested(label: str, step: Step | None) -> Iterator[Line]:
    if step:
        yield "", f"    {label}: {step.symbol or step.formula}"
        yield "", f"    {' ' * len(label)}  {'' if step.name else f'{step.substituted}: '}{_result(step)}"
        yield from () if step.name else _reasons(step)
