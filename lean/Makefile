# Builds Posicert.olean and the tactic with `lean` alone; put this folder on LEAN_PATH. Lake users need no Makefile.
LEAN ?= $(or $(POSICERT_LEAN),lean)

# Each part comes after those that it imports.
PARTS := Sign Goal Poly Quick Kronecker Fraction Reduce Interval Evident Identity Witness Cover Cells RootWitness \
  Term Rules Laws Leaves Script Sparse Layout Expansion SparseIdentity Packing Boxes Bounds Digits Model \
  Models Analysis FunctionLaws Calculus Slope Derivative Growth Fits
SOURCES := $(PARTS:%=Posicert/%.lean)
TACTIC := Spelling Decode Setting Reify Problem Tactic

# Its name changes with Lean's version.
STAMP := .lean-$(firstword $(shell $(LEAN) --version 2>/dev/null | cksum))

# The tactic uses Lean's internals, which change more than its language does. Exported files do without it.
all: Posicert.olean
	@$(MAKE) --no-print-directory tactic || echo "The tactic was not built; the rest of the library was" >&2

tactic: $(TACTIC:%=Posicert/%.olean)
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
modules: modules/Posicert.olean $(patsubst %,modules/Posicert/%.olean,$(PARTS) $(TACTIC))

$(TACTIC:%=modules/Posicert/%.olean): modules/Posicert.olean

imports = $(patsubst %,Posicert/%.olean,$(shell sed -n 's/^.*import Posicert\.//p' $1))

.SECONDEXPANSION:
modules/%.olean: %.lean $$(addprefix modules/,$$(call imports,$$*.lean)) $(STAMP)
	@echo "LEAN $@"
	@mkdir -p $(@D) && LEAN_PATH="$$PWD/modules" $(LEAN) -R "$$PWD" -o "$$PWD/$@" "$$PWD/$<"

$(TACTIC:%=Posicert/%.olean): %.olean: %.lean $$(call imports,$$*.lean) Posicert.olean
	@echo "LEAN $@"
	@LEAN_PATH="$$PWD" $(LEAN) -R "$$PWD" -o "$$PWD/$@" "$$PWD/$<"

$(STAMP):
	@rm -f .lean-[0-9]* && touch $@

clean:
	rm -rf Posicert.olean Posicert.olean.* Posicert.ir* Posicert/*.olean* Posicert/*.ir* modules .lean-[0-9]*

.PHONY: all tactic modules clean
.DELETE_ON_ERROR:
