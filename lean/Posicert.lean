module
public import Posicert.Evident
public import Posicert.Identity
public import Posicert.Witness
public import Posicert.RootWitness
