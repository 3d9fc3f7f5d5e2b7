//! `check` fails closed, and `doctor` tells whether a prover works. Coq and Lean are real unless a test says so.

use crate::TRUE_GOAL;
use crate::common::{POSICERT, Run, Sandbox};

const PROVERS: [(&str, &str); 3] =
    [("POSICERT_COQ", "P.v"), ("POSICERT_LEAN", "P.lean"), ("POSICERT_HOL", "P.ml")];

fn check(name: &str, text: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write(name, text);
    sandbox.posicert(&["check", name])
}

#[test]
fn a_file_with_no_theorem_or_cut_short_fails_whatever_the_prover_says() {
    let sandbox = Sandbox::new();
    for (variable, file) in PROVERS {
        sandbox
            .posicert(&["prove", "-e", TRUE_GOAL, "-e", "q: x^2 >= 0", "--shared-lib", "-o", file])
            .exits(0);
        let whole = sandbox.read(file);
        let before_second = &whole[..whole[..whole.find(" q ").unwrap()].rfind('\n').unwrap()];
        for (text, cause) in
            [("", "is empty"), ("(* -/ *)\n", "states no theorem"), (before_second, "cut short")]
        {
            sandbox.write(file, text);
            Run::of(sandbox.command(POSICERT).env(variable, "true").args(["check", file]))
                .exits(4)
                .says(cause);
        }
    }
}

#[test]
fn an_export_may_say_that_it_has_no_theorem() {
    let sandbox = Sandbox::new();
    for file in ["Empty.v", "Empty.lean"] {
        sandbox.posicert(&["prove", "-e", "x > 0", "--keep-going", "-o", file]).exits(1);
        sandbox.posicert(&["check", file]).exits(0).says(&format!("accepted {file}: 0 theorems"));
    }
}

#[test]
fn a_prover_that_cannot_start_has_rejected_nothing() {
    let sandbox = Sandbox::new();
    sandbox.script("broken", "echo 'Error: no default toolchain'; exit 1");
    for (variable, file) in PROVERS {
        sandbox.posicert(&["prove", "-e", TRUE_GOAL, "-o", file]).exits(0);
        for mock in ["./broken", "true"] {
            let run = Run::of(sandbox.command(POSICERT).env(variable, mock).args(["check", file]));
            assert!(!run.exits(4).says("could not start").stderr.contains("rejected"));
        }
    }
}

#[test]
fn coq_refuses_what_is_admitted_or_assumed_however_it_is_declared() {
    let classic = "From Coq Require Import Classical_Prop.\nLemma em (P : Prop) : P \\/ ~ P. Proof. apply classic. Qed.";
    let table = [
        ("Proposition p : False. Admitted.", "P.v:1: admitted or assumed without proof: p"),
        ("Module M. Section S. Fact f : False. Admitted. End S. End M.", "proof: f"),
        (
            "Module Type S. End S.\nModule F (X : S). Axiom a : False. End F.\nGoal True. easy. Qed.",
            "proof: a",
        ),
        ("Variable v : False.\nGoal False. exact v. Qed.", "proof: P.v"),
        ("Unset Guard Checking.\nFixpoint f (n : nat) : False := f n.\nGoal False. exact (f 0). Qed.", "P.f"),
        (
            "Module Type S. Parameter p : False. End S. Declare Module M : S.\nGoal False. exact M.p. Qed.",
            "M.p",
        ),
        ("Lemma a : True. easy. Qed. Lemma b : True. easy. Qed.\nReset b.", "does not hold `b`"),
        (classic, "classic, which only a theorem with functions may use"),
    ];
    for (text, cause) in table {
        check("P.v", text).exits(4).says(cause);
    }
}

#[test]
fn coq_counts_its_theorems_and_says_which_it_cannot_audit() {
    let plain = "Fact a : True. easy. Qed.\nModule M. Remark b : True. easy. Qed. End M.\n";
    assert_eq!(check("P.v", plain).exits(0).stderr, "Coq accepted P.v: 2 theorems\n");
    let functor = "Module Type S. End S. Module F (X : S). Lemma c : True. easy. Qed. End F.";
    check("P.v", &format!("{plain}{functor}"))
        .exits(0)
        .says("3 theorems")
        .says("not all axioms were audited");
}

#[test]
fn in_an_export_only_a_theorem_with_a_function_may_be_classical() {
    let export = |statement: &str| {
        format!(
            "(* Theorems made by posicert. *)\nFrom Coq Require Import Rbase Rtrigo_def Classical_Prop.\n\
             Theorem a : exp 1 = 2%R \\/ exp 1 <> 2%R. Proof. apply classic. Qed.\n\
             Theorem b : forall x : R, {statement}. Proof. intro x. now destruct (classic (x = x)). Qed.\n\
             (* End of the theorems made by posicert: 2 in all. *)\n"
        )
    };
    check("P.v", &export("exp x = exp x")).exits(0);
    check("P.v", &export("x = x")).exits(4).says("only a theorem with functions");
}

