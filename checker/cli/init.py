"""`colcheck init`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.errors import refusal
from checker.files import check_outputs, write_atomically


def init(
    file: Annotated[Path, typer.Argument(help="The file to write: .xlsx, .csv or .yaml.")] = Path("schedule.xlsx"),
) -> None:
    """Write a starter to fill in: a workbook with drop-downs and help, a CSV schedule, or commented YAML."""
    from checker.readers import starter

    writers = {".xlsx": starter.starter_workbook, ".csv": starter.starter_csv}
    writer = (writers | dict.fromkeys((".yaml", ".yml"), starter.starter_yaml)).get(file.suffix.lower())
    if writer is None:
        raise refusal(str(file), "a starter is a workbook, a CSV file or YAML; end the name with .xlsx, .csv or .yaml")
    check_outputs([file], [])
    if file.exists():
        raise refusal(str(file), "this file exists and was left as it is; give the starter another name")
    write_atomically(file, writer())
    typer.echo(f'Wrote {file}. Fill it in, then run: colcheck check "{file}" --html audit.html')
