module
public import Posicert.Tactic.Facts
public meta import Posicert.Tactic.Setting
public meta section

/-! What the tactic can say of a term that it does not compute with: an equation that removes it, laws, and its
definition. The lemmas of Mathlib and of `Posicert.Real` are only named, and each counts if it has been imported. -/

namespace Posicert.Tactic
open Lean Meta

/-- For the head of a term, the equations whose left side may be that term. The first that fits is taken. -/
def equations : Name → List Name
  | ``Nat.cast => [``natCast_add, ``natCast_succ, ``natCast_mul, ``natCast_pow, ``natCast_div, ``natCast_mod,
      `Nat.cast_min, `Nat.cast_max]
  | ``Int.cast =>
    [``intCast_natCast, ``intCast_add, ``intCast_sub, ``intCast_mul, ``intCast_neg, ``intCast_pow, ``intCast_fdiv,
      ``intCast_mod, ``intCast_fmod, ``intCast_tmod, `Int.cast_abs, `Int.cast_min, `Int.cast_max]
  | `Rat.cast =>
    [`Rat.cast_zero, `Rat.cast_one, `Rat.cast_ofNat, `Rat.cast_ofScientific, `Rat.cast_natCast, `Rat.cast_intCast,
      `Rat.cast_add, `Rat.cast_sub, `Rat.cast_mul, `Rat.cast_div, `Rat.cast_neg, `Rat.cast_inv, `Rat.cast_pow,
      `Rat.cast_abs, `Rat.cast_min, `Rat.cast_max]
  | `NNReal.toReal =>
    [`NNReal.coe_zero, `NNReal.coe_one, `NNReal.coe_ofNat, `NNReal.coe_ofScientific, `NNReal.coe_natCast, `NNReal.coe_add,
      `NNReal.coe_sub_def, `NNReal.coe_mul, `NNReal.coe_div, `NNReal.coe_inv, `NNReal.coe_pow, `NNReal.coe_zpow,
      `NNReal.coe_rpow, `NNReal.coe_min, `NNReal.coe_max, `NNReal.coe_mk, `Real.coe_toNNReal', `Real.coe_sqrt,
      `coe_nnnorm, `coe_nndist]
  | ``OfScientific.ofScientific => [`Posicert.Real.decimal, `Posicert.Real.scaled]
  | ``HSMul.hSMul => [`smul_eq_mul, `nsmul_eq_mul, `zsmul_eq_mul, `NNReal.smul_def, ``nsmul, ``zsmul]
  | ``HPow.hPow =>
    [`Real.rpow_zero, `Real.rpow_one, `Real.rpow_ofNat, `Real.rpow_natCast, `Real.rpow_intCast, `Real.rpow_neg_one,
      `Real.rpow_neg_ofNat, ``pow_natural]
  | `Norm.norm => [`Real.norm_eq_abs]
  | `Dist.dist => [`Real.dist_eq]
  | `PosPart.posPart => [`posPart_def]
  | `NegPart.negPart => [`negPart_def]
  | `Real.logb => [`Posicert.Real.logb]
  | _ => []

/-- For the head of a term, what is known of it, with the word for that origin. An `edge` is tried only late. -/
def laws : Name → List (String × Name)
  | ``Nat.cast =>
    [``natCast_nonneg, ``natCast_whole, ``natCast_sub, ``natCast_min, ``natCast_max, ``natCast_natAbs, ``natCast_toNat,
      `Nat.floor_le, `Nat.lt_floor_add_one, `Nat.le_ceil, `Nat.ceil_lt_add_one].map ("law", ·)
  | ``Int.cast =>
    [``intCast_whole, ``intCast_div, ``intCast_tdiv, ``intCast_min, ``intCast_max, `Int.floor_le, `Int.lt_floor_add_one,
      `Int.le_ceil, `Int.ceil_lt_add_one, ``Rat.floor_le, ``Rat.lt_floor_add_one].map ("law", ·)
  | ``ite => [("law", ``choice_cases), ("law", ``either_branch)]
  | `NNReal.toReal => [("law", `NNReal.coe_nonneg)]
  | `ENNReal.toReal => [("law", `ENNReal.toReal_nonneg)]
  | `Norm.norm => [("law", `norm_nonneg), ("law", `norm_nonneg')]
  | `Dist.dist => [("law", `dist_nonneg)]
  | ``HPow.hPow => [("law", `Posicert.Real.zpow_sign), ("edge", `Posicert.Real.rpow_edge)]
  | `Real.sqrt => [("edge", `Posicert.Real.sqrt_edge)]
  | `Real.log => [("edge", `Posicert.Real.log_edge)]
  | `Real.tan => [("edge", `Real.tan_eq_sin_div_cos)]
  | `Real.arcsin => [("edge", `Posicert.Real.arcsin_edge)]
  | `Real.arccos => [("edge", `Posicert.Real.arccos_edge)]
  | _ => []