#[test]
fn lean_refuses_an_imported_axiom() {
    let sandbox = Sandbox::new();
    sandbox.write("Given.lean", "module\npublic axiom given : False\n");
    sandbox.shell(r#"${POSICERT_LEAN:-lean} -R "$PWD" -o "$PWD/Given.olean" "$PWD/Given.lean""#).exits(0);
    let uses = "namespace A\nsection B\n@[simp] private theorem\n  nested : False := given\ndef value : Nat := given.elim";
    sandbox.write("P.lean", format!("module\nimport Given\n{uses}\nend B\nend A\n"));
    let run = sandbox.shell("LEAN_PATH=$PWD posicert check P.lean");
    run.exits(4).says("A.nested' rests on what is admitted or assumed: given").says("A.value' rests on");
    assert_eq!(check("P.lean", "theorem t : True := trivial").stderr, "Lean accepted P.lean: 1 theorem\n");
    assert!(
        !check("P.lean", "example : True := trivial example : 1 = 1 := rfl")
            .exits(0)
            .stderr
            .contains("audited")
    );
    for (text, cause) in [
        ("instance : Fact (2 < 3) := ⟨by decide (native := true)⟩", "rests on what is admitted or assumed"),
        ("example : 2 < 3 := by decide (native := true)", "P.lean:3: in theorem _example"),
        ("#guard_msgs (drop all) in example : False := by simp", "sorryAx"),
        (
            "#guard_msgs (drop all) in theorem t : True := trivial\n#guard_msgs (drop all) in theorem u : := 1",
            "P.lean:4",
        ),
        (&"example : False := trivial\n".repeat(12), "and 2 more"),
    ] {
        check(
            "P.lean",
            &format!("class Fact (p : Prop) : Prop where out : p\ntheorem t : True := trivial\n{text}"),
        )
        .exits(4)
        .says(cause);
    }
    check("P.lean", "theorem t : True := trivial\n#print \"posicert: end of file\"\n#exit").exits(4);
}

/// A mock replays Lean's messages.
#[test]
fn only_a_whole_lean_proof_passes() {
    let sandbox = Sandbox::new();
    let message = |severity, line, data| {
        format!(r#"{{"severity":"{severity}","pos":{{"line":{line}}},"data":"{data}"}}"#)
    };
    let (end, audited) =
        (message("information", 3, "posicert: end of file"), message("information", 1, "posicert: audited"));
    let check = |text: &str, messages: &[&str]| {
        sandbox.write("Out.lean", text);
        sandbox.write("messages", messages.join("\n"));
        let mut command = sandbox.command(POSICERT);
        Run::of(command.env("POSICERT_LEAN", "sh -c 'cat messages' env lean").args(["check", "Out.lean"]))
    };
    let text = "theorem t : False := imported";
    let usual = message("information", 2, "'t' depends on axioms: [propext,\\n Quot.sound]");
    assert!(!check(text, &[&usual, &audited, &end]).exits(0).stderr.contains("audited"));
    check(text, &[&end]).exits(0).says("could not run the audit");
    check(text, &[&audited, &end]).exits(4).says("does not hold `t`");
    check(text, &[&message("information", 2, "'t' depends on axioms: [propext, sorryAx]"), &end]).exits(4);
    check(text, &[&message("warning", 1, "declaration uses `sorry`"), &end]).exits(4).says("1: in theorem t");
    check(text, &[]).exits(4).says("did not reach the end");
    check("theorem t : False := sorry", &[&end]).exits(4).says("Out.lean:1: in theorem t");
    check("axiom a : False\ntheorem t : False := a", &[&end]).exits(4).says("`axiom`");
}

#[test]
fn upstream_hol_light_is_found_and_gets_no_line_editor() {
    let sandbox = Sandbox::new();
    sandbox.script("hol.sh", "echo \"editor $LINE_EDITOR\"; exit 1");
    let mut command = sandbox.command(POSICERT);
    command.env("PATH", sandbox.root()).env_remove("POSICERT_HOL");
    Run::of(command.args(["prove", "-e", TRUE_GOAL, "--to", "hol", "--check"])).exits(4).says("editor env");
}

#[test]
fn doctor_has_a_prover_check_the_samples() {
    let run = Sandbox::new().posicert(&["doctor", "--to", "coq"]).exits(0);
    run.prints("Coq:\n  command: /")
        .prints("version: The ")
        .prints("samples: accepted ")
        .prints("no extra axiom");
}

#[test]
fn doctor_fails_for_a_broken_prover_and_for_a_missing_one_that_was_asked_for() {
    let sandbox = Sandbox::new();
    sandbox.script("lean", r#"[ "$1" = --version ] && echo 'Lean (version 4.30.0, Release)'"#);
    let doctor = |arguments: &[&str]| {
        let mut command = sandbox.command(POSICERT);
        PROVERS.iter().for_each(|(variable, _)| _ = command.env_remove(variable));
        Run::of(command.env("PATH", sandbox.root()).arg("doctor").args(arguments))
    };
    doctor(&["--versions"]).exits(0).prints("Coq is missing").prints("4.30.0").prints("known soundness bugs");
    doctor(&["--versions", "--to", "lean,hol"]).exits(4).prints("HOL Light is missing");
    doctor(&[]).exits(4).prints("Lean could not start");
}

#[test]
fn coq_checks_a_file_in_its_project_and_not_its_stale_object() {
    let sandbox = Sandbox::new();
    sandbox.write("_CoqProject", "-R theories Mine\n");
    sandbox.write("theories/Base.v", "Definition two := 2. Axiom all : False.");
    let uses = |proof| format!("From Mine Require Import Base.\nLemma a : two = 2. {proof}. Qed.");
    sandbox.write("theories/Use.v", uses("reflexivity"));
    sandbox
        .shell("for f in Base Use; do ${POSICERT_COQ:-coqc} -R theories Mine theories/$f.v; done")
        .exits(0);
    sandbox.posicert(&["check", "theories/Use.v"]).exits(0);
    sandbox.write("theories/Use.v", uses("destruct all"));
    sandbox.posicert(&["check", "theories/Use.v"]).exits(4).says("all");
}
