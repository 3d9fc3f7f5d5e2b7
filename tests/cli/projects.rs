//! The projects that `init` starts, and the examples.

use crate::common::{POSICERT, REPOSITORY, Run, Sandbox};
use crate::{FALSE_GOAL, TRUE_GOAL};

fn project(provers: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.posicert(&["init", ".", "--to", provers]).exits(0);
    sandbox
}

/// File dates are coarse: makes sure that the next write is later than the last build.
fn edit(sandbox: &Sandbox, name: &str, text: &str) {
    sandbox.shell("sleep 0.05").exits(0);
    sandbox.write(name, text);
}

#[test]
fn a_coq_project_redoes_only_what_changed() {
    let sandbox = project("coq");
    sandbox.write("goals/2nd-try.goals", TRUE_GOAL);
    let first = sandbox.shell("make -j2").exits(0).stdout;
    assert_eq!(first.matches("posicert lib").count(), 1);
    sandbox.shell("make -q && make").exits(0).prints("Nothing to be done");

    sandbox.write("Use.v", "From Goals Require Import example G2nd_try.\nCheck p_positive.\nCheck p.\n");
    sandbox
        .shell("${POSICERT_COQ:-coqc} $(cat _CoqProject) Use.v && rm -f Use.* .Use.*")
        .exits(0)
        .prints("p_positive");

    edit(&sandbox, "goals/2nd-try.goals", "q: x^2 + x + 1 > 0");
    let again = sandbox.shell("make").exits(0).stdout;
    assert!(again.lines().count() == 2 && again.lines().all(|line| line.contains("G2nd_try")), "{again}");

    edit(&sandbox, "goals/2nd-try.goals", &format!("{TRUE_GOAL}\n{FALSE_GOAL}"));
    for _ in 0..2 {
        sandbox.shell("make").exits(2).says("goals/2nd-try.goals:2: error: f is false");
    }
    sandbox.shell("make clean").exits(0);
    assert_eq!(sandbox.list("."), ["Makefile", "_CoqProject", "goals"]);
}

#[test]
fn a_lean_project_passes() {
    let sandbox = project("lean");
    sandbox.shell("make -j2 && make -q").exits(0).says("Lean accepted build/lean/Goals/example.lean");
    assert!(sandbox.read("lakefile.toml").contains("build/lean/lib"));
}

#[test]
fn init_pins_the_lean_that_it_finds_unless_the_user_has() {
    let sandbox = Sandbox::new();
    sandbox.script("lean", "echo 'Lean (version 4.37.0-rc1, x86_64-unknown-linux-gnu, Release)'");
    sandbox.write("mine/lean-toolchain", "stable");
    sandbox
        .shell("for p in new mine; do POSICERT_LEAN=./lean posicert init $p --to lean || exit; done")
        .exits(0);
    assert_eq!(sandbox.read("new/lean-toolchain"), "leanprover/lean4:v4.37.0-rc1\n");
    assert_eq!(sandbox.read("mine/lean-toolchain"), "stable");
    sandbox
        .shell("POSICERT_LEAN=./absent posicert init none --to lean")
        .exits(0)
        .says("gets no lean-toolchain");
    assert_eq!(sandbox.list("none"), ["Makefile", "goals", "lakefile.toml"]);
}

#[test]
fn another_version_of_a_prover_checks_everything_again() {
    let sandbox = hol_project("1");
    sandbox.script("hol.sh", "exit 1");
    let make =
        |arguments| sandbox.shell(&format!("POSICERT_HOL=./hol.sh make POSICERT=./wrapper {arguments}"));
    for version in ["2.20++", "3.1.0"] {
        edit(&sandbox, "hol.ml", &format!("let hol_version = \"{version}\";;"));
        sandbox.write("build/hol/lib/stale", "");
        make("").exits(0).prints("wrapper lib").prints("wrapper check");
        make("-q").exits(0);
        assert!(!sandbox.path("build/hol/lib/stale").exists());
    }
}

/// HOL Light takes minutes to load, so a wrapper stands in for `posicert check`.
fn hol_project(version: &str) -> Sandbox {
    let sandbox = project("hol");
    wrap(&sandbox, version);
    sandbox
}

fn wrap(sandbox: &Sandbox, version: &str) {
    let cases =
        format!("--version) echo {version};; check) test ! -e rejects;; *) exec '{POSICERT}' \"$@\";;");
    sandbox.script("wrapper", &format!("case $1 in {cases} esac"));
}

fn make(sandbox: &Sandbox, arguments: &str) -> Run {
    sandbox.shell(&format!("make POSICERT=./wrapper {arguments}"))
}

#[test]
fn a_hol_project_checks_the_changed_files_in_one_run() {
    let sandbox = hol_project("1");
    sandbox.write("goals/a.goals", TRUE_GOAL);
    make(&sandbox, "-j2")
        .exits(0)
        .prints("check --lib build/hol/lib build/hol/Goals/a.ml build/hol/Goals/example.ml\n");
    edit(&sandbox, "goals/a.goals", "1 > 0");
    sandbox.write("rejects", "");
    for _ in 0..2 {
        make(&sandbox, "").exits(2).prints("check --lib build/hol/lib build/hol/Goals/a.ml\n");
    }
}

#[test]
fn another_posicert_or_other_options_rebuild_everything() {
    let sandbox = hol_project("1");
    make(&sandbox, "").exits(0);
    for (version, flags) in [("2", ""), ("1", ""), ("1", "PROVE_FLAGS=--refute")] {
        sandbox.shell("sleep 0.05").exits(0);
        wrap(&sandbox, version);
        make(&sandbox, flags).exits(0).prints("wrapper lib").prints("wrapper prove").prints("wrapper check");
        make(&sandbox, &format!("-q {flags}")).exits(0);
    }
}

#[test]
fn file_names_inject_nothing() {
    for name in
        ["a;touch hit;", "$(shell touch hit)", "`touch hit`", "a b", "a\nb", "a'b", "a:b", "%", "\x1b[2J"]
    {
        let sandbox = hol_project("1");
        sandbox.write(&format!("goals/{name}.goals"), TRUE_GOAL);
        assert!(!make(&sandbox, "").exits(2).says("use only letters").stderr.contains('\x1b'));
        assert_eq!(sandbox.list("."), ["Makefile", "goals", "wrapper"]);
    }
    let sandbox = hol_project("1");
    sandbox.write("goals/a-b.goals", TRUE_GOAL);
    sandbox.write("goals/a_b.goals", FALSE_GOAL);
    make(&sandbox, "").exits(2).says("the same module name");
}

#[test]
fn init_overwrites_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("p/Makefile", "mine:");
    sandbox.posicert(&["init", "p"]).exits(2).says("p/Makefile");
    assert_eq!(sandbox.read("p/Makefile"), "mine:");
    assert_eq!(sandbox.list("p"), ["Makefile"]);
}

#[test]
fn a_lemma_of_the_user_applies_theorems_from_two_stand_alone_files() {
    let sandbox = Sandbox::new();
    let run = Run::of(sandbox.command(&format!("{REPOSITORY}/scripts/demo")).arg("demo"));
    run.exits(0).prints("Theorem positive : forall x : R").says("Coq accepted Application.v");
}
