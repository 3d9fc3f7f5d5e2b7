module
public import Posicert.Evident
public import Posicert.Identity
public import Posicert.Witness
public import Posicert.RootWitness
public import Posicert.Laws
public import Posicert.Leaves
public import Posicert.Script
public import Posicert.SparseIdentity
public import Posicert.Boxes
public import Posicert.FunctionLaws
public import Posicert.Derivative
public import Posicert.Fits
