(* Derivatives in the variable t: |- slope (\t. e) l t. *)
module Slope = struct
  let t = Model.t
  let slope_of th = rand (rator (concl th))

  (* As Lemma.by, for a lemma about functions. Their applications are reduced, and nothing else is looked at. *)
  let about_functions tactic names statement =
    let rec applies term =
      match term with Comb (f, x) -> is_var f || applies f || applies x | Abs (_, body) -> applies body | _ -> false in
    let rec reduce pattern =
      match pattern with
        _ when not (applies pattern) -> REFL
      | Comb (Var _, x) -> RAND_CONV (reduce x) THENC TRY_CONV BETA_CONV
      | Comb (f, x) -> COMB2_CONV (reduce f) (reduce x)
      | _ -> ABS_CONV (reduce (body pattern)) in
    let parts = later (fun () -> instance names statement, reduce statement, prove (statement, tactic ())) in
    fun terms theorems ->
      let instance, reduce, lemma = parts () in
      List.fold_left MP (CONV_RULE reduce (INST (instance terms theorems) lemma)) theorems

  let forward rule premises = BETA_RULE (MATCH_MP rule (end_itlist CONJ premises))

  (* Leaves it to show that the derivative of this theorem is that of the goal. *)
  let by_slope th = MP_TAC th THEN MATCH_MP_TAC EQ_IMP THEN AP_THM_TAC THEN AP_TERM_TAC

  let of_constant c = INST [c, `c`; t, `x`] deriv_const
  let first = ASSUME `slope f l t` and second = ASSUME `slope f1 k t`

  (* A rule whose derivative is, by arithmetic, that of the theorem for the function as the equations write it. *)
  let derived names statement equations th = about_functions (fun () ->
    REPEAT DISCH_TAC THEN GEN_REWRITE_TAC (RATOR_CONV o LAND_CONV o ONCE_DEPTH_CONV) equations THEN by_slope (th ()) THEN
    REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN REWRITE_TAC [real_div; REAL_INV_POW] THEN REAL_ARITH_TAC) names statement

  let opposite th = forward deriv_mul [of_constant `-- &1`; th]

  let neg = derived "" `slope f l t ==> slope (\t. --f t) (--l) t` [REAL_NEG_MINUS1] (fun () -> opposite first)
  let add = derived "" `slope f l t ==> slope f1 k t ==> l + k = c ==> slope (\t. f t + f1 t) c t` []
    (fun () -> forward deriv_add [first; second])
  let sub = derived "" `slope f l t ==> slope f1 k t ==> l - k = c ==> slope (\t. f t - f1 t) c t`
    [REAL_ARITH `a - b = a + -- &1 * b`] (fun () -> forward deriv_add [first; opposite second])
  let mul = derived ""
    `slope f l t ==> slope f1 k t ==> f1 t * l = a ==> f t * k = b ==> a + b = c ==> slope (\t. f t * f1 t) c t` []
    (fun () -> forward deriv_mul [first; second])
  let div_by_constant = derived "c" `slope f l t ==> slope (\t. f t / c) (l / c) t` [real_div]
    (fun () -> forward deriv_mul [first; of_constant `inv c`])
  let div = derived ""
    `slope f l t ==> slope f1 k t ==> ~(f1 t = &0) ==> (f t / f1 t) * k = a ==> l - a = c
     ==> slope (\t. f t / f1 t) (c / f1 t) t` [real_div]
    (fun () -> forward deriv_mul [first; forward deriv_comp [UNDISCH (INST [`f1 t`, `x`] deriv_inv); second]])
  let compose = derived "" `slope f1 k t ==> slope f l (f1 t) ==> l * k = c ==> slope (\t. f (f1 t)) c t` []
    (fun () -> forward deriv_comp [ASSUME `slope f l (f1 t)`; second])

  let pow = about_functions (fun () ->
    DISCH_TAC THEN REPEAT (DISCH_THEN (SUBST1_TAC o SYM)) THEN SPEC_TAC (`n`, `n`) THEN INDUCT_TAC THEN
    REWRITE_TAC [real_pow; REAL_MUL_LZERO; deriv_const; SUC_SUB1; GSYM REAL_OF_NUM_SUC] THEN
    POP_ASSUM (fun th -> by_slope (forward deriv_mul [first; th])) THEN STRUCT_CASES_TAC (SPEC `n` num_CASES) THEN
    REWRITE_TAC [real_pow; SUC_SUB1] THEN REAL_ARITH_TAC) ""
    `slope f l t ==> n - 1 = m ==> (&n * f t pow m) * l = c ==> slope (\t. f t pow n) c t`

  (* Each function's derivative, as a term and as a theorem about x. *)
  let outer = ["sqrt", ("/ 1 * 2 sqrt x0", deriv_sqrt); "exp", ("exp x0", deriv_exp); "log", ("/ 1 x0", deriv_log);
               "sin", ("cos x0", deriv_sin); "cos", ("neg sin x0", deriv_cos); "atan", ("/ 1 + 1 ^2 x0", deriv_atan)]

  (* The derivative of a term, node for node as src/reduce/derivative.rs writes it; its theorem; and the conditions
     under which it may not exist, whose negations the theorem assumes. Known has the derivative and its theorem
     for each variable that depends on t. Within, a derivative is None if no such variable occurs. *)
  let derive =
    let one = rule "a" `a * &1 = a` and add_zero = rule "a" `a + &0 = a`
    and from_zero = rule "a" `&0 - a = --a` and less_zero = rule "a" `a - &0 = a`
    and predecessor = `n - 1` and n = `n` and x = `x` in
    fun point known tree ->
      let rough = ref [] and term = denote point in
      let smooth condition = rough := condition :: !rough; ASSUME (term (fst (negate point condition))) in
      (* These take and give derivatives with a theorem that has their term on the right. *)
      let chain outer (inner, th) =
        match inner with
          None -> None, Number.mul (term outer) Number.zero
        | Some (Whole "1") -> Some outer, one [term outer] []
        | Some inner -> Some (Node ("*", [outer; inner])), REFL (binary Poly.times (term outer) (result th)) in
      let combine word (a, left) (b, right) =
        let l = result left and k = result right in
        match a, b with
          Some a, Some b -> Some (Node (word, [a; b])), REFL (apply word [l; k])
        | _, None -> a, (if word = "+" then add_zero [l] [] else less_zero [l] [])
        | None, Some b -> if word = "+" then Some b, Number.add l k else Some (Node ("neg", [b])), from_zero [k] [] in
      let rec slope tree =
        let operands = match tree with Node (_, operands) -> rev (List.rev_map slope operands) | _ -> [] in
        let parts = map (fun (tree, th) -> tree, REFL (slope_of th)) operands and ths = map snd operands in
        let by rule equations = fst (last equations), rule [] (ths @ map snd equations) in
        match tree, parts with
          Variable index, _ when List.mem_assoc index known -> let tree, th = assoc index known in Some tree, th
        | _ when forall (fun (part, _) -> part = None) parts -> None, of_constant (term tree)
        | Node ("neg", _), [Some da, _] -> Some (Node ("neg", [da])), neg [] ths
        | Node ("+", _), [da; db] -> by add [combine "+" da db]
        | Node ("-", _), [da; db] -> by sub [combine "-" da db]
        | Node ("*", [a; b]), [da; db] -> let left = chain b da and right = chain a db in by mul [left; right; combine "+" left right]
        | Node ("/", [_; b]), [Some da, _; None, _] -> Some (Node ("/", [da; b])), div_by_constant [term b] [hd ths]
        | Node ("/", [_; b]), [da; db] ->
            let pull = chain tree db and nonzero = smooth (Node ("=", [b; Whole "0"])) in
            let numer, th = combine "-" da pull in
            Some (Node ("/", Option.to_list numer @ [b])), div [] (ths @ [nonzero; snd pull; th])
        | Node (word, [a]), [da] when String.get word 0 = '^' ->
            let lower = NUM_SUB_CONV (vsubst [mk_numeral (num_of_string (suffix word)), n] predecessor) in
            let power = Node ("^" ^ string_of_num (dest_numeral (result lower)), [a]) in
            by pow [None, lower; chain (Node ("*", [Whole (suffix word); power])) da]
        | Node (word, [a]), [da] when List.mem_assoc word outer ->
            let text, th = assoc word outer in
            let th = INST [term a, x] th in
            let th = if is_imp (concl th) then MP th (smooth (Node ("<=", [a; Whole "0"]))) else th in
            by compose [None, th; chain (substitute [a] (read text)) da]
        | _ -> reject "a term has no derivative" in
      let derivative, th = slope tree in
      (match derivative with Some tree -> tree | None -> Whole "0"), th, rev !rough

  (* The same in variable 0, for which t stands. *)
  let in_first_variable point = derive (fun k -> if k = 0 then t else point k) [0, (Whole "1", INST [t, `x`] deriv_id)]

  (* For an exact model: the model of its derivative, and the theorem that says so. *)
  let of_model =
    let step = derived "c" `slope f l t ==> t * l = a ==> f t + a = b ==> slope (\t. c + t * f t) b t` []
      (fun () -> forward deriv_add [of_constant `c`; forward deriv_mul [INST [t, `x`] deriv_id; first]])
    and scaled = derived "u" `slope f l t ==> slope (\t. u * f t) (u * l) t` []
      (fun () -> forward deriv_mul [of_constant `u`; first]) in
    let rec of_poly p =
      match Poly.view p with
        Poly.Nil -> of_constant p
      | Poly.Cons (c, _, rest) ->
          let tail = of_poly rest in
          let high = Poly.shifted t (slope_of tail) in step [c] [tail; high; Poly.add rest (result high)] in
    fun a ->
      let th = of_poly (Model.poly a) in
      Model.exact (slope_of th) a.Model.exponent, scaled [lhand (Model.value a)] [th]
end
