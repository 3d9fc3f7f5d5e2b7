module
public import Posicert.Univariate.Evident
public import Posicert.Univariate.Identity
public import Posicert.Univariate.Witness
public import Posicert.Univariate.RootWitness
public import Posicert.Rules.Laws
public import Posicert.Rules.Leaves
public import Posicert.Rules.Script
public import Posicert.Polynomial.SparseIdentity
public import Posicert.Polynomial.Boxes
public import Posicert.Analysis.FunctionLaws
public import Posicert.Analysis.Derivative
public import Posicert.Analysis.Fits