/-- The lemma at the values for which its first term with the head of `e` is `e`. Its premises stay premises. -/
def Setting.instance? (setting : Setting) (name : Name) (e : Expr) : MetaM (Option Expr) := withNewMCtxDepth do
  let some constant := (← getEnv).find? name | return none
  let hasHead (part : Expr) := part.isAppOfArity e.getAppFn.constName e.getAppNumArgs
  -- The heads of the last arguments rule out most lemmas at once.
  let differ (a b : Expr) := a.getAppFn.isConst && (b.getAppFn.isFVar || b.getAppFn.constName != a.getAppFn.constName)
  if (constant.type.getForallBody.find? hasHead).all fun pattern => pattern.isApp && differ pattern.appArg! e.appArg! then
    return none
  let mut proof ← if (`Posicert.Tactic).isPrefixOf name then pure (mkAppN (.const name [setting.level]) setting.field)
    else mkConstWithFreshMVarLevels name
  let mut (type, instances) := (← inferType proof, #[])
  while type.isForall && (type.bindingBody!.hasLooseBVars || type.bindingInfo!.isInstImplicit) do
    let argument ← mkFreshExprMVar type.bindingDomain!
    if type.bindingInfo!.isInstImplicit then instances := instances.push argument
    (proof, type) := (proof.app argument, type.bindingBody!.instantiate1 argument)
  let some pattern := type.find? fun part => hasHead part && !part.hasLooseBVars | return none
  unless ← withReducibleAndInstances (isDefEq pattern e) do return none
  for argument in instances do
    unless ← argument.mvarId!.isAssigned do
      let some found ← synthInstance? (← inferType argument) | return none
      unless ← isDefEq argument found do return none
  let result ← instantiateMVars proof
  return if ← hasAssignableMVar result then none else some result

/-- The numeral that a closed natural computes to. -/
def naturalValue? (n : Expr) : MetaM (Option Nat) := do
  if n.hasFVar || n.hasMVar then return none
  tryCatchRuntimeEx (withTheReader Core.Context ({ · with maxRecDepth := 512 }) do return getRawNatValue? (← whnfD n)) fun _ => pure none

/-- An equation that removes the term. -/
def Setting.equation? (setting : Setting) (e : Expr) : MetaM (Option Expr) := do
  let isTo (proof : Expr) : MetaM Expr := do mkExpectedTypeHint proof (← mkEq e (← inferType proof).appArg!)
  if let some found ← (equations e.getAppFn.constName).findSomeM? (setting.instance? · e) then return some found
  match_expr e with
  | Nat.cast _ _ n => (← naturalValue? n).mapM fun value => do isTo (← setting.lemma' ``natCast #[mkRawNatLit value])
  | Int.cast _ _ n =>
    if n.hasFVar || n.hasMVar then return none
    match_expr ← whnfD n with
    | Int.ofNat a => some <$> isTo (← setting.lemma' ``intCast_ofNat #[a])
    | Int.negSucc a => some <$> isTo (← setting.lemma' ``intCast_negSucc #[a])
    | _ => return none
  | _ => return none

/-- What a term unfolds to, if that is arithmetic or is made of the user's own names. The rest would only add unknowns. -/
partial def definition? (e : Expr) (steps : Nat := 4) : MetaM (Option Expr) := do
  let .const name _ := e.getAppFn | return none
  if steps == 0 || (← getProjectionFnInfo? name).any (·.fromClass) || !(laws name).isEmpty then return none
  let some value ← withDefault (unfoldDefinition? e) | return none
  let value ← whnfCore value
  let head := value.getAppFn.constName
  let isRead := [``HAdd.hAdd, ``HSub.hSub, ``HMul.hMul, ``HDiv.hDiv, ``Neg.neg, ``Inv.inv, ``OfNat.ofNat, ``Min.min, ``Max.max, `abs]
  let isKnown := isRead.contains head || !(equations head).isEmpty || !(laws head).isEmpty || head.getPrefix == `Real
  if value.getAppFn.isFVar || isKnown then return value else definition? value (steps - 1)

/-- A variable, a call of one, or the cast of a variable whose type the laws describe in full. -/
def isFree (e : Expr) : Bool :=
  e.getAppFn.isFVar || [`NNReal.toReal, ``Nat.cast, ``Int.cast].any e.isAppOf && e.isApp && e.appArg!.isFVar

end Posicert.Tactic
