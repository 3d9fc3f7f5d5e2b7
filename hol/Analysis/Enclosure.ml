(* Enclosures of a value on a box: an interval, and a polynomial of low degree with a bound on its error. They round just as
   src/algebra/enclosure.rs does, since the parts of a box are chosen for the numbers that come out. *)
module Enclosure = struct
  open Graded

  (* The theorem is |- encloses v 2^-exponent lo hi P error. One that is flat has no polynomial, not even a constant one. *)
  type enclosure = { th : thm; exponent : int; is_flat : bool }

  let ends a = rand (lhand (concl a.th))
  let value a = rand (lhand (rand (ends a)))
  let lo a = Number.value (lhand (lhand (ends a)))
  let hi a = Number.value (rand (rand (ends a)))
  let poly a = rand (rand (lhand (rand (concl a.th))))
  let error a = Number.value (rand (rand (concl a.th)))
  let middle a = constant_term (poly a)
  let magnitude a = max_num (abs_num (lo a)) (abs_num (hi a))
  let bits c = Natural.length (Natural.of_value (abs_num c))
  let ceiling_quotient a b = minus_num (floor_quotient (minus_num a) b)
  let scale exponent = Scale.positive (-exponent)

  (* Proves an enclosure from the products of these pairs, which are not negative. *)
  let by_signs pairs = arithmetic (map (fun (a, b) -> product_non_negative a b) pairs)

  let restate = let across = rule "" `encloses v z l h P e ==> v = w ==> encloses w z l h P e` in
                fun equation a -> { a with th = across [] [a.th; equation] }

  (* From |- spans v z l h. *)
  let between =
    let centred = checked REAL_ARITH_TAC "c e" `spans v z l h ==> encloses v z l h c e \/ ~(h <= c + e /\ c <= l + e)` in
    fun exponent th ->
      let l = Number.value (lhand (lhand (rand (concl th)))) and h = Number.value (rand (rand (rand (concl th)))) in
      let c = floor_quotient (l +/ h) num_2 in { th = centred [c; h -/ c] [th]; exponent = exponent; is_flat = true }

  let flat a = between a.exponent (CONJUNCT1 a.th)

  (* Of 2^exponent * c. *)
  let exactly =
    let point = rule_using [times `c` `z * u = &1`] "c" `&0 < z ==> z * u = two 0 0 ==> spans (u * c) z c c` in
    fun c exponent -> between exponent (point [Number.literal c] [scale exponent; Scale.product (-exponent, exponent)])

  let whole = let unit = rule "c" `two 0 0 * c = c` in fun c -> restate (unit [Number.literal c] []) (exactly c 0)

  let negated =
    let negate = checked (arithmetic []) "l1 h1"
      `encloses v z l h P e ==> --P = Q ==> encloses (--v) z l1 h1 Q e \/ ~(l1 + h <= &0 /\ &0 <= h1 + l)` in
    fun a -> { a with th = negate [minus_num (hi a); minus_num (lo a)] [a.th; Sparse.neg (poly a)] }

  (* Given |- &0 <= v. *)
  let not_negative =
    let raised = by (by_signs [`z`, `v`]) "" `encloses v z l h P e ==> &0 <= v ==> encloses v z (&0) h P e` in
    fun sign a -> if lo a >=/ num_0 then a else { a with th = raised [] [a.th; sign] }

  let multiples = lemma `!k. &0 < k ==> (encloses v (z * k) (k * l) (k * h) (k * P) (k * e) <=> encloses v z l h P e)` (fun () ->
    REWRITE_TAC [REAL_ARITH `(z * k) * v = k * z * v`; GSYM REAL_SUB_LDISTRIB; REAL_ABS_MUL] THEN
    SIMP_TAC [REAL_LE_LMUL_EQ; REAL_LT_MUL_EQ; REAL_ARITH `&0 < k ==> abs k = k`])

  let lowered =
    let longer = by (fun goal ->
        (REPEAT DISCH_TAC THEN REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN ASM_SIMP_TAC [multiples ()]) goal) ""
      `encloses v z l h P e ==> &0 < k ==> z * k = z1 ==> k * l = l1 ==> k * h = h1 ==> k * P = Q ==> k * e = e1 ==> encloses v z1 l1 h1 Q e1` in
    fun exponent a ->
      if exponent >= a.exponent then a else
      let count = a.exponent - exponent in
      let k = Scale.number count in
      let up c = Number.mul k (Number.literal c) in
      { a with exponent = exponent;
               th = longer [] [a.th; Number.positive k; Scale.times (-a.exponent) count; up (lo a); up (hi a); Sparse.mul k (poly a); up (error a)] }

  let aligned a b = lowered b.exponent a, lowered a.exponent b

  let narrowed =
    let narrow = checked REAL_ARITH_TAC "l1 h1"
      `encloses v z l h P e ==> abs(P - c) <= r
       ==> encloses v z l1 h1 P e \/ ~((l1 <= l \/ l1 + r + e <= c) /\ (h <= h1 \/ c + r + e <= h1))` in
    fun a ->
      let rest = spread (poly a) in
      let reach = Number.value (bound rest) +/ error a in
      let l = max_num (lo a) (middle a -/ reach) and h = min_num (hi a) (middle a +/ reach) in
      if l =/ lo a && h =/ hi a then a else { a with th = narrow [l; h] [a.th; rest] }

  let rounded =
    let shorter = checked (fun goal ->
        (REPEAT DISCH_TAC THEN FIRST_X_ASSUM SUBST_VAR_TAC THEN SUBGOAL_THEN `&0 < k` ASSUME_TAC THENL [ASM_REAL_ARITH_TAC; ALL_TAC] THEN
         FIRST_ASSUM (fun th -> GEN_REWRITE_TAC I [GSYM (MATCH_MP (multiples ()) th)]) THEN REPEAT CONJ_TAC THEN ASM_REAL_ARITH_TAC) goal) "l1 h1 e1"
      `encloses v z l h P e ==> z1 * k = z ==> abs(P - k * Q) <= r
       ==> encloses v z1 l1 h1 Q e1 \/ ~(&1 <= k /\ k * l1 <= l /\ h <= k * h1 /\ e + r <= k * e1)` in
    fun count a ->
      let k = pow2 count and exponent = a.exponent + count in
      let terms = length (filter (fun c -> c <>/ num_0) (tl (coefficients (poly a)))) in
      let numbers = [floor_quotient (lo a) k; ceiling_quotient (hi a) k; floor_quotient (error a) k +/ Num.num_of_int (terms + 2)] in
      { a with exponent = exponent; th = shorter numbers [a.th; Scale.times (-exponent) count; cut k (poly a)] }

  let settled precision a =
    let a = narrowed a in
    let count = bits (magnitude a) - precision in
    let a = if count > 0 then rounded count a else a in
    if hi a -/ lo a <=/ num_2 */ error a then flat a else a

  let sum =
    let join = rule "" `encloses a z l1 h1 P e1 ==> encloses b z l2 h2 Q e2 ==> l1 + l2 = l ==> h1 + h2 = h ==> P + Q = R ==> e1 + e2 = e
                        ==> encloses (a + b) z l h R e` in
    fun precision a b ->
      let a, b = aligned a b in
      let add part = Number.add (Number.literal (part a)) (Number.literal (part b)) in
      settled precision
        { a with is_flat = a.is_flat && b.is_flat; th = join [] [a.th; b.th; add lo; add hi; Sparse.add (poly a) (poly b); add error] }

  let difference precision a b = restate (SYM (Fraction.as_sum [value a; value b] [])) (sum precision a (negated b))

  let corners = lemma `!x y. l1 <= x /\ x <= h1 /\ l2 <= y /\ y <= h2 /\ l <= l1 * l2 /\ l <= l1 * h2 /\ l <= h1 * l2 /\ l <= h1 * h2 /\
                             l1 * l2 <= h /\ l1 * h2 <= h /\ h1 * l2 <= h /\ h1 * h2 <= h ==> l <= x * y /\ x * y <= h` (fun () ->
    let edge = prove (`!a b x y. a <= x /\ x <= b /\ (l <= a * y /\ a * y <= h) /\ (l <= b * y /\ b * y <= h) ==> l <= x * y /\ x * y <= h`,
      REPEAT GEN_TAC THEN DISJ_CASES_TAC (SPECL [`&0`; `y`] REAL_LE_TOTAL) THENL
        (map (fun y -> linear [product_non_negative `x - a` y; product_non_negative `b - x` y]) [`y`; `--y`])) in
    REPEAT GEN_TAC THEN STRIP_TAC THEN MATCH_MP_TAC (SPECL [`l1`; `h1`] edge) THEN ASM_REWRITE_TAC [] THEN CONJ_TAC THEN
    ONCE_REWRITE_TAC [REAL_MUL_SYM] THEN MATCH_MP_TAC (SPECL [`l2`; `h2`] edge) THEN ONCE_REWRITE_TAC [REAL_MUL_SYM] THEN ASM_REWRITE_TAC [])

  let multiplied =
    let interval = checked (fun goal ->
        (REPEAT DISCH_TAC THEN REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN ASM_SIMP_TAC [REAL_LT_MUL] THEN
         ONCE_REWRITE_TAC [REAL_ARITH `(z1 * z2) * a * b = (z1 * a) * z2 * b`] THEN MATCH_MP_TAC (corners ()) THEN ASM_REWRITE_TAC []) goal) "l h"
      `spans a z1 l1 h1 ==> spans b z2 l2 h2 ==> z1 * z2 = z ==> l1 * l2 = c1 ==> l1 * h2 = c2 ==> h1 * l2 = c3 ==> h1 * h2 = c4
       ==> spans (a * b) z l h \/ ~(l <= c1 /\ l <= c2 /\ l <= c3 /\ l <= c4 /\ c1 <= h /\ c2 <= h /\ c3 <= h /\ c4 <= h)`
    and near = checked (fun goal ->
        (REPEAT DISCH_TAC THEN FIRST_X_ASSUM SUBST_VAR_TAC THEN
         SUBGOAL_THEN `abs((z1 * a - P) * (z2 * b)) <= e1 * B /\ abs((z2 * b - Q) * P) <= e2 * (A + e1)` MP_TAC THENL
           [CONJ_TAC THEN MATCH_MP_TAC (abs_product ()) THEN ASM_REWRITE_TAC [];
            POP_ASSUM (MP_TAC o last o CONJUNCTS) THEN POP_ASSUM MP_TAC THEN POP_ASSUM_LIST (K ALL_TAC)] THEN
         ASM_REAL_ARITH_TAC) goal) "A B e"
      `encloses a z1 l1 h1 P e1 ==> encloses b z2 l2 h2 Q e2 ==> z1 * z2 = z ==> abs(P * Q - R) <= r
       ==> abs(z * a * b - R) <= e \/ ~(--A <= l1 /\ h1 <= A /\ --B <= l2 /\ h2 <= B /\ e1 * B + e2 * (A + e1) + r <= e)` in
    fun order a b ->
      let products = allpairs (fun c d -> Number.mul (Number.literal c) (Number.literal d)) [lo a; hi a] [lo b; hi b] in
      let values = map (Number.value o result) products and unit = Scale.product (-a.exponent, -b.exponent) in
      let short = truncated_product order (poly a) (poly b) in
      let e = error a */ magnitude b +/ error b */ (magnitude a +/ error a) +/ Number.value (bound short) in
      { exponent = a.exponent + b.exponent; is_flat = a.is_flat && b.is_flat;
        th = CONJ (interval [end_itlist min_num values; end_itlist max_num values] (CONJUNCT1 a.th :: CONJUNCT1 b.th :: unit :: products))
                  (near [magnitude a; magnitude b; e] [a.th; b.th; unit; short]) }

  let product precision order a b = settled precision (multiplied order a b)
  let square precision order a = settled precision (not_negative (SPEC (value a) REAL_LE_SQUARE) (multiplied order a a))

  let power =
    let zeroth = rule "a" `&1 = a pow 0` and first = rule "a" `a = a pow 1`
    and even = by (DISCH_THEN (SUBST1_TAC o SYM) THEN REWRITE_TAC [REAL_POW_ADD]) "a" `m + m = n ==> a pow m * a pow m = a pow n`
    and odd = by (DISCH_THEN (SUBST1_TAC o SYM) THEN REWRITE_TAC [REAL_POW_ADD; REAL_POW_1]) "a" `1 + m = n ==> a * a pow m = a pow n` in
    fun precision order a ->
      let add m n = Natural.sum (mk_small_numeral m) (mk_small_numeral n) in
      let rec power n =
        if n = 0 then restate (zeroth [value a] []) (whole num_1)
        else if n = 1 then restate (first [value a] []) a
        else if n mod 2 = 0 then restate (even [value a] [add (n / 2) (n / 2)]) (square precision order (power (n / 2)))
        else restate (odd [value a] [add 1 (n - 1)]) (product precision order a (power (n - 1))) in
      power

  let maximum =
    let either = by_signs [`z`, `a - b`; `z`, `b - a`] and strictly = arithmetic [product_positive `z` `a - b`; product_positive `z` `b - a`] in
    let left = checked strictly "" `spans a z l1 h1 ==> spans b z l2 h2 ==> a = max a b \/ ~(h2 <= l1)`
    and right = checked strictly "" `spans a z l1 h1 ==> spans b z l2 h2 ==> b = max a b \/ ~(h1 <= l2)`
    and both = checked (REWRITE_TAC [real_max] THEN COND_CASES_TAC THEN either) "l h"
      `spans a z l1 h1 ==> spans b z l2 h2 ==> spans (max a b) z l h \/ ~((l <= l1 \/ l <= l2) /\ h1 <= h /\ h2 <= h)` in
    fun precision a b ->
      let a, b = aligned a b in
      let spans = [CONJUNCT1 a.th; CONJUNCT1 b.th] in
      settled precision
        (if hi b <=/ lo a then restate (left [] spans) a else if hi a <=/ lo b then restate (right [] spans) b
         else between a.exponent (both [max_num (lo a) (lo b); max_num (hi a) (hi b)] spans))

  let minimum =
    let dual = rule "a b" `--(max (--a) (--b)) = min a b` in
    fun precision a b -> restate (dual [value a; value b] []) (negated (maximum precision (negated a) (negated b)))

  let absolute =
    let as_maximum = rule "a" `max a (--a) = abs a` in
    fun precision a ->
      settled precision (not_negative (SPEC (value a) REAL_ABS_POS) (restate (as_maximum [value a] []) (maximum precision a (negated a))))

  (* Of t, given |- abs (t - v) <= d and enclosures of v and d. *)
  let widened =
    let ball = checked (by_signs [`z`, `d - (t - v)`; `z`, `d + (t - v)`]) "l1 h1"
      `abs(t - v) <= d ==> spans d z l h ==> spans (t - v) z l1 h1 \/ ~(l1 + h <= &0 /\ h <= h1)`
    and cancel = rule "" `abs(t - v) <= d ==> v + (t - v) = t` in
    fun precision near a d ->
      restate (cancel [] [near]) (sum precision a (between d.exponent (ball [minus_num (magnitude d); magnitude d] [near; CONJUNCT1 d.th])))

  (* Improves an interval by a step that gives the same value again. *)
  let refined =
    let meet = checked REAL_ARITH_TAC "l h"
      `encloses v z l1 h1 P e ==> spans v z l2 h2 ==> encloses v z l h P e \/ ~((l <= l1 \/ l <= l2) /\ (h1 <= h \/ h2 <= h))` in
    fun precision order rough step ->
      funpow order (fun y ->
        let y, r = aligned (step y) rough in
        settled precision { y with th = meet [max_num (lo y) (lo r); min_num (hi y) (hi r)] [y.th; CONJUNCT1 r.th] }) rough

  (* |- &0 < v *)
  let positive =
    let sign = checked (arithmetic [product_non_negative `z` `--v`]) "" `spans v z l h ==> &0 < v \/ ~(&1 <= l)` in
    fun a -> sign [] [CONJUNCT1 a.th]

  let rough_inverse =
    let interval = checked
      (REWRITE_TAC [REAL_ARITH `two 0 0 * k = k`] THEN REPEAT DISCH_TAC THEN
       SUBGOAL_THEN `&0 <= z1 * inv v /\ (z * v) * (z1 * inv v) = k` MP_TAC THENL
         [ASM_SIMP_TAC [REAL_LE_MUL; REAL_LE_INV_EQ; REAL_LT_IMP_LE; REAL_FIELD `&0 < v ==> (z * v) * (z1 * inv v) = z * z1`];
          REPEAT (FIRST_X_ASSUM (K ALL_TAC o dest_eq o concl)) THEN SPEC_TAC (`z1 * inv v`, `y`) THEN REPEAT STRIP_TAC THENL
            [ASM_REWRITE_TAC [];
             MATCH_MP_TAC (SPEC `h` REAL_LE_LCANCEL_IMP) THEN linear [product_non_negative `h - z * v` `y`];
             MATCH_MP_TAC (SPEC `l` REAL_LE_LCANCEL_IMP) THEN linear [product_non_negative `z * v - l` `y`]]]) "l1 h1"
      `spans v z l h ==> &0 < v ==> &0 < z1 ==> z * z1 = u ==> two 0 0 * k = u
       ==> spans (inv v) z1 l1 h1 \/ ~(&1 <= l /\ h * l1 <= k /\ k <= l * h1)` in
    fun precision u ->
      let sign = positive u and count = precision + bits (hi u) in
      let exponent = -u.exponent - count and k = pow2 count in
      settled precision (between exponent (interval [floor_quotient k (hi u); ceiling_quotient k (lo u)]
        [CONJUNCT1 u.th; sign; scale exponent; Scale.product (-u.exponent, -exponent); Scale.times 0 count]))

  let inverse =
    let equation = by (CONV_TAC REAL_FIELD) "a" `&0 < v ==> a + (&1 - a * v) * inv v = inv v`
    and odd = by (REWRITE_TAC [REAL_INV_NEG; REAL_NEG_NEG]) "v" `--(inv (--v)) = inv v` in
    fun precision order u ->
      let of_positive u =
        let rough = rough_inverse precision u in
        if u.is_flat then rough else
        let near = rough_inverse precision (exactly (lo u +/ hi u) (u.exponent - 1)) in
        let a = exactly (lo near) near.exponent in
        let residual = difference precision (whole num_1) (product precision order a u) and same = equation [value a] [positive u] in
        refined precision order rough (fun y -> restate same (sum precision a (product precision order residual y))) in
      if hi u </ num_0 then restate (odd [value u] []) (negated (of_positive (negated u))) else of_positive u

  (* By Newton's method, rounded down. *)
  let whole_root n =
    let rec descend x = let y = floor_quotient (x +/ floor_quotient n x) num_2 in if y </ x then descend y else x in
    if n <=/ num_0 then num_0 else descend (pow2 ((bits n + 1) / 2))

  (* Of r, given |- &0 <= r /\ r pow 2 = v and an enclosure of v. *)
  let root =
    let interval = checked
      (REPEAT DISCH_TAC THEN SUBGOAL_THEN `(z1 * r) pow 2 = k * z * v` MP_TAC THENL
         [POP_ASSUM_LIST (MP_TAC o end_itlist CONJ o filter (is_eq o concl) o List.concat_map CONJUNCTS) THEN CONV_TAC REAL_RING; ALL_TAC] THEN
       POP_ASSUM_LIST (MAP_EVERY ASSUME_TAC o filter (not o is_eq o concl) o List.concat_map CONJUNCTS) THEN DISCH_TAC THEN
       ASM_REWRITE_TAC [] THEN CONJ_TAC THEN MATCH_MP_TAC (SPEC `2` REAL_POW_LE2_REV) THEN
       ASM_SIMP_TAC [ARITH_EQ; REAL_LE_MUL; REAL_LT_IMP_LE] THEN POP_ASSUM (K ALL_TAC) THENL
         [linear [product_non_negative `k` `z * v - l`]; linear [product_non_negative `k` `h - z * v`]]) "l1 h1"
      `spans v z l h ==> &0 <= r /\ r pow 2 = v ==> &0 < z1 ==> z * k = u ==> z1 * z1 = u
       ==> spans r z1 l1 h1 \/ ~(&0 <= k /\ &0 <= h1 /\ l1 * l1 <= k * l /\ k * h <= h1 * h1)`
    and equation = by (REPEAT DISCH_TAC THEN REPEAT (FIRST_X_ASSUM SUBST_VAR_TAC) THEN REPEAT (POP_ASSUM MP_TAC) THEN CONV_TAC REAL_FIELD) ""
      `r pow 2 = v ==> &0 < w * c ==> u * &2 = w ==> inv (w * c) * ((v + (u * c) * (u * c)) - (r - u * c) * (r - u * c)) = r` in
    fun precision order facts u ->
      let least = max 0 (2 * precision - bits (hi u)) in
      let count = least + (u.exponent - least) land 1 in
      let exponent = (u.exponent - count) / 2 and k = pow2 count in
      let high = if hi u <=/ num_0 then num_0 else whole_root (k */ hi u -/ num_1) +/ num_1 in
      let rough = between exponent (interval [whole_root (k */ lo u); high]
        [CONJUNCT1 u.th; facts; scale exponent; Scale.times (-u.exponent) count; Scale.product (-exponent, -exponent)]) in
      if u.is_flat || middle rough <=/ num_0 then rough else
      let s = exactly (middle rough) exponent and twice = exactly (middle rough) (exponent + 1) in
      let factor = rough_inverse precision twice and start = sum precision u (square precision order s)
      and same = equation [] [CONJUNCT2 facts; positive twice; Scale.times exponent 1] in
      refined precision order rough (fun y ->
        restate same (product precision order factor (difference precision start (square precision order (difference precision y s)))))

  (* |- &0 < v, or |- &0 <= v unless it is strict. *)
  let sign =
    let by_end = checked REAL_ARITH_TAC "c" `spans v z l h ==> (&0 < z /\ c <= z * v) \/ ~(c <= l)`
    and by_polynomial = checked REAL_ARITH_TAC "c" `encloses v z l h P e ==> P = Q ==> k <= Q ==> (&0 < z /\ c <= z * v) \/ ~(c + e <= k)`
    and strict = rule_using [product_non_negative `z` `--v`] "" `&0 < z /\ &1 <= z * v ==> &0 < v`
    and weak = rule_using [product_positive `z` `--v`] "" `&0 < z /\ &0 <= z * v ==> &0 <= v` in
    fun is_strict a ->
      let least = if is_strict then num_1 else num_0 in
      let th = if lo a >=/ least then by_end [least] [CONJUNCT1 a.th] else
        let whole = joined (poly a) in by_polynomial [least] [a.th; whole; at_least (least +/ error a) (result whole)] in
      (if is_strict then strict else weak) [] [th]
end
