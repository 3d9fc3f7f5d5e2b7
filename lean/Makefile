# Builds Posicert.olean with `lean` alone; put this folder on LEAN_PATH. Lake users need no Makefile.
LEAN ?= $(or $(POSICERT_LEAN),lean)

# Each part comes after those that it imports.
PARTS := Sign Goal Poly Kronecker Fraction Reduce Interval Evident Identity Witness Cover Cells RootWitness Term Rules Laws Leaves Script
SOURCES := $(PARTS:%=Posicert/%.lean)

# Lean compiled to WebAssembly sees little outside /tmp and leaves a file where it runs, so a plain `lean`
# runs in the temporary folder. elan and `lake env lean` look for their project from this one.
ENTER := $(if $(or $(word 2,$(LEAN)),$(ELAN_HOME),$(wildcard $(HOME)/.elan)),true,cd "$$work")

# The parts are joined so that Lean starts once.
Posicert.olean: $(SOURCES)
	@echo "LEAN $@"
	@work=$$(mktemp -d /tmp/posicert-XXXXXX) && trap 'rm -rf "$$work"' EXIT && trap 'exit 1' HUP INT TERM && \
	{ echo 'set_option Elab.async false'; echo '@[expose] public section'; \
	  sed -n '/^namespace Posicert$$/,/^end Posicert$$/p' $(SOURCES); } > "$$work/Posicert.lean" && \
	($(ENTER) && $(LEAN) -R "$$work" -o "$$work/$@" "$$work/Posicert.lean") && \
	rm "$$work/Posicert.lean" && mv "$$work"/Posicert.* .

clean:
	rm -f Posicert.olean Posicert.olean.* Posicert.ir

.PHONY: clean
.DELETE_ON_ERROR:
