//! The real Lean on our output. It is slow to start, so each run checks many goals.

mod common;
#[path = "lean/enclosures.rs"]
mod enclosures;
#[path = "lean/pasted.rs"]
mod pasted;
#[path = "lean/tactic/mod.rs"]
mod tactic;

use std::sync::LazyLock;

use common::random::Random;
use common::twins::{TWINS, falsified};
use common::{Run, Sandbox};

const FORMS: &str = include_str!("lean/forms.goals");

/// The shared library, with each module built apart. `make` rebuilds only those that have changed.
static LIBRARY: LazyLock<String> = LazyLock::new(|| {
    let folder = format!("{}/lean-library", env!("CARGO_TARGET_TMPDIR"));
    let sandbox = Sandbox::new();
    sandbox.posicert(&["lib", "--to", "lean", "-o", &folder]).exits(0);
    let run = Run::of(sandbox.command("make").args(["-C", &folder, "modules"]));
    assert_eq!(run.code, Some(0), "{run:?}\n`make test` installs a Lean for the tests");
    folder + "/modules"
});

/// The Lean file for these goals.
fn export(goals: &str, options: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("all.goals", goals);
    sandbox.posicert(&[&["prove", "all.goals", "--to", "lean", "--refute"], options].concat()).exits(0).stdout
}

/// The theorems of an output, without its head.
fn theorems(goals: &str, method: &str) -> String {
    without_head(&export(goals, &["--shared-lib", "--method", method]))
}

fn without_head(file: &str) -> String {
    file[file.find("\npublic section").or(file.find("\nsection")).unwrap()..].to_owned()
}

fn check(text: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("Out.lean", text);
    let run = sandbox.posicert(&["check", "--lib", &LIBRARY, "Out.lean"]);
    assert_eq!(sandbox.list("."), ["Out.lean"]);
    run
}

#[test]
fn every_form_and_method_is_accepted_and_applies_at_rat() {
    let mut file = export(FORMS, &["--shared-lib"]);
    for part in ["Evident", "Cells", "Point", "Root"].map(|form| format!("Posicert.{form}.sound")) {
        assert!(file.contains(&part), "{part}");
    }
    assert_eq!(file.matches("(ivt :").count(), 3, "only irrational witnesses need the hypothesis");
    file += include_str!("lean/AtRat.lean");
    for method in ["bernstein", "polya", "psatz", "taylor", "sos", "sos1", "sos2"] {
        let goal = format!("by_{method}: x^4 + 5*x^2 - 4*x + 1 > 0 on [-1, 1]");
        file += &theorems(&goal, method);
    }
    file += &theorems("by_sos_mod: x^3 - 2 = 0 -> x > 0", "sos-mod");
    file += &format!("namespace Saved{}end Saved\n", without_head(&common::saved("lean")));
    let released = [
        include_str!("saved/exported-0.1/exported.lean"),
        include_str!("saved/exported-rules/exported.lean"),
        include_str!("saved/exported-0.3/exported.lean"),
    ];
    for (index, export) in released.into_iter().enumerate() {
        file += &format!("namespace Released{index}{}end Released{index}\n", without_head(export));
    }
    for node in ["Identity.sound", ".earlier", ".mirror", ".join", ".cut", ".round", ".outside", ".split"] {
        assert!(file.contains(node), "{node}");
    }
    check(&file).exits(0);
}

#[test]
fn a_true_goals_certificate_does_not_prove_a_false_goal() {
    // The goal is true with 77 and false with the other number, in the statement and the claim alike.
    let table = [
        ("evident", "auto", "Evident", "x^2 + 77 > 0", "0"),
        ("identity", "sos", "Identity", "x^2 - 10*x + 77 > 0", "7"),
        ("cover", "bernstein", "Cells", "x^3 - 30*x + 77 > 0 on [0, 5]", "63"),
        ("cells", "auto", "Cells", "x^2 = 77 -> x < 9", "82"),
        ("case", "auto", "Cells", "abs(x - 70) <= x on [77, inf)", "3"),
        ("point", "auto", "Point", "exists x on [0, 1]: 100*x = 77", "101"),
        ("root", "auto", "Root", "exists x on [8, 9]: x^2 = 77", "82"),
    ];
    let mut file = export("sound: x = x", &["--shared-lib"]);
    for (name, method, form, goal, wrong) in table {
        let text = theorems(&format!("{name}: {goal}"), method);
        let (before, after) = text.split_at(text.find(&format!("Posicert.{form}.sound")).expect(name));
        file += &before.replace("77", wrong);
        file += &after.replace("77))", &format!("{wrong}))"));
    }
    let run = check(&file).exits(4);
    for (name, ..) in table {
        let message = format!("in theorem {name}\nthe certificate does not prove the goal");
        assert!(run.stderr.contains(&message), "{name}: {}", run.stderr);
    }
    assert!(!run.stderr.contains("in theorem sound"));
}

#[test]
fn high_degrees_with_few_terms_are_accepted_and_their_false_twins_rejected() {
    let goals = "line: x^100000 + x^3 + 77 > 0\n\
                 half: x^99999 - 1000*x^50 + 1000 > 0 on [0, inf)\n\
                 plane: x^20000 + y^2 >= 0\n\
                 second: x^2 + y^20000 >= 0\n\
                 below: x^3001/3 <= x on [1/7, 1]\n";
    let file = export(goals, &["--shared-lib"]);
    assert_eq!(file.matches(".sparseIdentity").count(), 5);
    check(&file).exits(0);
    let run = check(&file.replacen("+ 77", "+ 0", 1).replacen("nat_lit 77", "nat_lit 0", 1)).exits(4);
    assert!(run.stderr.contains("in theorem line\nthe certificate does not prove the goal"), "{run:?}");
}

#[test]
fn each_rule_and_leaf_is_rejected_for_a_false_goal() {
    let saved = common::saved("lean");
    // Without its first comment the file is no export, whose end would be missed.
    let start = &saved[saved.find("import ").unwrap()..saved.find("\ntheorem ").unwrap()];
    let twin = |&(name, from, to): &(&str, &str, &str)| {
        let (_, theorem) = [" ", "\n"]
            .into_iter()
            .find_map(|gap| saved.split_once(&format!("\ntheorem {name}{gap}")))
            .expect(name);
        let (theorem, _) = theorem.split_once("(by decide +kernel)").unwrap();
        // The claim is `⟨negated, quantifier, variables, formula⟩`, and its indices are no numerals of the goal.
        let (statement, claim) = theorem.split_at(theorem.find("\n    ⟨").unwrap());
        let (head, rest) = claim.split_at(claim.match_indices(',').nth(2).unwrap().0);
        let (formula, proof) = rest.split_at(rest.find("⟩\n    (").unwrap());
        let formula = formula.split_whitespace().collect::<Vec<_>>().join(" ").replace(".var ", ".var_");
        let (statement, formula) = (falsified(statement, from, to), falsified(&formula, from, to));
        let formula = formula.replace(".var_", ".var ");
        format!("\ntheorem {name} {statement}{head}{formula}{proof}(by decide +kernel)\n  assumption\n")
    };
    // `check` shows ten errors.
    for twins in TWINS.chunks(10) {
        let run = check(&format!("{start}{}", twins.iter().map(twin).collect::<String>())).exits(4);
        for (name, ..) in twins {
            let message = format!("in theorem {name}\nthe certificate does not prove the goal");
            assert!(run.stderr.contains(&message), "{name}: {}", run.stderr);
        }
    }
}

#[test]
fn analysis_assumes_the_facts_that_coq_proves() {
    let (_, fields) = include_str!("../lean/Posicert/Analysis/Analysis.lean").split_once("→ Prop\n").unwrap();
    let fields = fields.lines().take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let names: Vec<_> = fields.filter_map(|line| line.split_whitespace().next()).collect();
    assert_eq!(names, common::analysis_facts().collect::<Vec<_>>());
}

#[test]
fn hostile_names_compile_and_capture_nothing() {
    let keywords = "theorem fun end let if at by Type sorry axiom _ __ fun_ K max_ Rat Nat List Lean Std ivt";
    let others = "DecidableLE id and_comm Posicert Cells sound holds decide kernel a p f x' θ λ Σ été ℕ x₁";
    let names = keywords.split(' ').chain(others.split(' '));
    let goals: String = names.map(|name| format!("{name}: {name}*{name} + 1 > 0\n")).collect();
    let later = "later: exists a: max(abs(a), min(a, 0))^2 = 2\nlast: 1/2 = 0\n";
    let file = export(&(goals + later), &["--shared-lib"]);
    check(&(file + "example : ∀ t : Rat, t * t + 1 > 0 := fun__\n")).exits(0);
}

