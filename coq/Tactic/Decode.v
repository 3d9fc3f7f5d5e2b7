(* Reads a proof by rules from its words. Nothing is proved of this: each rule carries its own soundness. *)
Set Warnings "-unknown-warning,-deprecated-from-Coq".
From Coq Require Import ZArith String List.
From Posicert Require Import Text Goal Evident Identity Cells Witness RootWitness Term Rules Laws Leaves Script Sparse SparseIdentity Boxes Models Reuse Enclosures Integers NaturalPowers Words.
Import ListNotations.
Local Open Scope string_scope.

Definition reader (A : Type) := list word -> option (A * list word).

Definition give {A} (a : A) : reader A := fun words => Some (a, words).
Definition refuse {A} : reader A := fun _ => None.

Definition after {A B} (first : reader A) (next : A -> reader B) : reader B :=
  fun words => let? (a, words) := first words in next a words.

Definition applied {A B} (f : reader (A -> B)) (argument : reader A) : reader B :=
  after f (fun f => after argument (fun a => give (f a))).

(* [give C & a & b] reads the two arguments of the constructor [C]. *)
Infix "&" := applied (at level 50, left associativity).

Definition integer : reader Z := fun words => match words with Number c :: words => Some (c, words) | _ => None end.

(* No count, index or exponent is larger, and a far larger one would fill the memory. *)
Definition small : reader Z := after integer (fun c => if (Z.abs c <=? 16777216)%Z then give c else refuse).
Definition index : reader N := after small (fun c => if (c <? 0)%Z then refuse else give (Z.to_N c)).
Definition natural : reader nat := give N.to_nat & index.

Fixpoint repeated {A} (item : reader A) (count : nat) (words : list word) : option (list A * list word) :=
  match count with O => Some ([], words) | S count => (give cons & item & repeated item count) words end.

Definition list_of {A} (item : reader A) : reader (list A) := after natural (repeated item).

Definition choices (A : Type) := list (string * reader A).

Definition one_of {A} (table : choices A) : reader A :=
  fun words =>
    match words with
    | Name name :: words => let? (_, rest) := find (fun choice => String.eqb (fst choice) name) table in rest words
    | _ => None
    end.

(* Each level takes a word, so the words bound the depth. *)
Fixpoint nested {A} (level : reader A -> reader A) (depth words : list word) : option (A * list word) :=
  match depth with [] => None | _ :: depth => level (nested level depth) words end.

Definition recursive {A} (level : reader A -> reader A) : reader A := fun words => nested level words words.

Module OneVariable.
Import Certificate.

Definition read_pieces := recursive (fun pieces => one_of
  [("Bernstein", give Bernstein); ("Outside", give Outside); ("Halve", give Halve & pieces & pieces);
   ("Divide", give Divide & integer & integer & pieces & pieces); ("Round", give Round & index & pieces)]).

Definition read_cover := recursive (fun cover => one_of
  [("Ray", give Ray); ("Mirror", give Mirror & cover); ("Join", give Join & integer & integer & cover & cover);
   ("Frame", give Frame & integer & integer & integer & read_pieces)]).

Definition read_sign := one_of [("Negative", give Negative); ("Zero", give Zero); ("Positive", give Positive)].

Definition read_tree := recursive (fun tree => one_of
  [("Done", give Done); ("Cut", give Cut & integer & integer & tree & tree);
   ("Signed", give Signed & index & read_sign & read_cover & tree); ("Split", give Split & index & tree & tree & tree)]).

Definition read_cells :=
  let factor := one_of [("Given", give Given & list_of integer); ("Atom", give Atom & index)] in
  let product := one_of
    [("Unused", give Unused); ("Product", give Product & integer & integer & list_of (give Power & index & index))] in
  give Cells & list_of (list_of read_sign) & list_of factor & list_of product & read_tree.

Definition read_step := one_of
  [("Poly", give Poly & list_of integer & integer); ("Fact", give Fact & index); ("Neg", give Neg & index);
   ("Add", give Add & index & index); ("Mul", give Mul & index & index); ("Pow", give Pow & index & index)].

Definition read_point := give Point & integer & integer.

(* [use] makes a rule of any checker and its data. *)
Definition read_leaf {A} (use : forall C (check : goal -> C -> bool), (forall g c, check g c = true -> statement g) -> C -> A) : reader A := one_of
  [("Evident", give (use _ _ check_evident_sound tt));
   ("Identity", give (use _ _ check_identity_sound) & list_of read_step);
   ("Cells", give (use _ _ check_cells_sound) & read_cells);
   ("Point", give (use _ _ check_point_sound) & read_point);
   ("Root", give (use _ _ check_root_sound) & (give Root & index & read_point & read_point & read_cells))].
End OneVariable.

