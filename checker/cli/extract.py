"""`colcheck extract`: a draft schedule from a drawing."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import progress, say
from checker.errors import refusal
from checker.files import check_outputs, write_atomically


def extract(
    drawing: Annotated[Path, typer.Argument(help="A PDF plotted from CAD.", show_default=False)],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The draft schedule to write: .xlsx or .csv.", show_default=False)
    ],
    html: Annotated[
        Path | None, typer.Option(help="Also write a proof sheet: each cell of the drawing beside what was read.")
    ] = None,
) -> None:
    """Read the column schedule of a drawing into a draft for you to confirm."""
    from checker.readers.drawing import draft_csv, draft_xlsx, extract_draft
    from checker.readers.drawing.pdf import read_file
    from checker.readers.drawing.proof import proof_html, summary

    check_outputs([output, html] if html else [output], [drawing])
    writer = {".xlsx": draft_xlsx, ".csv": draft_csv}.get(output.suffix.lower())
    if writer is None:
        raise refusal(str(output), "a draft is written as a workbook or as CSV; end its name with .xlsx or .csv")
    content = read_file(drawing)
    with progress() as show:
        show("Reading the drawing", 0)
        draft = extract_draft(drawing.name, content)
        show("Drawing the proof sheet", 0.7)
        proof = proof_html(draft, content) if html else ""
    write_atomically(output, writer(draft))
    if html:
        write_atomically(html, proof.encode("utf-8"))

    beside = html or "the drawing (--html writes a proof sheet)"
    lines = [
        f"Wrote {output}: {summary(draft)}",
        *(f'From the notes: {found.header} = {found.value} ("{found.note}").' for found in draft.defaults),
        *draft.notices,
        f'Compare each row with {beside}, set Confirmed to yes, then run: colcheck check "{output}"',
    ]
    for line in lines:
        say(line)
