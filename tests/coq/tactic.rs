//! The tactic, with the real binary, with stubs, and with none.

use std::fmt::Write;
use std::fs;
use std::os::unix::fs::PermissionsExt;

use crate::common::random::Random;
use crate::common::{REPOSITORY, Run, Sandbox};
use crate::{LIBRARY, REAL_AXIOMS, axioms, compile, compile_in};

const HEADER: &str =
    "From Coq Require Import Reals.\nFrom Posicert Require Import Tactic.\nLocal Open Scope R_scope.\n";
const FORMS: &str = include_str!("forms.v");

/// A proof of `x ^ 2 + 1 > 0`.
const SQUARE: &str = "v2 : 0 Everywhere 1 SparseIdentity 1 Sum 3 Use 0 Constant 1 Raise Expand Var 0 2";

/// Coq's error, on one line.
fn error(run: Run) -> String {
    run.exits(1).stderr.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Compiles the sentences with this shell script for the binary, and asserts that no stray file is left.
fn with_stub(script: &str, sentences: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("a stub; touch split", format!("#!/bin/sh\n{script}\n"));
    fs::set_permissions(sandbox.path("a stub; touch split"), fs::Permissions::from_mode(0o755)).unwrap();
    let run = compile_in(&sandbox, "POSICERT='./a stub; touch split'", &format!("{HEADER}{sentences}"));
    let mut files = sandbox.list(".");
    files.retain(|name| !name.trim_start_matches('.').starts_with("Goals."));
    assert_eq!(files, ["a stub; touch split"]);
    run
}

#[test]
fn everyday_forms_are_proved_and_polynomial_ones_are_not_classical() {
    let report = compile(&format!("{FORMS}Print Assumptions polynomial_theorems.")).exits(0).stdout;
    assert_eq!(axioms(&report), REAL_AXIOMS);
}

#[test]
fn casts_definitions_and_added_facts_are_read_and_filled() {
    let (sandbox, contexts) = (Sandbox::new(), include_str!("contexts.v"));
    compile(contexts).exits(0);
    sandbox.write(
        "Contexts.v",
        contexts.replace("posicert. Qed.\n\nLemma integers", "Tactic.posicert. Qed.\n\nLemma integers"),
    );
    sandbox.posicert(&["fill", "--lib", &LIBRARY, "Contexts.v"]).exits(0);
    let filled = sandbox.read("Contexts.v");
    assert!(!filled.contains("Proof. posicert.") && !filled.contains("Tactic.posicert"), "{filled}");
    compile_in(&sandbox, "POSICERT=/no/posicert", &filled).exits(0);
}

#[test]
fn the_goals_that_the_command_settles_are_closed_by_the_tactic() {
    let (sandbox, mut random) = (Sandbox::new(), Random(5));
    sandbox.write("random.goals", (0..100).map(|_| random.goal() + "\n").collect::<String>());
    let deep = format!("deep: {}1{} > 0 on [0, 1]\n", "1 + x*(".repeat(300), ")".repeat(300));
    sandbox.write("large.goals", deep + "high: x^10000 + 1 > 0\n");
    let script = format!(
        "'{REPOSITORY}'/scripts/coq-tactic '{}' *.goals '{REPOSITORY}'/examples/basics.goals",
        *LIBRARY
    );
    sandbox.shell(&script).exits(0).prints("closed by the tactic");
}

#[test]
fn a_failure_is_ordinary_and_says_why() {
    let table = [
        ("forall (f : nat -> R) n, 0 <= f n <= 1 -> f n * (1 - f n) < / 4", "f n = 1/2"),
        ("forall n, INR (n / 2) < 1", "false at n = 2"),
        ("forall n, INR (Nat.log2 n) < 1", "Taken for unknowns: `INR (Nat.log2 n)`"),
        ("forall (P : R -> Prop) x, P x -> x < 1", "Not read: `H : P x`"),
        ("forall b : bool, b = b", "comparisons of real numbers"),
        ("forall y, exists x, x > y", "no other unknown"),
    ];
    for (goal, reason) in table {
        let source =
            format!("{HEADER}Goal {goal}. try posicert. first [posicert | idtac \"went on\"].\nposicert.");
        let error = error(compile(&source).prints("went on"));
        assert!(error.contains("line 5") && error.contains(reason), "{error}");
    }
    let missing =
        compile_in(&Sandbox::new(), "POSICERT=/no/posicert", &format!("{HEADER}Goal 0 < 1. posicert."));
    assert!(error(missing).contains("cannot run /no/posicert: No such file or directory. Install it"));
}

#[test]
fn the_binary_gets_each_fact_and_the_goal() {
    let goal = "Goal forall (f : nat -> R) n y, 0 <= f n -> - y < (f n)². posicert.";
    let error = error(with_stub("{ echo \"$*\"; cat; } | tr '\\n' '|' >&2; exit 2", goal));
    let request = "answer --to coq|posicert-tactic 2|full vv. given <= 0x0 x1 goal < neg x0 ^2 x1 |";
    assert!(error.contains(request), "{error}");
}

#[test]
fn a_bad_answer_only_makes_the_tactic_fail() {
    let goal = "Goal forall x, x ^ 2 + 1 > 0.";
    with_stub(&format!("echo {SQUARE}"), &format!("{goal} posicert. Qed.")).exits(0);
    let scripts = [
        format!("echo {}", SQUARE.replace("Constant 1", "Constant 2")),
        format!("echo {SQUARE} Done"),
        format!("echo {}", SQUARE.replace("v2", "v3")),
        format!("echo {}", SQUARE.replace(":", "0 :")),
        format!("echo {SQUARE}; exit 1"),
        format!("echo {SQUARE}; kill -9 $$"),
        "echo v2 : 0 Everywhere 1 Keep 1 99999999999999999999".into(),
        "echo 'v2 : \"). Redirect \"stray\" Print nat. Axiom a : False. (\"'".into(),
        "echo 'ltac:(admit) $(touch stray) `touch stray`'".into(),
        "printf 'v2 : \\377\\000\\200'; printf '\\377' >&2".into(),
        "yes 'Neg' | head -c 300000; yes | head -c 300000 >&2".into(),
        "exec <&- >&- 2>&-".into(),
    ];
    for script in scripts {
        let sentences =
            format!("{goal} assert_fails posicert. posicert_with \"{SQUARE}\". Qed.\nFail Check a.");
        with_stub(&script, &sentences).exits(0);
    }
    with_stub("exec sleep 600", &format!("{goal} Fail Timeout 1 posicert. Abort.")).exits(0);
}

#[test]
fn the_filled_form_takes_the_first_certificate_that_checks() {
    let (start, end) = SQUARE.split_at(8);
    let padding = format!("\"{}\", ", " ".repeat(16_000)).repeat(5);
    let arguments = [
        format!("\"{SQUARE}\""),
        format!("\"v1 0 Everywhere 0; v2 : 0 Everywhere 0; junk;\r\n\t{}\"", SQUARE.replace(' ', "\n  ")),
        format!("({padding}\"{start}\", \"{end}\")"),
    ];
    let mut source = String::new();
    for argument in &arguments {
        writeln!(
            source,
            "Goal forall x, x ^ 2 + 1 > 0. Fail posicert_with \"\". posicert_with {argument}. Qed."
        )
        .unwrap();
    }
    write!(source, "From Coq Require Import String. Local Open Scope string_scope.").unwrap();
    writeln!(source, " Goal forall x, x ^ 2 + 1 > 0. posicert_with {}. Qed.", arguments[1]).unwrap();
    source +=
        "Goal forall x, x ^ 2 > -1 / 2. try posicert_ask 7 \"!\". posicert_ask 8 \"\". Fail Qed. Admitted.";
    with_stub("touch stray", &source)
        .exits(0)
        .prints("posicert-ask 7 full v. goal > ^2 x0 / neg 0x1 0x2")
        .prints("posicert-ask 8 ");
}

#[test]
fn importing_the_tactic_changes_no_name_and_no_literal() {
    let source = "From Coq Require Import String List ZArith.
        Local Open Scope string_scope.
        Definition text := 1. Definition Var := 2. Ltac check := exact I.
        From Posicert Require Import Tactic.
        Check (eq_refl : text + Var = 3). Check (eq_refl : (fun s => String.length s) \"a\" = 1).
        Goal True. check. Qed.
        Fail Check term. Fail Check Join. Fail Check R. Fail Print Ltac ask. Fail Print Ltac answer.
        Definition posicert_with (posicert : nat) := posicert.";
    compile(source).exits(0);
}

#[test]
fn fill_gives_a_file_that_needs_no_binary() {
    let sandbox = Sandbox::new();
    sandbox.write("Forms.v", FORMS);
    sandbox.posicert(&["fill", "--lib", &LIBRARY, "Forms.v"]).exits(0);
    let filled = sandbox.read("Forms.v");
    assert!(!filled.contains("posicert."), "{filled}");
    compile_in(&sandbox, "POSICERT=/no/posicert", &filled).exits(0);
}

#[test]
fn without_the_plugin_make_says_so_and_saved_filled_files_check() {
    let sandbox = Sandbox::new();
    let build = format!("cp -Rp '{}' lib && make -C lib OCAMLFIND=false", *LIBRARY);
    sandbox.shell(&build).exits(0).prints("The plugin was not built");
    assert!(!sandbox.list("lib").iter().any(|name| name.ends_with(".cmxs")));
    let coq = "POSICERT=/no/posicert ${POSICERT_COQ:-coqc} -q -Q lib Posicert";
    let saved = format!("cp '{REPOSITORY}'/tests/saved/filled/*.v .");
    sandbox.shell(&format!("{saved} && for file in *.v; do {coq} $file || exit; done")).exits(0);
    sandbox.write("Open.v", format!("{HEADER}Goal 0 < 1. posicert."));
    assert!(error(sandbox.shell(&format!("{coq} Open.v"))).contains("built without its plugin"));
}

#[test]
fn the_installed_library_needs_no_folder_of_its_own() {
    let sandbox = Sandbox::new();
    sandbox.write("Goals.v", format!("{HEADER}Goal forall x, x * x >= 0. posicert. Qed."));
    let make = format!(
        "make -C '{}' COQ_FOLDER=\"$PWD/coq/Posicert\" PLUGIN_FOLDER=\"$PWD/ocaml/coq-posicert\"",
        *LIBRARY
    );
    let compile = "export COQPATH=$PWD/coq OCAMLPATH=$PWD/ocaml && ${POSICERT_COQ:-coqc} -q Goals.v && posicert fill Goals.v";
    let run = sandbox.shell(&format!("{make} install && {compile} && {make} uninstall")).exits(0);
    assert!(!run.says("filled 1 use").stderr.contains("building"));
    assert!(sandbox.list("coq").is_empty() && sandbox.list("ocaml").is_empty());
}
