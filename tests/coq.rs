//! The real Coq on exported files. It takes half a second to start, so each run gets many goals.

mod common;
#[path = "coq/fill.rs"]
mod fill;
#[path = "coq/pasted.rs"]
mod pasted;
#[path = "coq/rules.rs"]
mod rules;
#[path = "coq/tactic.rs"]
mod tactic;

use std::fmt::Write;
use std::sync::LazyLock;

use common::random::Random;
use common::{Run, Sandbox};

/// For each form: its tactic, a method, a true goal, and a change to its statement that makes it false.
const FORMS: [(&str, &str, &str, [&str; 2]); 5] = [
    ("by_evident", "auto", "x^2 + 1 > 0", ["+ 1", "- 1"]),
    ("by_identity", "sos", "x^2 - 2*x + 3 > 0", ["+ 3", "+ 1"]),
    ("by_cells", "bernstein", "5*x^2 - 4*x + 1 > 0 on [-1, 1]", ["4 * x", "5 * x"]),
    ("by_point", "auto", "exists x: 3*x = 1 and x > 0", ["x > 0", "x > 1"]),
    ("by_root", "auto", "exists x on (1, 2): x^2 = 2", ["= 2", "= 5"]),
];

const HOSTILE_NAMES: &str = "Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type \
    Variable as at by cofix else end exists2 fix for fun if match mod return then using where with fun_ Qed Proof \
    Import Lemma Abort IF is of struct R R_ Rabs Rmin Rmax R0 IZR pow eq Z N O S I nil cons true Some positive \
    Upper _ __ _x _U0 x' θ λ Ω é я x₁ 数 ꙮ 𝑥 Posicert Certificate Cells Done Signed Positive Frame Halve Bernstein \
    Unused Product Power OfAtom OnDomain big packed by_cells check_cells check_cells_sound statement g c digits";

const REAL_AXIOMS: [&str; 3] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
];

const CLASSIC: &str = "Classical_Prop.classic";

/// The folder of the built library, which every test process makes once.
static LIBRARY: LazyLock<String> = LazyLock::new(|| {
    let folder = format!("{}/coq-library", env!("CARGO_TARGET_TMPDIR"));
    let sandbox = Sandbox::new();
    sandbox.posicert(&["lib", "--to", "coq", "-o", &folder]).exits(0);
    Run::of(sandbox.command("make").args(["-C", &folder])).exits(0);
    folder
});

fn export(goals: &str, options: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("in.goals", goals);
    sandbox.posicert(&[&["prove", "in.goals", "--to", "coq"], options].concat()).exits(0).stdout
}

fn check(source: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("Goals.v", source);
    sandbox.posicert(&["check", "--lib", &LIBRARY, "Goals.v"])
}

/// Runs Coq itself, which unlike `posicert check` takes failed and abandoned proofs.
fn compile(source: &str) -> Run {
    compile_in(&Sandbox::new(), "", source)
}

/// `settings` are the shell's assignments to variables.
fn compile_in(sandbox: &Sandbox, settings: &str, source: &str) -> Run {
    sandbox.write("Goals.v", source);
    sandbox
        .shell(&format!("{settings} ${{POSICERT_COQ:-coqc}} -q -Q '{0}' Posicert -I '{0}' Goals.v", *LIBRARY))
}

/// The names that `Print Assumptions` gave, sorted.
fn axioms(report: &str) -> Vec<&str> {
    let mut names: Vec<_> = report.lines().filter_map(|line| line.split(' ').next()).collect();
    names.retain(|name| !["", "Axioms:"].contains(name));
    names.sort_unstable();
    names.dedup();
    names
}