#[test]
fn random_goals_are_proved_or_refuted() {
    let mut random = Random(5);
    let goals: String = (0..30).map(|_| random.goal() + "\n").collect();
    check(&export(&goals, &["--shared-lib"])).exits(0);
}

/// Lean computes in its own `Rat`, with nothing of ours imported.
#[test]
fn printed_statements_mean_their_goals() {
    let fixed =
        "-x^2 = -9, (-2)^2 = 4, 1 - (x - 1) = -1, 18/x/2 = 3, 2^-3 = 1/8, 0^0 = 1, 1/0 = 0, 1/2 + 1/2 = 1";
    let mut goals: Vec<String> = fixed.split(", ").map(|formula| format!("x = 3 -> {formula}")).collect();
    let mut random = Random(8);
    for _ in 0..20 {
        let x = random.rational();
        let ((expression, value), (formula, truth)) = (random.expression(2, &x), random.formula(2, &x));
        goals.push(format!("x = {x} -> {expression} = {value}"));
        goals.push(format!("x = {x} -> {}({formula})", if truth { "" } else { "not " }));
    }
    let mut file = "abbrev K := Rat\n".to_owned();
    for theorem in theorems(&goals.join("\n"), "auto").split("\ntheorem ").skip(1) {
        let statement = theorem.split_once(" := by\n").unwrap().0.replace(" [DecidableLE K]", "");
        file += &format!("theorem {statement} := by intros; subst_vars; decide +kernel +zetaReduce\n");
    }
    assert!(!file.contains("_false"), "{file}");
    check(&file).exits(0);
}

#[test]
fn stand_alone_modules_combine_outside_tmp() {
    let sandbox = Sandbox::new();
    let folder = tempfile::tempdir_in("/var/tmp").unwrap();
    let second = export("second: exists x: 3*x = 1", &["--module"]).replacen(
        "\nmodule\n",
        "\nmodule\nimport First\n",
        1,
    );
    let both = "example : (∃ x : Rat, 2 * x = 1) ∧ ∃ x : Rat, 3 * x = 1 := ⟨first, second⟩\n";
    std::fs::write(folder.path().join("First.lean"), export("first: exists x: 2*x = 1", &["--module"]))
        .unwrap();
    std::fs::write(folder.path().join("Second.lean"), second + both).unwrap();
    let mut command = sandbox.command(common::POSICERT);
    command.current_dir(&folder).env("TMPDIR", folder.path()).args(["check", "First.lean", "Second.lean"]);
    Run::of(&mut command).exits(0);
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 2);
}

/// A folder in which `Mathlib`, and each module of it that we import, is the stand-in.
fn with_stand_in() -> Sandbox {
    let sandbox = Sandbox::new();
    let sources =
        [include_str!("../lean/Posicert/Real.lean"), include_str!("../src/provers/lean/library.rs")].concat();
    let words = sources.split([' ', '"', '\n']);
    let modules = Vec::from_iter(words.filter(|word| word.starts_with("Mathlib.") && !word.ends_with('.')));
    sandbox.write("Mathlib.lean", include_str!("lean/Mathlib.lean"));
    let paths = modules.iter().map(|module| module.replace('.', "/"));
    paths.clone().for_each(|path| sandbox.write(&format!("{path}.lean"), "module\npublic import Mathlib\n"));
    let build = r#"for name; do LEAN_PATH=$PWD ${POSICERT_LEAN:-lean} -o "$PWD/$name.olean" "$PWD/$name.lean" || exit; done"#;
    Run::of(sandbox.command("sh").args(["-c", build, "sh", "Mathlib"]).args(paths)).exits(0);
    sandbox
}

