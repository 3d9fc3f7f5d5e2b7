# Builds the library. Then `coqc -Q THIS_FOLDER Posicert FILE.v` checks a file that imports it.

POSICERT_COQ ?= $(if $(shell command -v rocq),rocq,coqc)
COMPILE = $(POSICERT_COQ) $(if $(filter rocq,$(notdir $(POSICERT_COQ))),compile)

.PHONY: all clean
.DELETE_ON_ERROR:

all: Evident.vo Identity.vo RootWitness.vo Laws.vo Leaves.vo SparseIdentity.vo Boxes.vo FunctionLaws.vo Fits.vo Derivative.vo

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
Sparse.vo: Poly.vo Term.vo
Tensor.vo SparseIdentity.vo: Sparse.vo
SparseIdentity.vo Boxes.vo Models.vo: Rules.vo
Boxes.vo: Tensor.vo
Model.vo: Karatsuba.vo
Models.vo: Cover.vo Sparse.vo Model.vo
Analysis.vo: Script.vo
FunctionLaws.vo Calculus.vo: Analysis.vo
Growth.vo Slope.vo: Calculus.vo
Growth.vo: Model.vo
Fits.vo: Models.vo Growth.vo
Derivative.vo: Slope.vo

clean:
	rm -f *.vo *.vok *.vos .*.aux
