"""The options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from checker.audit import Options
    from checker.submission.model import Submission

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}

Source = Annotated[
    Path, typer.Argument(metavar="FILE", help="A submission (YAML, JSON), a schedule (CSV, XLSX), or analysis output.")
]
Forces = Annotated[
    list[Path] | None, typer.Option("--forces", metavar="FILE", help="A force table from ETABS or STAAD. Repeatable.")
]
Mapping = Annotated[
    Path | None, typer.Option("--mapping", metavar="FILE", help="Joins the schedule's marks to the analysis members.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="A project key or column default that the file lacks. Repeatable."),
]
Codes = Annotated[
    str, typer.Option("--codes", metavar="PACK,...", help="The editions to apply, such as is456-2000,is13920-1993.")
]
Overlays = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A rule pack to lay on top. Repeatable.")
]


def pack_names(codes: str) -> list[str]:
    return [name.strip().lower() for name in codes.split(",") if name.strip()]


def gathered(
    forces: Forces,
    mapping: Mapping,
    settings: Settings,
    codes: Codes,
    overlays: Overlays,
    progress: Callable[[str, float], None],
) -> "Options":
    from checker.audit import Options

    return Options(forces or (), mapping, settings or (), pack_names(codes), overlays or (), progress)


def files_read(submission: "Submission", options: "Options") -> list[Path]:
    packs = [path for pack in options.overlays for path in pack.paths]
    return [*(file.path for file in submission.inputs if file.path), *packs]
