//! `posicert fill`, and filled files with no binary.

use std::fs;

use crate::common::{Run, Sandbox};
use crate::{LIBRARY, compile_in};

const HEADER: &str =
    "From Coq Require Import Reals.\nFrom Posicert Require Import Tactic.\nOpen Scope R_scope.\n";

fn compile_without_posicert(source: &str) -> Run {
    compile_in(&Sandbox::new(), "PATH=${PATH#*:} POSICERT=/no/posicert", source)
}

/// The text with the bare tactic for each filled one.
fn emptied(filled: &[u8]) -> Vec<u8> {
    let (mut text, mut rest) = (Vec::new(), filled);
    while let Some(start) = rest.windows(7).position(|window| window == b"_with \"") {
        text.extend(&rest[..start]);
        rest = rest[start + 7..].splitn(2, |&byte| byte == b'"').nth(1).unwrap();
    }
    [&text, rest].concat()
}

#[test]
fn every_use_is_filled_and_nothing_else_changes() {
    let (sandbox, text) = (Sandbox::new(), include_str!("unfilled.v").replace('\n', "\r\n"));
    let original = [b"(* caf\xe9 *)", text.as_bytes()].concat();
    sandbox.write("A.v", &original);
    let fill = || sandbox.posicert(&["fill", "--lib", &LIBRARY, "A.v"]).exits(0);
    fill()
        .says("A.v:14: note: the goal does not follow from what was read, which is false at f x = 0")
        .says("filled 9 uses");
    let filled = fs::read(sandbox.path("A.v")).unwrap();
    assert_eq!(emptied(&filled), original);
    fill().says("nothing to fill");
    assert_eq!(
        (fs::read(sandbox.path("A.v")).unwrap(), sandbox.list(".")),
        (filled.clone(), vec!["A.v".into()])
    );
    compile_without_posicert(&String::from_utf8_lossy(&filled)).exits(0);
}

#[test]
fn a_saved_filled_file_checks_with_no_binary() {
    compile_without_posicert(include_str!("../saved/filled/First.v")).exits(0);
}

#[test]
fn a_file_is_filled_whole_or_not_at_all() {
    for (rest, code, message) in [
        ("Goal forall x, 0 < x * x. posicert. Qed.", 1, "A.v:5: error: the goal is false at x = 0"),
        ("Goal forall b : bool, b = b. posicert. Qed.", 3, "A.v:5: error: the goal is unknown: "),
        ("Goal 1 < 2. misspelt. Qed.", 4, "A.v:5:"),
    ] {
        let (sandbox, text) = (Sandbox::new(), format!("{HEADER}Goal 0 < 1. posicert. Qed.\n{rest}\n"));
        sandbox.write("A.v", &text);
        sandbox.posicert(&["fill", "--lib", &LIBRARY, "A.v"]).exits(code).says(message);
        assert_eq!(sandbox.read("A.v"), text);
    }
}

#[test]
fn a_file_finds_the_modules_of_its_development() {
    let sandbox = Sandbox::new();
    let source = |import| {
        format!("{HEADER}Require Import {import}.\nGoal n = 1%nat /\\ 0 < 1. split. easy. posicert. Qed.\n")
    };
    for folder in ["plain", "project/src"] {
        sandbox.write(&format!("{folder}/Base.v"), "Definition n := 1.\n");
    }
    sandbox.write("plain/A.v", source("Base"));
    sandbox.write("project/src/A.v", source("Mine.Base"));
    sandbox.write("project/_CoqProject", format!("-Q \"{}\" Posicert\n-R src Mine\nsrc/A.v\n", *LIBRARY));
    sandbox
        .shell(
            "c=${POSICERT_COQ:-coqc}; (cd plain && $c Base.v) && $c -R project/src Mine project/src/Base.v",
        )
        .exits(0);
    sandbox.posicert(&["fill", "--lib", &LIBRARY, "plain/A.v"]).exits(0).says("filled 1 use");
    let run = sandbox.posicert(&["fill", "project/src/A.v"]).exits(0).says("filled 1 use");
    assert!(!run.stderr.contains("building"));
}
