"""The colcheck command. Each command imports its heavy parts only when it runs, so that --help answers at once."""

import gc
import os
import sys
from typing import Annotated

import typer

from checker.cli import check, extract, init, review, rules, serve
from checker.cli.console import say
from checker.errors import InputError
from checker.version import __version__

BAD_INPUT, INTERNAL_ERROR, INTERRUPTED = 2, 4, 130

_MOST_FAULTS = 200
_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000  # A tower makes millions of objects and almost no cycles.

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (check.check, check.explain, review.compare, review.suggest, init.init, extract.extract, serve.serve):
    app.command()(command)
app.add_typer(rules.app, name="rules")


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"colcheck {__version__}")
        raise typer.Exit


@app.callback()
def _colcheck(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Audit reinforced-concrete columns against IS 456 and IS 13920."""


def main() -> None:
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    try:
        app(prog_name="colcheck")
    except InputError as error:
        for fault in error.faults[:_MOST_FAULTS]:
            say(str(fault), error=True)
        if len(error.faults) > _MOST_FAULTS:
            say(f"There are {len(error.faults) - _MOST_FAULTS:,} more faults; mend these first.", error=True)
        sys.exit(BAD_INPUT)
    except (KeyboardInterrupt, SystemExit) as stop:
        if getattr(stop, "code", INTERRUPTED) != INTERRUPTED:
            raise
        say("Interrupted. Each output is either finished or as it was before.", error=True)
        sys.exit(INTERRUPTED)
    except MemoryError:
        say("There is not enough memory for this input. Audit the building in parts.", error=True)
        sys.exit(BAD_INPUT)
    except Exception as error:
        if os.environ.get("COLCHECK_DEBUG"):
            raise
        say(f"Internal error, not a verdict on the design: {error!r}", error=True)
        say("Please report it with the input. Setting COLCHECK_DEBUG=1 shows where it arose.", error=True)
        sys.exit(INTERNAL_ERROR)
