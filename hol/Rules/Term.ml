(* Terms in indexed variables and conditions on them, as data. A point gives each variable a HOL Light term. *)
module Tree = struct
  (* An operation has its word in the prefix text. *)
  type tree = Variable of int | Whole of string | Node of string * tree list

  let arity = function
      "pi" -> 0
    | "+" | "-" | "*" | "/" | "min" | "max" | "realPow" | "natPow" | "<" | "<=" | "=" | "!=" | "and" | "or" -> 2
    | _ -> 1

  let suffix word = String.sub word 1 (String.length word - 1)

  let read text =
    let words = ref (Number.words text) in
    let rec next () =
      match !words with
        [] -> reject "a term ends too early"
      | word :: rest ->
          words := rest;
          match String.get word 0 with
            '0' .. '9' -> Whole word
          | 'x' -> Variable (int_of_string (suffix word))
          | _ -> Node (word, operands (arity word))
    and operands count = if count = 0 then [] else let first = next () in first :: operands (count - 1) in
    next ()

  let real = mk_type ("real", [])

  (* Those that HOL Light has as constants. All but sqrt come with its analysis. *)
  let functions = ["sqrt"; "pi"; "exp"; "log"; "sin"; "cos"; "tan"; "atan"; "asin"; "acos"]

  (* A library with the functions sets this. *)
  let load_analysis = ref (fun () -> ())

  let operation =
    let table = ["+", "real_add"; "-", "real_sub"; "*", "real_mul"; "/", "real_div"; "neg", "real_neg";
                 "abs", "real_abs"; "min", "real_min"; "max", "real_max"; "<", "real_lt"; "<=", "real_le";
                 "and", "/\\"; "or", "\\/"; "^", "real_pow"; "atan", "atn"; "asin", "asn";
                 "acos", "acs"] in
    let name word = if word = "log" && can get_const_type "ln" then "ln" else assocd word table word in
    memo (fun word ->
      if mem word functions && not (can get_const_type (name word)) then !load_analysis ();
      try mk_const (name word, []) with Failure _ -> reject ("unknown operation " ^ word))

  let whole = memo (fun digits -> Number.literal (num_of_string digits))

  (* HOL Light lacks these functions, so they stand for their definitions in x0 and x1. *)
  let spelt_out =
    ["sinh", "/ - exp x0 exp neg x0 2"; "cosh", "/ + exp x0 exp neg x0 2"; "tanh", "/ sinh x0 cosh x0";
     "realPow", "exp * x1 log x0"]

  (* The library defines no constant, so these two are closed terms, which nothing reduces. *)
  let discrete =
    ["floor", `\rounded:real. real_of_int (@jj. real_of_int jj <= rounded /\ rounded < real_of_int jj + &1)`;
     "natPow", `\(base:real) (exponent:real). base pow (@n. &n = exponent)`]

  (* Whether the proof at hand takes 0 to a positive power for 0. *)
  let has_zero_powers = ref false

  let rec apply word operands =
    match word, operands with
      "=", [a; b] -> mk_eq (a, b)
    | "realPow", a :: _ when !has_zero_powers ->
        mk_cond (mk_eq (a, Number.zero), Number.zero, denote (List.nth operands) (read (List.assoc word spelt_out)))
    | "!=", [a; b] -> mk_neg (mk_eq (a, b))
    | _, [a] when String.get word 0 = '^' -> binary (operation "^") a (mk_numeral (num_of_string (suffix word)))
    | _ when List.mem_assoc word discrete -> list_mk_comb (List.assoc word discrete, operands)
    | _ when List.mem_assoc word spelt_out -> denote (List.nth operands) (read (List.assoc word spelt_out))
    | _ -> list_mk_comb (operation word, operands)

  and denote point = function
      Variable index -> point index
    | Whole digits -> whole digits
    | Node (word, operands) -> apply word (map (denote point) operands)

  (* Writes the change for each outermost subterm that has one. *)
  let rec replace change tree =
    match change tree, tree with
      Some other, _ -> other
    | None, Node (word, operands) -> Node (word, map (replace change) operands)
    | None, _ -> tree

  let substitute values =
    let values = Array.of_list values in
    replace (function Variable index when index < Array.length values -> Some (Array.get values index) | _ -> None)

  (* The negation of a condition, and |- ~condition <=> negation. *)
  let negate =
    let lt = rule "a b" `~(a < b) <=> b <= a` and le = rule "a b" `~(a <= b) <=> b < a`
    and ne = rule "a b" `~ ~(a = b) <=> a = b`
    and conjunction = logic "" `(~p <=> p') ==> (~q <=> q') ==> (~(p /\ q) <=> p' \/ q')`
    and disjunction = logic "" `(~p <=> p') ==> (~q <=> q') ==> (~(p \/ q) <=> p' /\ q')` in
    fun point ->
      let rec negate condition =
        match condition with
          Node ("<", [a; b]) -> Node ("<=", [b; a]), lt (map (denote point) [a; b]) []
        | Node ("<=", [a; b]) -> Node ("<", [b; a]), le (map (denote point) [a; b]) []
        | Node ("=", sides) -> Node ("!=", sides), REFL (mk_neg (denote point condition))
        | Node ("!=", sides) -> Node ("=", sides), ne (map (denote point) sides) []
        | Node ("and", parts) -> let parts, ths = unzip (map negate parts) in Node ("or", parts), conjunction [] ths
        | Node ("or", parts) -> let parts, ths = unzip (map negate parts) in Node ("and", parts), disjunction [] ths
        | _ -> reject "a term stands for a condition" in
      negate
end

open Tree
