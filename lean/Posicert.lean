module
public import Posicert.Univariate.Evident
public import Posicert.Univariate.Identity
public import Posicert.Univariate.Witness
public import Posicert.Univariate.RootWitness
public import Posicert.Rules.Laws
public import Posicert.Rules.Leaves
public import Posicert.Rules.Reuse
public import Posicert.Rules.Batches
public import Posicert.Rules.Sorted
public import Posicert.Polynomial.CircuitIdentity
public import Posicert.Polynomial.Boxes
public import Posicert.Analysis.FunctionLaws
public import Posicert.Analysis.Derivative
public import Posicert.Analysis.Fits
public import Posicert.Analysis.Enclosures
public import Posicert.Analysis.Exponents
