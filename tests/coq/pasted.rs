//! Coq reads pasted statements as we do.

use crate::common::Sandbox;
use crate::common::operators::{FLOORED, TRUNCATED, bracketed, statements};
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

/// Coq computes each value, and the tactic and the reader of pasted text must find the same.
#[test]
fn subtraction_division_and_remainder_are_coqs_own() {
    let usual = ("a / b", "a mod b", FLOORED);
    let of = |sort: &str, rows: &[_]| {
        let frame = format!("forall a b : {sort}, (a = A -> b = B -> ?)%{sort}");
        statements(&frame, " /\\ ", bracketed, sort == "Z", rows)
    };
    let read = [of("nat", &[usual]), of("N", &[usual]), of("Z", &[usual])].concat();
    let mut file = "From Coq Require Import Arith ZArith.\nFrom Posicert Require Import Tactic.\n".to_owned();
    for statement in &read {
        Sandbox::new().posicert(&["prove", "-e", &format!("Goal {statement}.")]).exits(0);
    }
    for statement in read.into_iter().chain(of("Z", &[("Z.quot a b", "Z.rem a b", TRUNCATED)])) {
        file += &format!(
            "Goal {statement}. intros; subst; repeat split. Qed.\nGoal {statement}. posicert. Qed.\n"
        );
    }
    compile(&file).exits(0);
}
