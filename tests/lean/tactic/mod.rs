//! The tactic, with the real binary, with stubs, and with none.

use crate::common::operators::{EUCLIDEAN, FLOORED, TRUNCATED, bracketed, statements};
use crate::common::random::Random;
use crate::common::{REPOSITORY, Run, Sandbox};
use crate::{LIBRARY, with_stand_in};

const EVERYDAY: &str = include_str!("Everyday.lean");

/// A proof of `x ^ 2 + 1 > 0`.
const SQUARE: &str = "v2 : 0 Everywhere 1 SparseIdentity 1 Sum 3 Use 0 Constant 1 Raise Expand Var 0 2";

/// Runs Lean itself on a file of the sandbox, with this program for the tactic.
fn lean(sandbox: &Sandbox, program: &str, arguments: &str) -> Run {
    let script = format!(r#"LEAN_PATH=$PWD:$1 ${{POSICERT_LEAN:-lean}} -R "$PWD" {arguments} 2>&1"#);
    Run::of(sandbox.command("sh").env("POSICERT", program).args(["-c", &script, "sh", &LIBRARY]))
}

fn elaborate(program: &str, text: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("User.lean", text);
    lean(&sandbox, program, r#""$PWD/User.lean""#)
}

#[test]
fn everyday_forms_are_proved_and_once_filled_need_no_binary() {
    let sandbox = Sandbox::new();
    sandbox.write("User.lean", EVERYDAY);
    sandbox.posicert(&["check", "--lib", &LIBRARY, "User.lean"]).exits(0).says("21 theorems");
    sandbox.posicert(&["fill", "--lib", &LIBRARY, "User.lean"]).exits(0);
    assert_eq!(sandbox.list("."), ["User.lean"]);
    elaborate("/no/posicert", &sandbox.read("User.lean")).exits(0);
}

#[test]
fn a_file_filled_by_an_earlier_release_checks() {
    elaborate("/no/posicert", include_str!("../../saved/filled/Everyday.lean")).exits(0);
    elaborate("/no/posicert", include_str!("../../saved/filled/Context.lean")).exits(0);
}

#[test]
fn casts_definitions_and_added_facts_are_read_and_filled() {
    let (sandbox, contexts) = (Sandbox::new(), include_str!("Contexts.lean"));
    elaborate("posicert", contexts).exits(0);
    sandbox.write("User.lean", contexts.replace("fail_if_success", "--"));
    sandbox.posicert(&["fill", "--lib", &LIBRARY, "User.lean"]).exits(0);
    elaborate("/no/posicert", &sandbox.read("User.lean")).exits(0);
}

/// The editor cancels a tactic by its token. The stub would run for ten minutes.
#[test]
fn a_cancelled_tactic_ends_its_program() {
    let sandbox = Sandbox::new();
    sandbox.write("stub", "#!/bin/sh\necho $$ > process\nexec sleep 600\n");
    sandbox.write("User.lean", include_str!("Cancelled.lean"));
    sandbox.shell("chmod +x stub").exits(0);
    lean(&sandbox, "./stub", "User.lean").exits(0).prints("interrupted");
    sandbox.shell("kill -0 $(cat process)").exits(1);
}

#[test]
fn the_goals_that_the_command_settles_are_closed_by_the_tactic() {
    let (sandbox, mut random) = (Sandbox::new(), Random(5));
    sandbox.write("random.goals", (0..30).map(|_| random.goal() + "\n").collect::<String>());
    sandbox.write("long.goals", format!("long: {} = 150*x\nhigh: x^10000 + 1 > 0\n", ["x"; 150].join(" + ")));
    for (field, more) in [("", "tests/lean/forms.goals"), ("Rat", "examples/basics.goals")] {
        let script = format!("FIELD={field} $0/scripts/lean-tactic \"$1\" *.goals $0/{more}");
        Run::of(sandbox.command("bash").args(["-c", &script.replace("$0", "\"$0\""), REPOSITORY, &LIBRARY]))
            .exits(0)
            .says("Lean accepted");
    }
}

#[test]
fn one_program_answers_goal_after_goal() {
    let sandbox = Sandbox::new();
    sandbox.write("stub", "#!/bin/sh\necho >> starts\nexec posicert \"$@\"\n");
    let proof =
        "by\n  have : x ^ 2 ≥ 0 := by posicert\n  fail_if_success have : x > 0 := by posicert\n  posicert";
    sandbox
        .write("User.lean", format!("import Posicert.Tactic\nexample (x : Rat) : x ^ 4 + 1 > x := {proof}"));
    sandbox.shell("chmod +x stub").exits(0);
    lean(&sandbox, "./stub", "User.lean").exits(0);
    assert_eq!(sandbox.read("starts"), "\n");

    sandbox.write("requests", "junk\n\nposicert-tactic 2\r\nfull v. goal > + ^2 x0 1 0\r\n\r\n\n");
    let replies = sandbox.shell("posicert answer --to lean --stay < requests").exits(0).stdout;
    assert_eq!(Vec::from_iter(replies.lines().map(|line| &line[..2])), ["{\"", "v2", "{\""], "{replies}");
}

#[test]
fn a_failure_is_ordinary_and_says_why() {
    let goal = "import Posicert.Tactic\nexample (x : Rat) : x ^ 2 ≥ 0 := by posicert";
    elaborate("/no/posicert", goal).exits(1).prints("cannot run `/no/posicert`").prints("Install it");
    elaborate("posicert", include_str!("Failures.lean")).exits(0);
}

#[test]
fn the_filled_form_takes_the_first_certificate_that_checks() {
    let (wrong, wrapped) = (SQUARE.replace("Constant 1", "Constant 2"), SQUARE.replace(' ', "\n\t "));
    let text = format!(
        "module\nimport Posicert.Tactic\npublic theorem t (x : Rat) : x ^ 2 + 1 > 0 := by
  fail_if_success posicert_with \"\"
  fail_if_success posicert_with \"{wrong}; junk\"
  first | posicert_ask 7 \"!{wrong}\" | posicert_with \"{wrong};; {wrapped}\"
example (x : Rat) (h : 0 < x) : x ^ 3 ≠ 0 := by posicert_ask 8 \"\""
    );
    elaborate("/no/posicert", &text)
        .exits(0)
        .prints("posicert-ask 7 full v. goal > + ^2 x0 1 0 posicert-label x posicert-end")
        .prints("posicert-ask 8 full v. given < 0 x0 goal not = ^3 x0 0 posicert-label x posicert-end")
        .prints("sorry");
}

/// The stub gives its answers in turn, and the last is right.
#[test]
fn a_bad_answer_only_makes_the_tactic_fail() {
    let bad = [
        format!("echo {}", SQUARE.replace("Constant 1", "Constant 2")),
        format!("echo {SQUARE} Done"),
        format!("echo {}", SQUARE.replace("v2", "v3")),
        format!("echo {}", SQUARE.replace(":", "0 :")),
        format!("printf '{SQUARE}'; exit 1"),
        "exit 1".into(),
        format!("printf '{SQUARE}'; kill -9 $$"),
        r#"echo '{"finding": 1'"#.into(),
        "echo v2 : 0 Everywhere 99999999999999999999 Derivative".into(),
        "echo v2 : 0 Everywhere 1 Mk sorryAx".into(),
        "echo v2 : 0 Everywhere 1 Law Rec".into(),
        r#"echo 'v2 : "; run_tac IO.FS.writeFile "stray" ""; sorry'"#.into(),
        "echo 'exact sorry $(touch stray) `touch stray`'".into(),
        r"printf 'v2 : \377\000\200\n'; printf '\377' >&2".into(),
        "echo v2 : 1 $(yes Neg | head -n 3000); yes | head -c 300000 >&2".into(),
        "exec <&- >&- 2>&-".into(),
    ];
    let sandbox = Sandbox::new();
    let right = format!("echo \"$*\" >> request; echo {SQUARE}");
    let cases: String =
        bad.iter().chain([&right]).zip(1..).map(|(answer, turn)| format!("{turn}) {answer};;\n")).collect();
    let turn =
        format!("echo \"$lines\" > request; echo >> turns\ncase $(($(wc -l < turns))) in\n{cases}esac");
    let next = r#"lines=$(sed '/^$/q') && [ -n "$lines" ]"#;
    sandbox.write("stub", format!("#!/bin/sh\nwhile {next}; do {turn}; done\n"));
    sandbox.shell("install stub 'a stub; touch split' && rm stub").exits(0);
    let tactics = "  fail_if_success posicert\n".repeat(bad.len());
    let goal = "theorem t (f : Nat → Rat) (n : Nat) : f n ^ 2 + 1 > 0";
    sandbox.write("User.lean", format!("import Posicert.Tactic\n{goal} := by\n{tactics}  posicert\n"));
    assert_eq!(lean(&sandbox, "./a stub; touch split", r#""$PWD/User.lean""#).exits(0).stdout, "");
    assert_eq!(
        sandbox.read("request"),
        "posicert-tactic 2\nfull v. goal > + ^2 x0 1 0\nanswer --to lean --stay\n"
    );
    assert_eq!(sandbox.list("."), ["User.lean", "a stub; touch split", "request", "turns"]);
}

#[test]
fn mathlibs_forms_are_read_against_the_stand_in() {
    let sandbox = with_stand_in();
    sandbox.write("User.lean", include_str!("../mathlib/Reals.lean"));
    let goals = "example (x : ℝ) : x ≤ |x| := by posicert\nexample (x : ℝ) : Real.exp x > 0 := by posicert";
    sandbox.write("Bare.lean", format!("import Mathlib\nimport Posicert.Tactic\n{goals}"));
    let run = lean(&sandbox, "posicert", "Bare.lean").exits(1).prints("import `Posicert.Real`");
    assert_eq!(run.stdout.matches("error").count(), 1, "{}", run.stdout);
    // `check` would refuse the stand-in's axioms. `fill` builds `Posicert.Real`, and has Lean read the result.
    Run::of(sandbox.command("posicert").env("LEAN_PATH", sandbox.root()).args([
        "fill",
        "--lib",
        &LIBRARY,
        "User.lean",
    ]))
    .exits(0);
    assert!(!sandbox.read("User.lean").contains("by posicert\n"));
}

/// Lean computes each value, and the tactic and the reader of pasted text must find the same.
#[test]
fn subtraction_division_and_remainder_are_leans_own() {
    let of = |sort: &str, rows: &[_]| {
        statements(&format!("∀ a b : {sort}, a = A → b = B → ?"), " ∧ ", bracketed, sort == "Int", rows)
    };
    let read = ["Nat", "Int"].map(|sort| of(sort, &[("a / b", "a % b", EUCLIDEAN)])).concat();
    for statement in &read {
        Sandbox::new().posicert(&["prove", "-e", &format!("example : {statement} := by omega")]).exits(0);
    }
    let mut file = "import Posicert.Tactic\n".to_owned();
    for statement in read
        .into_iter()
        .chain(of("Int", &[("a.fdiv b", "a.fmod b", FLOORED), ("a.tdiv b", "a.tmod b", TRUNCATED)]))
    {
        file += &format!(
            "example : {statement} := by intros; subst_vars; decide\nexample : {statement} := by posicert\n"
        );
    }
    elaborate("posicert", &file).exits(0);
}