/// The first sentence of each theorem, on one line.
fn statements(source: &str) -> Vec<String> {
    let sentences =
        source.split("\nTheorem ").skip(1).map(|theorem| theorem.split("\nProof.").next().unwrap());
    sentences.map(|sentence| sentence.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn each_form_stands_alone_and_the_files_combine() {
    let sandbox = Sandbox::new();
    let mut user = "From Coq Require Import Reals Lra.\n".to_owned();
    for (tactic, method, goal, _) in FORMS {
        let source = export(&format!("{tactic}_goal: {goal}"), &["--method", method]);
        assert!(source.contains(&format!("Proof.\n  {tactic} ")), "{source}");
        sandbox.write(&format!("{tactic}.v"), source);
        writeln!(user, "Require Import {tactic}.\nPrint Assumptions {tactic}_goal.").unwrap();
    }
    user += "Goal (5 * 1 ^ 2 - 4 * 1 + 1 > 0)%R. apply by_cells_goal. lra. Qed.\n";
    sandbox.write("User.v", user);
    let compile = "for file in by_*.v User.v; do ${POSICERT_COQ:-coqc} -q $file || exit; done";
    let report = sandbox.shell(compile).exits(0).stdout;
    assert_eq!(axioms(&report), REAL_AXIOMS);
}

#[test]
fn each_form_is_rejected_for_a_false_goal() {
    let mut spliced = String::new();
    for (tactic, method, goal, [from, to]) in FORMS {
        let source = export(&format!("{tactic}_goal: {goal}"), &["--method", method, "--shared-lib"]);
        assert_eq!(source.matches(from).count(), 1, "{source}");
        spliced += &source.replace(from, to).replace("Qed.", "Fail Qed. Abort.");
    }
    let sandbox = Sandbox::new();
    sandbox.write("Spliced.v", spliced);
    sandbox.shell(&format!("${{POSICERT_COQ:-coqc}} -q -Q '{}' Posicert Spliced.v", *LIBRARY)).exits(0);
}

#[test]
fn each_node_accepts_and_rejects() {
    check(include_str!("coq/nodes.v")).exits(0);
}

#[test]
fn a_theorem_is_the_goal_as_written() {
    let table = [
        ("5*x^2 - 4*x + 1 > 0 on [-1, 1]", "forall x : R, -1 <= x <= 1 -> 5 * x ^ 2 - 4 * x + 1 > 0"),
        ("exists t on (1, 2]: t^2 = 2", "exists t : R, 1 < t <= 2 /\\ t ^ 2 = 2"),
        ("-x^2 <= (-2)^2 on (-inf, 0.5)", "forall x : R, x < 1 / 2 -> - x ^ 2 <= (-2) ^ 2"),
        ("x - (x - 1) = 8/4/2", "forall x : R, x - (x - 1) = 8 / 4 / 2"),
        ("2^-3 + 0^0 + 1/0 != -2^2", "1 / 2 ^ 3 + 0 ^ 0 + 1 / 0 <> - 2 ^ 2"),
        ("abs(x)^2 >= min(-1, max(x, 2))", "forall x : R, Rabs x ^ 2 >= Rmin (-1) (Rmax x 2)"),
        ("x > 1 -> x > 0 <-> 1 > 0", "forall x : R, (x > 1 -> x > 0) <-> 1 > 0"),
        ("not (x < 0 and x > 0) or x = 1", "forall x : R, ~ (x < 0 /\\ x > 0) \\/ x = 1"),
        ("18446744073709551616 > 18446744073709551615", "0x10000000000000000 > 18446744073709551615"),
        ("x^2 != 2", "~ (forall x : R, x ^ 2 <> 2)"),
        ("exists x on [0, inf): x < 0 or x < -1", "~ (exists x : R, 0 <= x /\\ (x < 0 \\/ x < -1))"),
        ("1 > 2 or abs(-1) < 0", "~ (1 > 2 \\/ Rabs (-1) < 0)"),
    ];
    let source = export(&table.map(|(goal, _)| goal).join("\n"), &["--refute", "--shared-lib"]);
    let expected = table.iter().zip(1..).map(|((_, statement), number)| {
        format!("goal_{number}{} : {statement}.", if statement.starts_with('~') { "_false" } else { "" })
    });
    assert_eq!(statements(&source), expected.collect::<Vec<_>>());
    check(&source).exits(0);
}

#[test]
fn hostile_names_compile_and_capture_nothing() {
    let mut goals = String::new();
    for (index, name) in HOSTILE_NAMES.split(' ').enumerate() {
        writeln!(goals, "{name}: 5*abs({name})^2 - 4*min({name}, 2) + max(1, 0) > 0 on [-1, 1]").unwrap();
        writeln!(goals, "later_{index}: exists {name}: {name} = 2^70").unwrap();
    }
    goals += "forall: x > 0 on [1, 2]\nexists: x > 0 on [1, 2]\nlast: 5*x^2 - 4*x + 1 > 0 on [-1, 1]\n";
    let source = export(&goals, &[]);
    assert!(
        source.contains("Theorem fun_ : forall fun_ : R,") && source.contains("Theorem θ : forall θ : R,")
    );
    check(&source).exits(0);
    check(&export(&goals, &["--shared-lib"])).exits(0);
}

#[test]
fn the_standard_library_gives_printed_statements_the_same_values() {
    let (mut random, mut goals) = (Random(1), String::new());
    for _ in 0..60 {
        let x = random.rational();
        let ((expression, value), (formula, truth)) = (random.expression(3, &x), random.formula(2, &x));
        writeln!(goals, "{expression} = {value} on [{x}, {x}]").unwrap();
        writeln!(goals, "{}({formula}) on [{x}, {x}]", if truth { "" } else { "not " }).unwrap();
    }
    let printed = statements(&export(&goals, &["--shared-lib"]));
    assert_eq!(printed.len(), 120);
    let theorems: String =
        printed.iter().map(|text| format!("Theorem {text}\nProof. evaluate. Qed.\n")).collect();
    check(&format!("{}{theorems}", include_str!("coq/evaluate.v"))).exits(0);
}

#[test]
fn random_goals_are_proved_or_refuted() {
    let mut random = Random(2);
    let goals: String = (0..300).map(|_| random.goal() + "\n").collect();
    let source = export(&goals, &["--refute", "--shared-lib"]);
    assert_eq!(statements(&source).len(), 300);
    check(&source).exits(0);
}

#[test]
fn rounded_covers_and_each_method_are_accepted() {
    let close = "(1 + x/3^40)^12 * (x^2 - 1/3)^2 - x/7^40 + 1e-9 > 0 on [-1/3, 1000001/1000003]";
    let cubic = "x^3 - 2 = 0 -> x > 0";
    let runs = [
        ("auto", close),
        ("auto", "(1 + x/3^40)^12 * (x^2 - 1/3)^2 - x/7^40 + 1e-9 > 0 on [-1/3, inf)"),
        ("bernstein", close),
        ("sos1", "x^4 - x/3^50 + 1e-9 > 0 on [-1/3, 2]"),
        ("sos2", "x^6 - x^3/3 + 1/35 > 0 on [0, inf)"),
        ("sos-mod", cubic),
        ("polya", "5*x^2 - 4*x + 1 > 0 on [-1, 1]"),
        ("psatz", cubic),
        ("taylor", cubic),
    ];
    let export_one =
        |(index, (method, goal))| export(&format!("g{index}: {goal}"), &["--method", method, "--shared-lib"]);
    let source: String = runs.into_iter().enumerate().map(export_one).collect();
    assert!(source.contains("(Round ") && source.contains("big"));
    check(&source).exits(0);
}

#[test]
fn deep_and_long_goals_are_accepted() {
    let horner = format!("{}1{} > 0 on [0, 1]", "1 + x*(".repeat(1000), ")".repeat(1000));
    let sum = format!("{} = 3000*x", ["x"; 3000].join(" + "));
    let number = format!("x + 0x{} > 0 on [-1, 1]", "f".repeat(2500));
    check(&export(&[horner, sum, number, "x^10000 + 1 > 0".into()].join("\n"), &["--shared-lib"])).exits(0);
}

#[test]
fn a_rejection_names_the_theorem_and_leaves_no_file() {
    let source = export("first: x^2 >= 0\nsecond: x^4 + 1 > 0\nthird: x^6 >= 0", &["--shared-lib"]);
    let sandbox = Sandbox::new();
    sandbox.write("-1 (*odd\".v", &source);
    sandbox.write("wrong one.v", source.replace("+ 1", "- 1"));
    let run = sandbox.posicert(&["check", "./-1 (*odd\".v", "wrong one.v"]);
    run.exits(4).says("wrong one.v:").says("in theorem second");
    assert_eq!(sandbox.list("."), ["-1 (*odd\".v", "wrong one.v"]);
}

#[test]
fn a_theorem_without_a_proof_is_refused() {
    check("Theorem fine : True.\nProof. exact I. Qed.\n(*\nTheorem old : False.\n*)").exits(0);
    check("Theorem skipped : False.\nAdmitted.").exits(4).says("without proof: skipped");
    check("Axiom sig_not_dec : False.\nTheorem t : False.\nProof. exact sig_not_dec. Qed.")
        .exits(4)
        .says("sig_not_dec");
    check("Theorem dropped : False.\nAbort.").exits(4).says("dropped");
    check("Theorem unfinished : False.\nProof.").exits(4);
}

#[test]
fn saved_certificates_and_a_released_export_are_accepted() {
    check(&common::saved("coq")).exits(0);
    check(include_str!("saved/exported-0.1/exported.v")).exits(0);
    check(include_str!("saved/exported-rules/exported.v")).exits(0);
    check(include_str!("saved/exported-0.3/exported.v")).exits(0);
}

#[test]
fn a_let_can_be_a_definition_that_the_theorem_has() {
    let source = export(include_str!("../examples/exp.goals"), &["--definitions", "--shared-lib"]);
    assert!(
        source.contains("Definition cubic (r : R)") && statements(&source)[1].contains("cubic (r + d)"),
        "{source}"
    );
    check(&source).exits(0);
}

#[test]
fn nested_maxima_and_a_narrow_spike_are_cheap_to_check() {
    let maximum = (1..30).fold("x0".to_owned(), |rest, i| format!("max(x{i}, {rest})"));
    let names = Vec::from_iter((0..30).map(|i| format!("x{i}"))).join(", ");
    let source =
        export(&format!("{maximum} <= 2 on {names} in [0, 1]\nexp(-10^5*x^2) <= 1.1"), &["--shared-lib"]);
    assert!(source.len() < 30_000, "{}", source.len());
    check(&source).exits(0);
}