/// `posicert check` may refuse the stand-in's axioms, so this runs Lean itself.
#[test]
fn the_mathlib_layer_is_well_typed_against_a_stand_in() {
    let sandbox = with_stand_in();
    let lean = |name: &str, text: &str| {
        sandbox.write(&format!("{name}.lean"), text);
        let run = r#"LEAN_PATH=$PWD:$1 ${POSICERT_LEAN:-lean} -R "$PWD" -o "$PWD/$2.olean" "$PWD/$2.lean""#;
        Run::of(sandbox.command("sh").args(["-c", run, "sh", &LIBRARY, name])).exits(0);
    };

    let goals = "bars: abs(abs(x) - 1) >= min(1/2, -x^2)\nroot: exists x: abs(x)^2 = 2\nhalf: abs(1/2) > 0";
    let shared = export(goals, &["--mathlib", "--shared-lib", "--module"]);
    assert!(
        shared.contains("\nmodule\npublic import Mathlib.Topology.") && !shared.contains("Analysis"),
        "{shared}"
    );
    assert!(shared.contains("theorem root : ∃ x : ℝ, |x| ^ 2 = 2 :="), "{shared}");
    lean("Shared", &shared);

    // The saved certificates bring in every part of the library, where Lean's own names may hide one.
    sandbox.write("all.goals", goals);
    let saved = format!("'{}'/tests/saved/v*/*.json", common::REPOSITORY);
    let export =
        format!("posicert prove all.goals -o all.json && posicert export all.json {saved} --to lean");
    lean("Alone", &sandbox.shell(&format!("{export} --mathlib")).exits(0).stdout);
}

#[test]
fn users_get_no_workaround_and_nothing_deprecated() {
    let sandbox = Sandbox::new();
    sandbox.posicert(&["lib", "--to", "lean", "-o", "lib"]).exits(0);
    sandbox.write("lib/Out.lean", export(FORMS, &[]));
    sandbox.shell(r"grep -rE 'set_option Elab\.async|\bd?if_(pos|neg)\b|grind \(' lib").exits(1);
    sandbox.shell("grep -E '^(module|public)' lib/Out.lean").exits(1);
}

#[test]
fn a_let_can_be_a_definition_that_the_theorem_has() {
    let file = export(
        "let p(r) = 1 + r/2\nlet q(r) = p(r)^2\nbelow: q(x) <= exp(x) on [0, 1]",
        &["--definitions", "--shared-lib"],
    );
    assert!(file.contains("let q (r : K)"), "{file}");
    check(&file).exits(0);
}

#[test]
fn a_long_sum_of_squares_goes_by_substitution_and_its_false_twin_is_rejected() {
    let file = export(
        "long: (x^2 + y^2 + z^2 + 1)^3 + 77 > (x*y + z - 1)^3 + 9*x*y*z*(x + y + z)",
        &["--shared-lib"],
    );
    assert!(file.contains(".circuitIdentity"));
    check(&file).exits(0);
    let run = check(&file.replacen("+ 77", "+ 0", 1).replacen("nat_lit 77", "nat_lit 0", 1)).exits(4);
    assert!(run.stderr.contains("in theorem long\nthe certificate does not prove the goal"), "{run:?}");
}

#[test]
fn a_long_proof_has_definitions_and_batches_and_fails_if_one_batch_does() {
    let long = (0..12).fold("x0".to_owned(), |half, level| format!("+ * {level} {half} {half}"));
    let squares = r#"{"raise": [{"expand": "x0"}, 2]}, {"raise": [{"expand": "x1"}, 2]}"#;
    let leaf =
        format!(r#"{{"sparse_identity": [{{"expand": "{long}"}}, {{"sum": [{{"use": 0}}, {squares}]}}]}}"#);
    let proof = format!(r#"{{"script": {{"rules": [{{"cases": "< x0 x1"}}, {leaf}, {leaf}]}}}}"#);
    let certificate =
        format!(r#"{{"goal": "long: x^2 + y^2 >= 0", "refutes": false, "method": "sos", "proof": {proof}}}"#);
    let sandbox = Sandbox::new();
    sandbox.write(
        "long.json",
        format!(r#"{{"format": "posicert", "version": 3, "certificates": [{certificate}]}}"#),
    );
    let file = sandbox.posicert(&["export", "long.json", "--to", "lean", "--shared-lib"]).exits(0).stdout;
    assert!(file.contains("private noncomputable def «long.0»") && file.contains(".batch 2 "), "{file}");
    check(&file).exits(0);
    let (before, after) = file.rsplit_once("(.use 0)").unwrap();
    for wrong in [file.replacen("(.use 0)", "(.use 1)", 1), format!("{before}(.use 1){after}")] {
        check(&wrong).exits(4).says("the certificate does not prove the goal");
    }
}

#[test]
fn the_quick_paths_of_the_kernel_agree_with_the_plain_ones() {
    check(include_str!("lean/Kernel.lean")).exits(0);
}
