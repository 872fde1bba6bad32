"""colcheck check, and colcheck explain."""

from pathlib import Path
from typing import Unpack

import click

from checker.cli import console
from checker.cli.options import EXIT_STATUS, PATH, Inputs, file_option, files_read, gathered, input_options
from checker.errors import refusal
from checker.files import check_outputs, write_atomically


@click.command()
@click.argument("file", type=PATH)
@input_options
@file_option("--waivers", help="Failures that have been accepted.")
@file_option("--html", help="Write the report.")
@file_option("--json", help="Write the results; - is standard output.")
@file_option("--xlsx", help="Write the comment sheet for the designer.")
def check(
    file: Path, waivers: Path | None, html: Path | None, json: Path | None, xlsx: Path | None, **given: Unpack[Inputs]
) -> None:
    """Audit the columns in a file.

    FILE is a schedule (CSV, XLSX), a submission (YAML, JSON), or analysis output.

    Exit status: 0 complies, 1 something fails, 2 bad input, 3 data is missing, 4 internal error.
    """
    from checker.audit import audit, read, rulebook_for
    from checker.output import json_results, terminal

    piped = json == Path("-")
    outputs = [path for path in (html, None if piped else json, xlsx) if path]
    with console.progress() as progress:
        options = gathered(given, progress)
        submission = read(file, options)
        inputs = [*files_read(submission, options), *([waivers] if waivers else [])]
        check_outputs(outputs, inputs)
        results = audit(submission, options)
        if waivers:
            from checker.review.waivers import with_waivers

            results = with_waivers(results, waivers, rulebook_for(submission, options).rules)
        if json and not piped:
            write_atomically(json, json_results.as_chunks(results))
        if xlsx:
            from checker.output.comments import comment_sheet

            write_atomically(xlsx, comment_sheet(results))
        if html:
            from checker.output.report import write_report

            write_report(results, html, inputs, progress)
    if piped:
        console.write_bytes(json_results.as_chunks(results))
    else:
        console.say_lines(terminal.summary(results))
        console.say_lines([("", ""), *(("", f"Wrote {path}") for path in outputs)] if outputs else [])
    raise SystemExit(EXIT_STATUS[results.verdict])


@click.command(short_help="Print the whole derivation of one check.")
@click.argument("file", type=PATH)
@click.argument("column")
@click.argument("rule")
@input_options
def explain(file: Path, column: str, rule: str, **given: Unpack[Inputs]) -> None:
    """Print the whole derivation of one check, down to the inputs.

    COLUMN is a mark, or MARK@STOREY. RULE is a rule id, such as is456.strength.
    """
    from checker.audit import audit, read, rulebook_for
    from checker.cli.rules import find_rule
    from checker.engine.differences import formula_text
    from checker.engine.problems import suggestion
    from checker.output import terminal

    with console.progress() as progress:
        options = gathered(given, progress)
        submission = read(file, options)
        wanted = find_rule(rulebook_for(submission, options), rule)
        results = audit(submission, options)
    chosen = [one for one in results.columns if one.answers_to(column)]
    if not chosen:
        hint = (
            suggestion(column, [name for one in results.columns for name in one.names]) or "; write MARK or MARK@STOREY"
        )
        raise refusal(str(file), f'there is no column "{column}"{hint}')
    for index, one in enumerate(chosen):
        found = next((check for check in one.checks if check.rule.id == wanted.id), None)
        console.say_lines([("", ""), ("", "-" * 80), ("", "")] if index else [])
        if found:
            console.say_lines(terminal.explanation(one, found))
        else:
            console.say(
                f"{one.label}: {wanted.id} does not apply. It applies where {formula_text(wanted.entry['when'])}."
            )
