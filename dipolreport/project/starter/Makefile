# `make` builds every spec in this folder into build/. Open build/index.html to see them all.
# A file whose name starts with _ makes no sheet of its own: use that for bases.

# The command on the PATH; without one, the Python that made this folder.
PYTHON := @PYTHON@
COMMAND = $(PYTHON) -m dipolreport
COMMAND_ON_PATH = dipolreport
LOOK = if command -v dipolreport >/dev/null; then echo _ON_PATH; fi
# BSD make and GNU make 4 know the first of these lines, and GNU make 3.81 the second.
FOUND!= $(LOOK)
FOUND ?= $(shell $(LOOK))
DIPOLREPORT ?= $(COMMAND$(FOUND))

# Add formats, or a house style with --templates DIR.
OPTIONS := --format pdf,html -o build

BUILD = $(DIPOLREPORT) build . $(OPTIONS) --update
# dipolreport knows which files each sheet was made from, so make asks it what is out of date.
STALE = $(shell $(BUILD) --dry-run 2>/dev/null || echo unknown)
# GNU make then expands the recipe to nothing. BSD make has no functions, and always runs it.
IF_STALE = $(if $(STALE),,_NOTHING)

.PHONY: all watch check clean
all:
	$(BUILD$(IF_STALE))

watch:
	$(DIPOLREPORT) watch . $(OPTIONS)

check:
	$(DIPOLREPORT) check .

clean:
	rm -rf build
