# `make demo` and `make test` each set up all that they need, in .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint benchmark

demo: .venv/program
	mkdir -p build
	$(BIN)/colcheck check examples/schedule/schedule.xlsx --forces examples/schedule/forces.csv \
		--html build/audit.html --xlsx build/comments.xlsx --json build/audit.json || [ $$? -eq 1 ]
	@echo "The example has one fault on purpose. Open the report: build/audit.html"

test: lint
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --quiet

lint: .venv/dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: .venv/benchmark
	$(BIN)/python -m benchmarks.run

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/program: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/dev .venv/benchmark: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[$(@F)]"
	touch $@
