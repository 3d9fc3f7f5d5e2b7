//! Coq reads pasted statements as we do.

use crate::common::pasted::Notation;
use crate::compile;

const COQ: Notation = Notation {
    header: "From Coq Require Import Reals.\nFrom Posicert Require Import Tactic.\nOpen Scope R_scope.\n\
             Definition half := 1 / 2.\nDefinition bump (t : R) := t * (1 - t).\n",
    leaves: &["x", "x", "1", "2", "3", "0.5", "1e1", "0x10", "-2", "half", "R1", "INR 3", "IZR (-2)", "2%R"],
    terms: &[
        "@ + @",
        "@ - @",
        "@ - @",
        "@ * @",
        "@ / @",
        "@ / @",
        "- @",
        "/ @",
        "(@)",
        "(@)%R",
        "(@) ^ 2",
        "@ ^ 2",
        "x ^ 2 ^ 1",
        "(@)²",
        "Rabs (@)",
        "Rabs x",
        "Rmin (@) (@)",
        "Rmax (@) (@)",
        "bump (@)",
        "x ^ (3 - 2)",
        "x ^ (1 - 2)",
        "x ^ (5 / 2)",
        "INR (2 - 3)",
        "INR (7 / 2)",
        "IZR (-7 / 2)",
        "IZR (2 - 3)",
        "powerRZ 2 (1 - 2)",
        "@ (* 1 + (* \"*)\" *) 2 *) + @",
        "@\n    - @",
    ],
    comparisons: &[
        "@ < @",
        "@ <= @",
        "@ > @",
        "@ >= @",
        "@ = @",
        "@ <> @",
        "@ <= @ < @",
        "(let m := @ in @ < m + @)",
        "(1 - 2 < 0)%nat",
        "(1 / 2 = 0)%Z",
    ],
    connectives: &["? /\\ ?", "? \\/ ?", "? -> ?", "(? -> ? <-> ?)", "(? <-> ? -> ?)", "~ ?", "(?)"],
    frames: &[
        "Lemma t$ : forall x : R, x = -3/2 -> ?.\nProof. posicert. Qed.\n",
        "(* Lemma a : \"*)\" False. *) #[local] Theorem t$ (x : R) (H : x = 5) :\n  ?.\nProof. idtac \"Lemma\". posicert. Qed.\n",
        "Section S$. Variable x : R. Hypothesis H : x = 1/3. Let third := 3.\nLemma t$ : ?. Proof. posicert. Qed. End S$.\n",
        "Module M$. Definition half := 7. Goal forall x, x = 0 -> ?. posicert. Qed. End M$.\n",
        "Section S$. Open Scope Z_scope.\nExample t$ (x : R) : (x = 2 -> ?)%R. Proof. posicert. Qed. End S$.\n",
    ],
    differs: "forall y : R, @ <> y",
    equals: "@ = #",
    fails: "~ (?)",
};

/// The tactic reads the term that Coq has made of the text, so its proof owes nothing to our reader.
#[test]
fn coq_confirms_our_reading_of_each_statement_that_we_accept() {
    let (file, refused) = COQ.file(300);
    assert!((30..900).contains(&refused), "{refused}");
    let run = compile(&file);
    let line =
        run.stderr.split("line ").nth(1).and_then(|rest| rest.split(',').next()?.parse::<usize>().ok());
    assert_eq!(
        run.code,
        Some(0),
        "{}{:#?}",
        run.stderr,
        Vec::from_iter(file.lines().skip(line.unwrap_or(4) - 4).take(5))
    );
}
