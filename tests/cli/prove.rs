//! Verdicts, exit codes and the report.

use serde_json::json;

use crate::common::Sandbox;
use crate::{FALSE_GOAL, TOUCHING_GOAL, TRUE_GOAL};

#[test]
fn text_gives_every_verdict_and_errors_name_their_line() {
    let sandbox = Sandbox::new();
    sandbox.write("a.goals", format!("# comment\n{TRUE_GOAL}\n\n{FALSE_GOAL}\n"));
    let run = sandbox.posicert(&["prove", "a.goals"]).exits(1);
    let run = run.prints(&format!("{TRUE_GOAL}\n  proved (")).prints(&format!("{FALSE_GOAL}\n  false: "));
    assert_eq!(run.stderr, "a.goals:4: error: f is false: it fails at x = 0\n2 goals: 1 proved, 1 false\n");
}

#[test]
fn the_ending_of_the_output_chooses_the_target_unless_to_does() {
    let sandbox = Sandbox::new();
    let table = [
        ("p.v", "Theorem p"),
        ("p.lean", "theorem p"),
        ("p.ml", "let p ="),
        ("p.json", "\"version\""),
        ("p.txt", "proved"),
    ];
    for (name, sign) in table {
        let run = sandbox.posicert(&["prove", "-e", TRUE_GOAL, "-o", name]).exits(0);
        assert_eq!((run.stdout.as_str(), run.stderr.as_str()), ("", ""));
        assert!(sandbox.read(name).contains(sign), "{name}");
    }
    sandbox.posicert(&["prove", "-e", TRUE_GOAL, "-o", "q.v", "--to", "json"]).exits(0);
    assert!(sandbox.read("q.v").starts_with('{'));
}

#[test]
fn goals_are_numbered_in_the_order_of_the_command_line() {
    let sandbox = Sandbox::new();
    sandbox.write("a.goals", "2 > 0");
    let script = "echo '3 > 0' | posicert prove -e '-x^2 <= 1' a.goals - -e 'let c = 4' -e '  c > 0'";
    let stdout = sandbox.shell(script).exits(0).stdout;
    let goals: Vec<_> = stdout.lines().filter(|line| !line.starts_with(' ')).collect();
    assert_eq!(goals, ["goal_1: -x^2 <= 1", "goal_2: 2 > 0", "goal_3: 3 > 0", "goal_4: c > 0"]);
}

#[test]
fn nothing_is_written_for_a_false_or_unknown_goal_unless_keep_going() {
    for (goal, code) in [(FALSE_GOAL, 1), (TOUCHING_GOAL, 3)] {
        let sandbox = Sandbox::new();
        let run = |more: &[&str]| {
            let arguments = ["prove", "--method", "polya", "-e", TRUE_GOAL, "-e", goal];
            sandbox.posicert(&[&arguments, more].concat()).exits(code).says("-e:2: error: ")
        };
        assert_eq!(run(&["--to", "json"]).stdout, "");
        run(&["-o", "out.txt"]);
        run(&["-o", "out.json", "--report", "report"]).says("--keep-going");
        assert_eq!(sandbox.list("."), ["report"]);
        run(&["-o", "out.json", "--keep-going"]);
        assert_eq!(
            sandbox.posicert(&["verify", "out.json"]).exits(0).stdout,
            format!("verified {TRUE_GOAL}\n")
        );
    }
}

#[test]
fn false_comes_before_unknown_and_a_refutation_counts_as_done() {
    let sandbox = Sandbox::new();
    let both = ["prove", "--method", "polya", "-e", TOUCHING_GOAL, "-e", FALSE_GOAL];
    sandbox.posicert(&both).exits(1).says("2 goals: 0 proved, 1 false, 1 unknown");
    sandbox.posicert(&[&both[..], &["--refute"]].concat()).exits(3).says("1 refuted");
    sandbox.posicert(&["prove", "-e", FALSE_GOAL, "--refute"]).exits(0).prints("refuted as f_false");
}

