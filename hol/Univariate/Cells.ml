(* Cells: cut the domain, learn the signs of factors on each part, and evaluate the formula on them. *)
module Cells = struct
  (* A case has its conditions, and the meaning of each comparison of the matrix. Each comes with the
     index of its atom. *)
  type case = { conditions : (int * term) list; meanings : (int * thm) array }

  (* The function for an atom proves its signs from those known of the factors. *)
  type table = { claim : Reduce.claim; prop : Reduce.prop; cases : case list; factors : term array;
                 atoms : ((int * thm) list -> thm) array }

  let factor_signs factors known index =
    try List.assoc index known with Not_found -> Sign.unknown (lookup "factor" factors index)

  (* Checks once, when first asked, that denom * numer = scale * product of powers. *)
  let product_signs =
    let times = rule "" `a = c ==> b = d ==> c * d = e ==> a * b = e`
    and start = rule "x k" `k = k + x * &0`
    and divide = by (SIMP_TAC [REAL_ENTIRE; REAL_LT_IMP_NZ; GSYM REAL_NOT_LE; REAL_LE_MUL_EQ] THEN
                     SIMP_TAC [REAL_NOT_LE; REAL_ENTIRE; REAL_LT_IMP_NZ]) ""
      `&0 < d ==> signs p1 p2 p3 (d * N) ==> signs p1 p2 p3 N` in
    fun x factors numer (scale, powers) ->
      let scale = Number.read scale and powers = map (fun (f, e) -> f, mk_small_numeral e) powers in
      let k = Number.literal (numerator scale) and d = Number.literal (denominator scale) in
      let equation = lazy (
        let multiply th (factor, n) =
          let power = Poly.pow x (lookup "factor" factors factor) n in
          times [] [th; power; Poly.mul (result th) (result power)] in
        let product = List.fold_left multiply (Poly.trim (start [x; k] [])) powers
        and scaled = Poly.scaled d numer in
        if aconv (result product) (result scaled) then TRANS scaled (SYM product)
        else reject "an atom is not the product given for it") in
      fun known ->
        let multiply th (factor, n) = Sign.mul th (Sign.pow (factor_signs factors known factor) n) in
        let signs = List.fold_left multiply (Sign.of_number k) powers in
        if Sign.known signs = Sign.any then Sign.unknown numer
        else divide [] [Number.positive d; Sign.rewrite (Lazy.force equation) signs]

  (* Numbers the atoms: the bounds, then for each case its conditions and its comparisons. *)
  let table claim (cases, factors, products, _) =
    let x = claim.Reduce.x and numers = ref [] and count = ref 0 in
    let share = Fraction.sharing x in
    let number condition item = numers := Sign.subject condition :: !numers; incr count; !count - 1, item in
    let in_order f items = rev (List.rev_map f items) in
    let number_atoms = in_order (fun meaning -> number (result meaning) meaning) in
    let bounds = number_atoms (map (Reduce.atom x share Reduce.no_split) claim.Reduce.bounds) in
    let _, comparisons = Reduce.connectives claim.Reduce.formula in
    let case signs =
      let conditions, atoms = Reduce.case x share comparisons signs in
      let conditions = in_order (fun condition -> number condition condition) conditions in
      { conditions = conditions; meanings = Array.of_list (bounds @ number_atoms atoms) } in
    let cases = in_order case cases in
    let numers = Array.of_list (rev !numers) in
    let factors = Array.of_list (map (function Given p -> Poly.read x p | Atom i -> lookup "atom" numers i) factors) in
    let atom index = function
        Some product -> product_signs x factors (lookup "atom" numers index) product
      | None -> let signs = lazy (Sign.constant_signs (lookup "atom" numers index)) in fun _ -> Lazy.force signs in
    (* Outside the domain no case is needed. *)
    { claim = claim; prop = fst (Reduce.connectives claim.Reduce.matrix); factors = factors;
      cases = cases @ [{ conditions = []; meanings = Array.of_list bounds }];
      atoms = Array.of_list (List.mapi atom products) }

  (* The target, by the first case whose conditions hold and settle it. *)
  let holds table known =
    let signs = memo (fun index -> lookup "atom" table.atoms index known) in
    let rec assumed proofs = function
        [] -> Some proofs
      | (index, condition) :: rest ->
          match Sign.settles (signs index) (Sign.set condition) with
            Some (true, th) -> assumed (th :: proofs) rest
          | _ -> None in
    let comparison case position =
      if position >= Array.length case.meanings then None else
      let index, meaning = Array.get case.meanings position in Reduce.settles meaning (signs index) in
    let rec first = function
        [] -> reject "the signs on a cell do not settle the formula"
      | case :: others ->
          match assumed [] case.conditions with
            None -> first others
          | Some proofs ->
              match Reduce.settle table.claim table.prop (comparison case) with
                Some th -> List.fold_left discharge th (map Lazy.force proofs)
              | None -> first others in
    first table.cases

  (* The target, at a point of the interval where the factors have the known signs. *)
  let check_tree =
    let negated = rule "" `--a = b ==> &0 < b ==> signs T F F a` in
    fun table ->
      let rec check interval known = function
          Done -> holds table known
        | Cut (at, left, right) ->
            Cover.cut interval at (fun part -> check part known left) (fun part -> check part known right)
        | Signed (factor, sign, cover, next) ->
            let p = lookup "factor" table.factors factor in
            let th =
              if sign = Positive then Sign.of_positive [] [Cover.check p interval cover]
              else let minus = Poly.neg p in negated [] [minus; Cover.check (result minus) interval cover] in
            check interval ((factor, th) :: known) next
        | Split (factor, negative, zero, positive) ->
            let branch tree th = check interval ((factor, th) :: known) tree in
            Lemma.cases (Sign.trichotomy [lookup "factor" table.factors factor] []) (branch negative)
              (fun th -> Lemma.cases th (branch zero) (branch positive)) in
      check

  let check claim ((_, _, _, tree) as cells) =
    Reduce.generalize claim (check_tree (table claim cells) (Reduce.closure claim) [] tree)
end
