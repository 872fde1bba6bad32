"""Reads submissions, schedules and analysis output into one Submission."""

from checker.readers.pipeline import read_submission
from checker.readers.sources import Upload

__all__ = ["Upload", "read_submission"]
