# Builds the library. Then `coqc -Q THIS_FOLDER Posicert FILE.v` checks a file that imports it.

POSICERT_COQ ?= $(if $(shell command -v rocq),rocq,coqc)
COMPILE = $(POSICERT_COQ) $(if $(filter rocq,$(notdir $(POSICERT_COQ))),compile)

.PHONY: all clean
.DELETE_ON_ERROR:

all: Evident.vo Identity.vo RootWitness.vo Laws.vo Leaves.vo Script.vo

%.vo: %.v
	$(COMPILE) -q -noglob -Q . Posicert $<

Sign.vo: Certificate.vo
Goal.vo Poly.vo: Sign.vo
Fraction.vo: Goal.vo Poly.vo
Reduce.vo Karatsuba.vo: Fraction.vo
Identity.vo: Karatsuba.vo
Cover.vo Evident.vo Identity.vo Witness.vo: Reduce.vo
Cells.vo: Cover.vo
RootWitness.vo: Cells.vo Witness.vo
Term.vo: Goal.vo
Rules.vo: Term.vo
Laws.vo Leaves.vo Script.vo: Rules.vo

clean:
	rm -f *.vo *.vok *.vos .*.aux
