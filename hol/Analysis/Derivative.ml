(* The two rules that rest on derivatives in variable 0: the mean value theorem and the intermediate value theorem. *)
module Derivative = struct
  let x = Variable 0
  let join word = end_itlist (fun p q -> Node (word, [p; q]))
  let at z context = { Rules.point = (fun k -> if k = 0 then z else context.Rules.point k); Rules.facts = [] }

  (* |- ~condition, by the next rules. *)
  let refuted close context condition =
    let term = denote context.Rules.point condition in
    NOT_INTRO (DISCH term (close (Rules.assume { context with Rules.facts = [] } condition (ASSUME term))))

  (* |- !z. ~condition, with z for variable 0. *)
  let nowhere close context condition = let z = genvar real in GEN z (refuted close (at z context) condition)

  (* |- !z. bounds ==> slopes. The next rules, if there is a rough condition, show that it fails within the bounds. *)
  let smooth close context bounds rough slopes =
    let z = genvar real in
    let context = at z context in
    let region = denote context.Rules.point (join "and" bounds) and th = INST [z, Slope.t] slopes in
    if rough = [] then GEN z (DISCH region th) else
    let rough = join "or" rough and bounds = zip bounds (CONJUNCTS (ASSUME region)) in
    let term = denote context.Rules.point rough in
    let absurd = close { context with Rules.facts = hd bounds :: (rough, ASSUME term) :: tl bounds } in
    let conditions = EQ_MP (snd (negate context.Rules.point rough)) (NOT_INTRO (DISCH term absurd)) in
    GEN z (DISCH region (itlist PROVE_HYP (CONJUNCTS conditions) th))

  (* The function of a theorem about its derivative, and that derivative as a function. *)
  let functions th = [rand (rator (rator (concl th))); mk_abs (Slope.t, Slope.slope_of th)]

  let weak_if is_weak = if is_weak then "<=" else "<"
  let start_order near order = weak_if (order = "<=" && near = "<=")
  let fallen_order near order = weak_if (order = "<=" && near = "<")

  (* The rule for these orders of the facts. For an upper anchor, places and slopes compare the other way round. *)
  let contradiction = memo (fun (is_lower, near, order, far) ->
    let onward order a b = String.concat " " (if is_lower then [a; order; b] else [b; order; a]) in
    let before order t = match far with Some far -> " /\\ " ^ onward (order far) t "b" | None -> "" in
    let statement = parse_term (String.concat " ==> "
      [onward near "a" "x" ^ before I "x"; "f x " ^ order ^ " f1 x"; "~(f a " ^ start_order near order ^ " f1 a)";
       "(!t. " ^ onward "<=" "a" "t" ^ before I "t" ^ " ==> slope f (f' t) t /\\ slope f1 (f1' t) t)";
       "(!t. ~(" ^ onward "<" "a" "t" ^ " /\\ " ^ onward (fallen_order near order) "f' t" "f1' t" ^ before (K "<") "t" ^ "))";
       "F"]) in
    let way, gain = if is_lower then `x - a`, `f' z - f1' z` else `a - x`, `f1' z - f' z` in
    Slope.about_functions (fun () ->
      REPEAT DISCH_TAC THEN MP_TAC (with_functions [`\t. f t - f1 t`, `f`; `\t. f' t - f1' t`, `f'`] (travel ())) THEN
      ANTS_TAC THENL
       [X_GEN_TAC `t` THEN DISCH_TAC THEN SUBGOAL_THEN `slope f (f' t) t /\ slope f1 (f1' t) t` MP_TAC THENL
         [FIRST_X_ASSUM MATCH_MP_TAC THEN ASM_REAL_ARITH_TAC;
          DISCH_THEN (fun th -> ACCEPT_TAC (Slope.sub [] (CONJUNCTS th @ [REFL `f' t - f1' t`])))];
        DISCH_THEN (DISJ_CASES_THEN2 SUBST_ALL_TAC (X_CHOOSE_TAC `z`)) THENL
         [ASM_REAL_ARITH_TAC;
          FIRST_X_ASSUM (MP_TAC o SPEC `z`) THEN linear [product_positive way gain; product_non_negative way gain]]])
      "f f' f1 f1'" statement)

  let mean_value close context =
    let bound = function
        Node (("<" | "<=") as order, [anchor; Variable 0]), _ -> true, order, anchor
      | Node (("<" | "<=") as order, [Variable 0; anchor]), _ -> false, order, anchor
      | _ -> reject "the fact is not a bound of the first variable" in
    match context.Rules.facts with
      near :: (Node (("<" | "<=") as order, [left; right]), fact) :: far when length far < 2 ->
        let is_lower, near_order, anchor = bound near and ends = map bound far in
        let onward order a b = Node (order, if is_lower then [a; b] else [b; a]) in
        let dl, of_left, rough_left = Slope.in_first_variable context.Rules.point left
        and dr, of_right, rough_right = Slope.in_first_variable context.Rules.point right in
        let start = refuted close context (substitute [anchor] (Node (start_order near_order order, [left; right]))) in
        let slopes = smooth close context (onward "<=" anchor x :: map fst far) (rough_left @ rough_right)
                       (CONJ of_left of_right) in
        let rises = nowhere close context (join "and"
          (onward "<" anchor x :: onward (fallen_order near_order order) dl dr :: map (fun (_, _, b) -> onward "<" x b) ends)) in
        contradiction (is_lower, near_order, order, match ends with [_, order, _] -> Some order | _ -> None)
          (functions of_left @ functions of_right) [end_itlist CONJ (map snd (near :: far)); fact; start; slopes; rises]
    | _ -> reject "the facts do not fit the mean value theorem"

  let crossing =
    let contradiction = Slope.about_functions
      (fun () -> MP_TAC intermediate_value THEN REWRITE_TAC [DE_MORGAN_THM; REAL_NOT_LT] THEN MESON_TAC []) "f f'"
      `~(b < a \/ &0 < f a \/ f b < &0) ==> (!t. a <= t /\ t <= b ==> slope f (f' t) t)
       ==> (!t. ~(a <= t /\ f t = &0 /\ t <= b)) ==> F` in
    fun close context term lo hi ->
      let _, th, rough = Slope.in_first_variable context.Rules.point term and zero = Whole "0" in
      let less a b = Node ("<", [a; b]) and lower = Node ("<=", [lo; x]) and upper = Node ("<=", [x; hi]) in
      let ends = refuted close context
        (join "or" [less hi lo; less zero (substitute [lo] term); less (substitute [hi] term) zero]) in
      let slopes = smooth close context [lower; upper] rough th in
      contradiction (functions th) [ends; slopes; nowhere close context (join "and" [lower; Node ("=", [term; zero]); upper])]
end
