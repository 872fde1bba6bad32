"""Column schedules: one row a column, or a matrix of marks and lifts."""

from checker.readers.schedule.sheets import read_schedule

__all__ = ["read_schedule"]
