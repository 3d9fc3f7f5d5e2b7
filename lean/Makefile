# Builds Posicert.olean with `lean` alone; put this folder on LEAN_PATH. Lake users need no Makefile.
LEAN ?= $(or $(POSICERT_LEAN),lean)

# Each part comes after those that it imports.
PARTS := Sign Goal Poly Kronecker Fraction Reduce Interval Evident Identity Witness Cover Cells RootWitness Term \
  Rules Laws Leaves Script Quick Sparse Expansion SparseIdentity Packing Boxes Bounds Digits Model Models \
  Analysis FunctionLaws Calculus Slope Derivative Growth Fits
SOURCES := $(PARTS:%=Posicert/%.lean)

# Its name changes with Lean's version.
STAMP := .lean-$(firstword $(shell $(LEAN) --version 2>/dev/null | cksum))

# The parts are joined so that Lean starts once.
Posicert.olean: $(SOURCES) $(STAMP)
	@echo "LEAN $@"
	@work=$$(mktemp -d /tmp/posicert-XXXXXX) && trap 'rm -rf "$$work"' EXIT && trap 'exit 1' HUP INT TERM && \
	{ echo 'module'; echo '@[expose] public section'; \
	  sed -n '/^namespace Posicert$$/,/^end Posicert$$/p' $(SOURCES); } > "$$work/Posicert.lean" && \
	$(LEAN) -R "$$work" -o "$$work/$@" "$$work/Posicert.lean" && \
	rm "$$work/Posicert.lean" && mv "$$work"/Posicert.* .

# `make modules` builds each part apart, as Lake does. Then put the folder modules on LEAN_PATH.
modules: modules/Posicert.olean $(PARTS:%=modules/Posicert/%.olean)

imports = $(patsubst %,modules/Posicert/%.olean,$(shell sed -n 's/^.*import Posicert\.//p' $1))

.SECONDEXPANSION:
modules/%.olean: %.lean $$(call imports,$$*.lean) $(STAMP)
	@echo "LEAN $@"
	@mkdir -p $(@D) && LEAN_PATH="$$PWD/modules" $(LEAN) -R "$$PWD" -o "$$PWD/$@" "$$PWD/$<"

$(STAMP):
	@rm -f .lean-[0-9]* && touch $@

clean:
	rm -rf Posicert.olean Posicert.olean.* Posicert.ir modules .lean-[0-9]*

.PHONY: modules clean
.DELETE_ON_ERROR:
