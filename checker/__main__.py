"""`python -m checker`, for when the colcheck command is not on the PATH."""

from checker.cli import main

main()
