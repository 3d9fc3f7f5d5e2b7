(* Cone identities. If the claim failed at a point, the last step of the program would have there a
   sign other than zero; but it is the zero polynomial. *)
module Identity = struct
  (* An expression, and its signs. *)
  type value = { product : Product.product; signs : thm }

  (* A value that is expanded when a later step needs it. *)
  let deferred signs fraction = { product = Product.leaf (Sign.subject (concl signs)) fraction; signs = signs }
  let fraction value = Product.expand value.product

  (* The comparisons, or negated comparisons, that are conjuncts of a theorem, from left to right. *)
  let gather =
    let conjunct statement = logic "" statement in
    let splits =
      [(true, "/\\"), [conjunct `p /\ q ==> p`; conjunct `p /\ q ==> q`];
       (false, "\\/"), [conjunct `~(p \/ q) ==> ~p`; conjunct `~(p \/ q) ==> ~q`];
       (false, "==>"), [conjunct `~(p ==> q) ==> p`; conjunct `~(p ==> q) ==> ~q`];
       (false, "~"), [conjunct `~ ~p ==> p`]] in
    let rec gather th =
      let truth = not (is_neg (concl th)) in
      let formula = if truth then concl th else rand (concl th) in
      if type_of (rand formula) <> bool_ty then [th] else
      let parts = assocd (truth, name_of (repeat rator formula)) splits [] in
      flat (map (fun part -> gather (part [] [th])) parts) in
    gather

  let fact =
    let negation = `(~)` in
    fun x share th ->
      let truth = not (is_neg (concl th)) in
      let equation = Reduce.difference (if truth then concl th else rand (concl th)) in
      deferred (if truth then EQ_MP equation th else Sign.otherwise (EQ_MP (AP_TERM negation equation) th))
        (lazy (Fraction.expand x Reduce.no_split (share (Sign.subject (result equation)))))

  (* The value of one step, after the earlier ones. *)
  let run x facts operand = function
      Poly (numer, denom) ->
        let p = Poly.read x numer in
        let th = Fraction.polynomial x p (Number.literal (Number.read denom)) in
        deferred (Fraction.expression_signs th (Sign.constant_signs p)) (lazy th)
    | Fact index -> Lazy.force (lookup "fact" facts index)
    | Neg a -> let a = operand a in deferred (Sign.neg a.signs) (lazy (Fraction.neg (fraction a)))
    | Add (a, b) ->
        let a = operand a and b = operand b in
        deferred (Sign.add a.signs b.signs) (lazy (Fraction.cancel x (Fraction.add (fraction a) (fraction b))))
    | Mul (a, b) ->
        let a = operand a and b = operand b in
        { product = Product.mul a.product b.product; signs = Sign.mul a.signs b.signs }
    | Pow (a, exponent) ->
        let a = operand a and n = mk_small_numeral exponent in
        deferred (Sign.pow a.signs n) (lazy (Fraction.pow x (fraction a) n))

  let impossible = by (SIMP_TAC [REAL_LT_REFL]) "" `e = &0 ==> signs p1 F p3 e ==> F`

  let check claim steps =
    let x = claim.Reduce.x in
    let failure = if claim.Reduce.negated then claim.Reduce.matrix else mk_neg claim.Reduce.matrix in
    let share = Fraction.sharing x in
    let facts = Array.of_list (map (fun th -> lazy (fact x share th)) (gather (ASSUME failure))) in
    let values = Array.make (length steps) None in
    let operand index =
      match lookup "step" values index with Some value -> value | None -> reject "a step uses a later one" in
    List.iteri (fun index step -> Array.set values index (Some (run x facts operand step))) steps;
    let final = operand (length steps - 1) in
    let _, may_vanish, _ = Sign.known final.signs in
    if may_vanish then reject "the signs of the last step allow zero" else
    let vanishes =
      match last steps with
        Add (a, b) -> Product.sum_is_zero x (operand a).product (operand b).product
      | _ -> Product.is_zero (fraction final) in
    let absurd = impossible [] [vanishes; final.signs] in
    Reduce.generalize claim
      (if claim.Reduce.negated then NOT_INTRO (DISCH failure absurd) else CCONTR claim.Reduce.matrix absurd)
end
