# `make` builds every spec in this folder into build/. Open build/index.html to see them all.
# A file whose name starts with _ makes no sheet of its own: use that for bases.

# The command on the PATH; without one, the Python that made this folder.
PYTHON := @PYTHON@
DIPOLREPORT ?= $(if $(shell command -v dipolreport),dipolreport,$(PYTHON) -m dipolreport)

# Add formats, or a house style with --templates DIR.
OPTIONS := --format pdf,html -o build

BUILD = $(DIPOLREPORT) build . $(OPTIONS) --update
# dipolreport knows which files each sheet was made from, so make asks it what is out of date.
STALE = $(shell $(BUILD) --dry-run 2>/dev/null || echo unknown)

.PHONY: all watch check clean
all:
	$(if $(STALE),$(BUILD))

watch:
	$(DIPOLREPORT) watch . $(OPTIONS)

check:
	$(DIPOLREPORT) check .

clean:
	rm -rf build