#[test]
fn a_refutation_may_not_take_the_name_of_another_goal() {
    let sandbox = Sandbox::new();
    let prove =
        |first| sandbox.posicert(&["prove", "-e", first, "-e", "f_false: 1 > 0", "--refute", "-o", "f.json"]);
    prove(FALSE_GOAL).exits(2).says("`f` (-e:1) would be named `f_false`, like the goal at -e:2");
    assert!(sandbox.list(".").is_empty());
    prove("f: 2 > 0").exits(0);
}

#[test]
fn the_report_has_the_keys_that_apply() {
    let sandbox = Sandbox::new();
    let goals = [
        TRUE_GOAL,
        TOUCHING_GOAL,
        "r: (3*t - 1)^2 > 0",
        "a: (x^2 - 2)^2 > 0 on [0, 2]",
        "e: exists x: x^2 < 0",
    ];
    sandbox.write("a.goals", goals.join("\n"));
    sandbox.posicert(&["prove", "a.goals", "--method", "polya", "--report", "report"]).exits(1);
    assert_eq!(sandbox.column("report", "name"), ["p", "t", "r", "a", "e"]);
    assert_eq!(sandbox.column("report", "status"), ["proved", "unknown", "false", "false", "false"]);
    let report = sandbox.report("report");
    assert!(report.iter().all(|line| line["seconds"].is_number()));
    assert_eq!(report[0]["method"], "polya");
    assert!(report[0]["bits"].as_u64().unwrap() > 0);
    assert!(report[1]["reason"].as_str().unwrap().contains("polya"));
    assert_eq!(report[2]["counterexample"], json!({"x": "1/3"}));
    assert_eq!(report[3]["counterexample"]["root_of"], "x^2 - 2");
    let ends = report[3]["counterexample"]["between"].as_array().unwrap();
    let ends: Vec<rug::Rational> = ends.iter().map(|end| end.as_str().unwrap().parse().unwrap()).collect();
    assert!(ends[0] >= 0 && ends[0].clone().square() < 2 && ends[1].clone().square() > 2);
    assert_eq!(report[4].as_object().unwrap().len(), 3);
}

#[test]
fn a_verdict_that_rests_on_a_division_by_zero_says_so() {
    Sandbox::new()
        .posicert(&["prove", "-e", "g: 1/x >= 0 on [0, 1]", "--to", "json"])
        .exits(0)
        .says("-e:1: note: g: ");
}

#[test]
fn a_file_with_no_goal_gets_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("a.goals", "# later\nlet c = 1\n");
    sandbox.posicert(&["prove", "a.goals", "-o", "a.json"]).exits(0).says("warning: a.goals has no goal");
    sandbox.posicert(&["verify", "a.json"]).exits(0).says("warning: a.json has no certificate");
}

#[test]
fn bad_usage_and_bad_input_exit_2() {
    let table: [(&[&str], &str); 14] = [
        (&[], "Usage:"),
        (&["prove"], "no goals"),
        (&["prove", "absent.goals"], "cannot read absent.goals"),
        (&["prove", "."], "cannot read ."),
        (&["prove", "x^2 >= 0"], "put -e before it"),
        (&["prove", "-e", FALSE_GOAL, "-e", "x >"], "-e:2:"),
        (&["prove", "-e", TRUE_GOAL, "-e", TRUE_GOAL], "is repeated"),
        (&["prove", "-e", TRUE_GOAL, "--check"], "--check needs a prover"),
        (&["prove", "-e", TRUE_GOAL, "--timeout", "nan"], "positive number"),
        (&["prove", "-e", TRUE_GOAL, "-j", "0"], "--jobs"),
        (&["prove", "-e", TRUE_GOAL, "--shard", "0/2"], "1 <= K <= N"),
        (&["check", "a.txt"], ".v, .lean or .ml"),
        (&["check", "absent.v"], "cannot read absent.v"),
        (&["lib", "--to", "json", "-o", "lib"], "coq, lean, hol"),
    ];
    let sandbox = Sandbox::new();
    for (arguments, message) in table {
        assert_eq!(sandbox.posicert(arguments).exits(2).says(message).stdout, "");
    }
    assert!(sandbox.list(".").is_empty());
}