(* [shared] has the terms that [Ref] names. *)
Definition read_term (shared : list term) : reader term := recursive (fun term words =>
  let binary op := give (Apply op) & term & term in
  let call entry := (fst entry, give (Call (snd entry)) & term) in
  match words with
  | Number c :: words => Some (Int c, words)
  | _ => one_of
      ([("Var", give Var & natural);
       ("Ref", after natural (fun k => match nth_error shared k with Some t => give t | None => refuse end));
       ("Add", binary Add); ("Sub", binary Sub); ("Mul", binary Mul); ("Div", binary Div);
       ("Pow", give Pow & term & natural); ("Neg", give Neg & term); ("Abs", give Abs & term);
       ("Min", binary Min); ("Max", binary Max); ("Pi", give Pi); ("RealPow", give RealPow & term & term);
       ("Floor", give Floor & term); ("NatPow", give NatPow & term & term)]
       ++ map call function_words)%list words
  end).

Fixpoint read_shared (shared : list term) (count : nat) : reader (list term) :=
  match count with
  | O => give shared
  | S count => after (read_term shared) (fun t => read_shared (shared ++ [t])%list count)
  end.

Definition read_condition (term : reader term) := recursive (fun condition =>
  let compare o := give (Compare o) & term & term in
  one_of [("Lt", compare Lt); ("Le", compare Le); ("Eq", compare Eq); ("Ne", compare Ne);
          ("And", give And & condition & condition); ("Or", give Or & condition & condition)]).

Definition read_cone (term : reader term) := recursive (fun cone => one_of
  [("Constant", give Constant & integer); ("Expand", give Expand & term); ("Use", give Use & natural);
   ("Linear", give Linear & natural & list_of integer); ("Sum", give Sum & list_of cone);
   ("Times", give Times & cone & cone); ("Raise", give Raise & cone & natural)]).

Definition read_boxes := recursive (fun boxes =>
  one_of [("Bisect", give Bisect & natural & boxes & boxes); ("Refute", give Refute & natural)]).

Definition read_fit : reader fit := one_of [("Fit", give Fit & list_of integer & small)].

Definition read_entry (term : reader term) : reader entry := one_of
  [("Computed", give Computed & term); ("Radical", give Radical & term & term);
   ("Estimated", give Estimated & term & list_of (one_of [("Estimate", give Estimate & read_condition term & term & term)]))].

Definition read_test (term : reader term) := one_of [("Test", give Test & list_of (read_entry term) & read_condition term)].

Definition read_part := recursive (fun part =>
  one_of [("Halves", give Halves & natural & part & part); ("Fails", give Fails & natural & natural & list_of natural)]).

(* What may be read beside that which holds for any functions. *)
Record vocabulary (F : functions) := Vocabulary {
  more_laws : choices (law F);
  more_steps : reader term -> choices (model_step F);
  more_rules : reader term -> choices (rule F) }.

Definition algebra : vocabulary no_functions := Vocabulary _ [] (fun _ => []) (fun _ => []).

Definition read_rule {F} (more : vocabulary F) (term : reader term) : reader (rule F) :=
  let law := one_of
    (("AbsCases", give AbsCases) :: ("MinCases", give MinCases) :: ("MaxCases", give MaxCases) ::
     ("DivCases", give DivCases) :: ("DivAsProduct", give DivAsProduct) :: ("FloorBounds", give FloorBounds) ::
     ("NatPowZero", give NatPowZero) :: ("NatPowAdd", give NatPowAdd) :: ("NatPowMul", give NatPowMul) ::
     ("NatPowSign", give NatPowSign) :: ("NatPowAbove", give NatPowAbove) :: more_laws F more) in
  let step := one_of (("Share", give Share & term) :: ("Inverse", give Inverse & term & read_fit) :: more_steps F more term) in
  let piece := one_of [("None", give None); ("Some", give Some & read_fit)] in
  one_of (
    ("Both", give Both & natural) ::
    ("Cases", give Cases & read_condition term) ::
    ("Keep", give Keep & list_of natural) ::
    ("Generalize", give Generalize & list_of term) ::
    ("Rewrite", give Rewrite & natural) ::
    ("Law", give Law & law & list_of term) ::
    ("Obtain", after (read_condition term) (fun p => OneVariable.read_leaf (fun C check => @Obtain F C check p))) ::
    ("Univariate", after natural (fun bounds => OneVariable.read_leaf (fun C check => @Univariate F C check bounds))) ::
    ("SparseIdentity", give SparseIdentity & list_of (read_cone term)) ::
    ("Boxes", give Boxes & natural & read_boxes) ::
    ("Models", give Models & piece & small & list_of step & natural & list_of OneVariable.read_cover) ::
    ("Reuse", give Reuse & read_condition term & list_of (list_of term)) ::
    ("Enclosures", give Enclosures & small & natural & list_of (read_entry term) & list_of (read_test term) & read_part) ::
    ("IntegerCut", give IntegerCut & term & term) ::
    more_rules F more term).

Definition read_script {F} (more : vocabulary F) : reader (script F) :=
  after (after natural (read_shared [])) (fun shared =>
    let term := read_term shared in
    let rules := list_of (read_rule more term) in
    one_of [("Everywhere", give (Everywhere F) & rules); ("Witness", give (Witness F) & rules & list_of term & rules)]).

Definition decode {F} (more : vocabulary F) (words : list word) : option (script F) :=
  match one_of [("v1", read_script more)] words with Some (s, []) => Some s | _ => None end.
