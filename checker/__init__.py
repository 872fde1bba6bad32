"""Audits reinforced-concrete column designs against IS 456 and IS 13920. Only the names in `__all__` are public."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.version import __version__

__all__ = ["InputError", "__version__", "check"]


def check(submission: str | os.PathLike[str] | Mapping[str, Any]) -> dict[str, Any]:
    """Audit a file, or a mapping laid out like a YAML submission, and return what `--json` would write.

    Raises InputError, whose message lists every fault, if the submission cannot be read.
    """
    # Imported here so that `colcheck --help` does not wait for NumPy.
    from checker.audit import Options, audit, read
    from checker.output.json_results import as_document

    source = submission if isinstance(submission, Mapping) else Path(submission)
    return as_document(audit(read(source, Options()), Options()))
