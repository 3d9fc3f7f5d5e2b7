(* Reduces a statement to sign conditions on polynomials, and evaluates formulas in three-valued logic. *)
module Reduce = struct
  (* A statement is matrix, !x. matrix or ?x. matrix, perhaps negated. The matrix is the formula after
     the bounds, and has to be shown true, or false if the statement is negated. *)
  type claim = { statement : term; x : term; negated : bool; matrix : term; bounds : term list;
                 formula : term; domain : domain }

  let claim =
    let unused = `x` in
    fun domain statement ->
      let is_quantified term = is_forall term || is_exists term in
      let negated = is_neg statement && is_quantified (rand statement) in
      let goal = if negated then rand statement else statement in
      let x, matrix = if is_quantified goal then dest_abs (rand goal) else unused, goal in
      let bounds, formula =
        match domain with
          Line -> [], matrix
        | Lower | Upper -> [lhand matrix], rand matrix
        | Both when is_forall goal -> conjuncts (lhand matrix), rand matrix
        | Both -> [lhand matrix; lhand (rand matrix)], rand (rand matrix) in
      { statement = statement; x = x; negated = negated; matrix = matrix; bounds = bounds;
        formula = formula; domain = domain }

  (* What has to be shown at a point. *)
  let target claim = if claim.negated then mk_neg claim.matrix else claim.matrix

  (* A formula with its comparisons numbered from the left. *)
  type prop = Comparison of int | Not of prop | Connective of string * term * prop * prop

  let connectives formula =
    let found = ref [] and count = ref 0 in
    let rec walk term =
      match term with
        Comb (Const ("~", _), inner) -> Not (walk inner)
      | Comb (Comb (Const (op, _), p), q) when type_of p = bool_ty ->
          let left = walk p in Connective (op, term, left, walk q)
      | _ -> found := term :: !found; incr count; Comparison (!count - 1) in
    let prop = walk formula in prop, rev !found

  (* The truth value of a formula, if the comparisons settle it, and a proof of it or of its negation. *)
  let truth =
    let double = logic "" `p ==> ~ ~p` in
    let implication names statement =
      let rule = logic names statement in fun terms theorems -> EQT_ELIM (rule terms theorems) in
    (* For each connective: what the left side settles alone, what the right side does, and both. *)
    let table =
      ["/\\", ([false, (false, logic "q" `~p ==> ~(p /\ q)`)], [false, (false, logic "p" `~q ==> ~(p /\ q)`)],
               [(true, true), (true, logic "" `p ==> q ==> p /\ q`)]);
       "\\/", ([true, (true, logic "q" `p ==> p \/ q`)], [true, (true, logic "p" `q ==> p \/ q`)],
               [(false, false), (false, logic "" `~p ==> ~q ==> ~(p \/ q)`)]);
       "==>", ([false, (true, implication "q" `~p ==> ((p ==> q) <=> T)`)],
               [true, (true, implication "p" `q ==> ((p ==> q) <=> T)`)],
               [(true, false), (false, logic "" `p ==> ~q ==> ~(p ==> q)`)]);
       "=", ([], [],
             [(true, true), (true, logic "" `p ==> q ==> (p <=> q)`);
              (true, false), (false, logic "" `p ==> ~q ==> ~(p <=> q)`);
              (false, true), (false, logic "" `~p ==> q ==> ~(p <=> q)`);
              (false, false), (true, logic "" `~p ==> ~q ==> (p <=> q)`)])] in
    fun comparison prop ->
      let rec truth = function
          Comparison index -> comparison index
        | Not inner ->
            (match truth inner with
               Some (true, th) -> Some (false, lazy (double [] [Lazy.force th]))
             | Some (false, th) -> Some (true, th)
             | None -> None)
        | Connective (op, term, p, q) ->
            let by_left, by_right, by_both = assoc op table in
            let apply (value, rule) terms theorems = Some (value, lazy (rule terms (map Lazy.force theorems))) in
            match truth p with
              Some (a, th) when List.mem_assoc a by_left -> apply (assoc a by_left) [rand term] [th]
            | left ->
                match left, truth q with
                  _, Some (b, th) when List.mem_assoc b by_right -> apply (assoc b by_right) [lhand term] [th]
                | Some (a, th), Some (b, th') -> apply (assoc (a, b) by_both) [] [th; th']
                | _ -> None in
      truth prop

  (* |- comparison <=> signs p1 p2 p3 (left - right) *)
  let difference =
    let table = map (fun statement ->
        fst (dest_const (rator (rator (lhand statement)))), rule "a b" statement)
      [`a < b <=> signs T F F (a - b)`; `a <= b <=> signs T T F (a - b)`; `a > b <=> signs F F T (a - b)`;
       `a >= b <=> signs F T T (a - b)`; `a = b <=> signs F T F (a - b)`] in
    function
      Comb (Comb (Const (op, _), a), b) when List.mem_assoc op table -> assoc op table [a; b] []
    | term -> reject ("not a comparison: " ^ string_of_term term)

  (* The truth of a comparison, from |- comparison <=> condition and a sign of the term in the condition. *)
  let settles =
    let negation = `(~)` in
    fun equation sign ->
      match Sign.settles sign (Sign.set (result equation)) with
        Some (value, th) ->
          Some (value, lazy (EQ_MP (SYM (if value then equation else AP_TERM negation equation)) (Lazy.force th)))
      | None -> None

  (* An atom is |- comparison <=> signs p1 p2 p3 numer, for the numerator of left - right. *)
  let atom x share answer comparison =
    let equation = difference comparison in
    let fraction = Fraction.expand x answer (share (Sign.subject (result equation))) in
    TRANS equation (Fraction.same_signs (Sign.set (result equation)) fraction)

  let no_split _ _ = reject "a case has too few signs"

  (* A case assumes its conditions, and gives an atom for each comparison of the formula. *)
  let case x share comparisons signs =
    let answers = ref signs and conditions = ref [] in
    let answer question numer =
      match !answers with
        [] -> no_split question numer
      | sign :: rest ->
          let condition = Sign.condition (Fraction.assumes question sign) numer in
          answers := rest; conditions := condition :: !conditions; ASSUME condition in
    let atoms = rev (List.rev_map (atom x share answer) comparisons) in
    rev !conditions, atoms

  (* The domain with its finite ends included. Its theorems assume the bounds. *)
  let closure =
    let rules weak strict = fun bound -> if name_of (rator (rator bound)) = "real_le" then weak else strict in
    let lower = rules (rule "" `a = r ==> a <= x ==> r <= x`) (rule "" `a = r ==> a < x ==> r <= x`)
    and upper = rules (rule "" `a = r ==> x <= a ==> x <= r`) (rule "" `a = r ==> x < a ==> x <= r`) in
    fun claim ->
      let finite rule side bound =
        let value, th = Fraction.value claim.x (side bound) in
        Some (value, lazy (rule bound [] [th; ASSUME bound])) in
      { Cover.point = claim.x;
        Cover.lo = if mem claim.domain [Lower; Both] then finite lower lhand (hd claim.bounds) else None;
        Cover.hi = if mem claim.domain [Upper; Both] then finite upper rand (last claim.bounds) else None }

  (* The target, if the truth of the comparisons of the matrix gives it. *)
  let settle claim prop comparison =
    match truth comparison prop with
      Some (value, th) when value <> claim.negated -> Some (Lazy.force th)
    | _ -> None

  (* A universal statement, from a proof of the target that assumes the bounds. *)
  let generalize claim th =
    let prop, _ = connectives claim.matrix in
    let drop th (index, bound) =
      let only i = if i = index then Some (false, lazy (ASSUME (mk_neg bound))) else None in
      match settle claim prop only with
        Some outside -> DISJ_CASES (SPEC bound EXCLUDED_MIDDLE) th outside
      | None -> reject "the statement has another domain" in
    let th = List.fold_left drop th (List.mapi (fun index bound -> index, bound) claim.bounds) in
    if claim.negated then EQ_MP (SYM (REWR_CONV NOT_EXISTS_THM claim.statement)) (GEN claim.x th)
    else if is_forall claim.statement then GEN claim.x th
    else th

  (* An existential statement, from a proof of the target at the witness. *)
  let exhibit claim witness th =
    if claim.statement == claim.matrix then th else
    let found = EXISTS (mk_exists (claim.x, target claim), witness) th in
    if claim.negated then EQ_MP (SYM (REWR_CONV NOT_FORALL_THM claim.statement)) found else found
end
