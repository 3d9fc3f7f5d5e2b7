//! Input past a limit is refused within 1 GB, and the deepest input within the limits needs no large stack.

mod common;

use common::Sandbox;
use posicert::{ExportOptions, Options, Outcome, Target};

/// Runs the command on `contents` under the memory cap, and expects exit 2 and the limit's name.
fn assert_refused(command: &str, contents: &str, limit: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("input", contents);
    sandbox.shell(&format!("ulimit -v 1000000; posicert {command} input")).exits(2).says(limit);
}

fn certificate(goal: &str, proof: &str) -> String {
    let certificate =
        format!(r#"{{"goal": "{goal}", "refutes": false, "method": "auto", "proof": {proof}}}"#);
    format!(r#"{{"format": "posicert", "version": 1, "certificates": [{certificate}]}}"#)
}

#[test]
fn goals_past_a_limit_are_refused_in_goal_files_and_in_certificates() {
    let brackets = "(".repeat(1_000_000);
    let table = [
        ("a: x^999999999 > 0", "limit of degree 200000"),
        ("a: x < ((2^9999)^9999)^9999", "limit of 4194304 bits"),
        ("a: x < 1e999999999", "limit of 4194304 bits"),
        (&brackets, "limit of 10000 levels"),
    ];
    for (goal, limit) in table {
        assert_refused("prove", goal, limit);
        assert_refused("verify", &certificate(goal, "\"evident\""), limit);
    }
}

#[test]
fn lets_that_double_are_refused() {
    for next in ["@(x) + @(x)", "@(x)*@(x)", "@(@(x))"] {
        let line = |i: usize| format!("let f{}(x) = {}\n", i + 1, next.replace('@', &format!("f{i}")));
        let lets: String = (0..60).map(line).collect();
        assert_refused("prove", &format!("let f0(x) = x\n{lets}f60(x) > 0"), "limit of 2000000 symbols");
    }
}

#[test]
fn an_endless_file_is_refused() {
    let run = |command: &str| Sandbox::new().shell(&format!("ulimit -v 1000000; yes | posicert {command} -"));
    run("prove").exits(2).says("limit of 16 MiB");
    run("verify").exits(2).says("limit of 128 MiB");
}

#[test]
fn a_proof_past_a_limit_is_refused() {
    let steps = r#"{"identity": {"steps": [{"fact": 0}, {"pow": [0, 999999999]}]}}"#;
    assert_refused("verify", &certificate("a: x > 0", steps), "limit of degree 200000");
}

#[test]
fn deep_goals_are_proved_and_exported_on_a_small_stack() {
    const DEPTH: usize = 9_980;
    let nest = |times: usize, open: &str, inner: &str, close: &str| {
        open.repeat(times) + inner + &close.repeat(times)
    };
    let goals = [
        nest(DEPTH, "-", "x", "") + " < 2 on [0, 1]",
        nest(DEPTH / 2, "1*(1 + ", "x", ")") + " > 1 on [1, 2]",
        nest(DEPTH, "abs(", "2", ")") + " > x on [0, 1]",
        nest(DEPTH, "not ", "x^2 - x + 1 > 0", ""),
        nest(DEPTH, "not ", "x^2 != 2", ""),
        nest(DEPTH, "1 > 0 -> ", "x^2 >= 2*x - 1", ""),
        nest(DEPTH / 2, "0 > 1 or 1 > 0 and (", "x > 1", ")"),
    ];
    let use_all = move || {
        let mut options = Options::default();
        options.refute = true;
        for text in goals {
            let goal = posicert::parse(&format!("deep: {text}")).unwrap().remove(0);
            let proof = match posicert::prove(&goal, &options) {
                Outcome::Proved { proof, .. } => proof,
                Outcome::False(falsity) => falsity.refutation.unwrap(),
                Outcome::Unknown { reason } => panic!("{reason}"),
            };
            for target in [Target::Text, Target::Json, Target::Coq, Target::Hol, Target::Lean] {
                let file = posicert::export(std::slice::from_ref(&proof), target, &ExportOptions::default())
                    .unwrap();
                assert!(file.contains("deep") && file.len() > DEPTH);
            }
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(use_all).unwrap().join().unwrap();
}

#[test]
fn nested_equivalences_are_past_a_limit_and_not_past_the_memory() {
    let goal = (0..60).fold("x > y".to_owned(), |inner, step| format!("({inner} <-> x + {} > y)", step / 2));
    let sandbox = Sandbox::new();
    sandbox.write("input", format!("{goal} <-> x > y"));
    for command in ["prove --report report", "explain"] {
        sandbox
            .shell(&format!("ulimit -v 1000000; posicert {command} input"))
            .exits(3)
            .prints("with each `<->` written");
    }
    assert!(sandbox.read("report").contains(r#""cause":"limit""#));
    let script = r#"{"script": {"rules": []}}"#;
    sandbox.write(
        "input",
        certificate(&format!("a: {goal}"), script).replace(r#""version": 1"#, r#""version": 2"#),
    );
    sandbox.shell("ulimit -v 1000000; posicert verify input").says("with each `<->` written");
}
