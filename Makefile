PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test sweeps lint golden pictures bench solvers writers

demo: $(VENV)/.base
	$(BIN)/mpsgen emit meyer-1 meyer-2 --form short
	$(BIN)/mpsgen emit meyer-1 meyer-2 --form long
	for name in meyer-1 meyer-2; do for form in short long; do \
	  $(BIN)/mpsgen verify $$name --file out/$$name-$$form.mps || exit; done; done

test: $(VENV)/.test
	$(BIN)/python -m pytest -n auto -m "not sweep"

sweeps: $(VENV)/.test
	$(BIN)/python -m pytest -n auto -m sweep

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

golden: $(VENV)/.test
	MPSGEN_REFRESH_GOLDEN=1 $(BIN)/python -m pytest -q tests/writers/test_golden.py -k bytes

pictures: $(VENV)/.base
	$(BIN)/python docs/pictures.py

bench: $(VENV)/.bench
	$(BIN)/python -m compileall -q mpsgen
	$(BIN)/python -m benchmarks.writing
	$(BIN)/python -m benchmarks.reading
	$(BIN)/python -m benchmarks.tables
	$(BIN)/python -m benchmarks.networks
	$(BIN)/python -m benchmarks.purchasing
	$(BIN)/python -m benchmarks.solving
	$(BIN)/python -m benchmarks.own_model

solvers: $(VENV)/.solvers

writers: $(VENV)/.writers

$(VENV)/.base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.test $(VENV)/.lint $(VENV)/.bench $(VENV)/.solvers $(VENV)/.writers: $(VENV)/.%: $(VENV)/.base
	$(BIN)/python -m pip install --quiet --editable '.[$*]'
	touch $@
