# Builds Posicert.olean and the tactic with `lean` alone; put this folder on LEAN_PATH. Lake users need no Makefile.
LEAN ?= $(or $(POSICERT_LEAN),lean)

# The modules that a file imports, as paths without their ending.
imports = $(shell sed -n 's/^.*import \(Posicert\..*\)/\1/p' $1 | tr . /)

TACTIC := $(basename $(wildcard Posicert/Tactic/*.lean)) Posicert/Tactic
UNSORTED := $(filter-out $(TACTIC),$(basename $(wildcard Posicert/*/*.lean)))

# Each part comes after those that it imports.
PARTS := $(shell echo $(foreach part,$(UNSORTED),$(patsubst %,% $(part),$(call imports,$(part).lean))) | tsort)
SOURCES := $(PARTS:%=%.lean)

# Its name changes with Lean's version.
STAMP := .lean-$(firstword $(shell $(LEAN) --version 2>/dev/null | cksum))

# The tactic uses Lean's internals, which change more than its language does. Exported files do without it.
all: Posicert.olean
	@$(MAKE) --no-print-directory tactic || echo "The tactic was not built; the rest of the library was" >&2

tactic: $(TACTIC:%=%.olean)
	@:

# The parts are joined so that Lean starts once.
Posicert.olean: $(SOURCES) $(STAMP)
	@echo "LEAN $@"
	@work=$$(mktemp -d /tmp/posicert-XXXXXX) && trap 'rm -rf "$$work"' EXIT && trap 'exit 1' HUP INT TERM && \
	{ echo 'module'; echo '@[expose] public section'; \
	  sed -n '/^namespace Posicert$$/,/^end Posicert$$/p' $(SOURCES); } > "$$work/Posicert.lean" && \
	$(LEAN) -R "$$work" -o "$$work/$@" "$$work/Posicert.lean" && \
	rm "$$work/Posicert.lean" && mv "$$work"/Posicert.* .

# `make modules` builds each part apart, as Lake does. Then put the folder modules on LEAN_PATH.
modules: modules/Posicert.olean $(patsubst %,modules/%.olean,$(PARTS) $(TACTIC))

$(TACTIC:%=modules/%.olean): modules/Posicert.olean

built = $(addsuffix .olean,$(call imports,$1))

.SECONDEXPANSION:
modules/%.olean: %.lean $$(addprefix modules/,$$(call built,$$*.lean)) $(STAMP)
	@echo "LEAN $@"
	@mkdir -p $(@D) && LEAN_PATH="$$PWD/modules" $(LEAN) -R "$$PWD" -o "$$PWD/$@" "$$PWD/$<"

$(TACTIC:%=%.olean): %.olean: %.lean $$(call built,$$*.lean) Posicert.olean
	@echo "LEAN $@"
	@LEAN_PATH="$$PWD" $(LEAN) -R "$$PWD" -o "$$PWD/$@" "$$PWD/$<"

$(STAMP):
	@rm -f .lean-[0-9]* && touch $@

clean:
	rm -rf Posicert.olean Posicert.olean.* Posicert.ir* modules .lean-[0-9]*
	rm -f $(TACTIC:%=%.olean*) $(TACTIC:%=%.ir*)

.PHONY: all tactic modules clean
.DELETE_ON_ERROR:
