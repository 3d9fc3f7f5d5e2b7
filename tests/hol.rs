//! The real HOL Light on exported files. It takes minutes to load, so one `posicert check` gets the files of
//! all the tests, and each test reads what was said about its own.

mod common;

use std::fs;
use std::sync::LazyLock;

use common::operators::{EUCLIDEAN, statements};
use common::random::Random;
use common::twins::{TWINS, falsified};
use common::{POSICERT, REPOSITORY, Run, Sandbox};

/// For each form: a method, a true goal, and a change to its statement that makes it false.
const FORMS: [(&str, &str, &str, [&str; 2]); 5] = [
    ("Evident", "auto", "x^2 + 1 > 0", ["+ &1", "- &1"]),
    ("Identity", "sos", "x^2 - 2*x + 3 > 0", ["+ &3", "+ &1"]),
    ("Cells", "bernstein", "5*x^2 - 4*x + 1 > 0 on [-1, 1]", ["&4 * x", "&5 * x"]),
    ("Point", "auto", "exists x: 3*x = 1 and x > 0", ["x > &0", "x > &1"]),
    ("Root", "auto", "exists x on (1, 2): x^2 = 2", ["= &2", "= &5"]),
];

const HOSTILE_NAMES: &str = "let fun Upper prove o abs θ _ __ _x1 x_ Posicert replay parse_term needs it map THEN \
    upto REAL_ARITH REFL T F I IN pow div real_add NUMERAL BIT0 SUC lambda signs fraction unit c t e p1 n f val \
    method parser X1 X' a'b' h'let Some Both set_jrh_lexer";

/// Evaluates a statement about one point with HOL Light's own conversions.
const EVALUATE: &str = "REWRITE_TAC [REAL_LE_ANTISYM; FORALL_UNWIND_THM1] THEN CONV_TAC (DEPTH_CONV \
    (REWR_CONV (REAL_ARITH `(a:real) / &0 = &0`) ORELSEC REAL_RAT_RED_CONV)) THEN REWRITE_TAC []";

/// What `posicert check` said about all the files.
static CHECKED: LazyLock<Run> = LazyLock::new(|| {
    let sandbox = Sandbox::new();
    for list in ["reserved_theorems.txt", "reserved_variables.txt", "reserved_analysis.txt"] {
        fs::copy(format!("{REPOSITORY}/src/provers/hol/{list}"), sandbox.path(list)).unwrap();
    }
    let names = [include_str!("../hol/Analysis/Analysis.ml"), include_str!("../hol/Analysis/Exponents.ml")];
    sandbox.write("analysis.txt", names.concat());
    sandbox.write("Multivariate/realanalysis.ml", "");
    let files = [good_files(), files_with_rules(), bad_files()].concat();
    files.iter().for_each(|(name, text)| sandbox.write(name, text));
    let before = sandbox.list(".");
    let run = Run::of(sandbox.command(POSICERT).arg("check").args(files.iter().map(|(name, _)| name)));
    assert_eq!(sandbox.list("."), before);
    // A file passes if no line names it, so make sure that HOL Light ran.
    run.exits(4).says("adds an axiom")
});

/// The text of the theorems, or refutations, for these goals.
fn export(goals: &str, options: &[&str]) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("in.goals", goals);
    sandbox.posicert(&[&["prove", "in.goals", "--to", "hol", "--refute"], options].concat()).exits(0).stdout
}

fn shared(goals: &str) -> String {
    export(goals, &["--shared-lib"])
}

fn form_file(name: &str, method: &str, goal: &str) -> String {
    let text = export(&format!("by_{name}: {goal}"), &["--shared-lib", "--method", method]);
    assert!(text.matches(name).count() == 2, "{goal} has another form than {name}:\n{text}");
    text
}

fn good_files() -> Vec<(String, String)> {
    let forms = FORMS.map(|(name, method, goal, _)| form_file(name, method, goal)).concat();
    let hostile: String = HOSTILE_NAMES
        .split_whitespace()
        .filter(|name| posicert::parse(&format!("{name}: {name} < 2 on [0, 1]")).is_ok())
        .map(|name| format!("{name}: abs({name} - 1) < 3 - {name}^2 on [0, 1]\n"))
        .collect();
    assert!(hostile.lines().count() > 40, "{hostile}");
    // The second copy of the library loads after the hostile names, and among the user's own settings.
    let alone = export(&format!("{hostile}closed: 1 - 2 < 0\nroot: x^2 != 2"), &[]);
    let combined = format!(
        "{alone}prioritize_int ();;\nnew_definition `(c:num) = 0`;; new_definition `(k:num) = 1`;;\n{}\
         let is_real = prove (`(&1:real) - &2 < &0`, ACCEPT_TAC closed);;\n\
         let is_int = prove (`&1 < &2`, REWRITE_TAC [INT_OF_NUM_LT] THEN ARITH_TAC);;\n",
        export("closed: 1 - 2 < 0\nroot: x^2 != 2\nrounded: x^20 + (256*x - 1)^2 > 0 on [-1, 1]", &[])
    );
    let mut random = Random(2);
    let goals: String = (0..150).map(|_| random.goal() + "\n").collect();
    let files = [
        ("forms.ml", forms),
        ("released.ml", include_str!("saved/exported-0.1/exported.ml").into()),
        ("nodes.ml", include_str!("hol/nodes.ml").into()),
        ("reserved.ml", include_str!("hol/reserved.ml").into()),
        ("combined.ml", combined),
        ("evaluated.ml", evaluated()),
        ("random.ml", shared(&goals)),
        ("odd \"name\\ (* θ.ml", shared("x^2 >= 0").replace('\n', "\r\n")),
    ];
    files.map(|(name, text)| (name.to_owned(), text)).into()
}

/// Goals whose proofs need no analysis, in a file that checks that none was loaded.
fn algebraic() -> String {
    let goals = "motzkin: x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1 >= 0\n\
        simplex: x + y = 3 -> x*y^2 <= 4 on x in [0, inf), y in [0, inf)\n\
        boxed: x^3*y - x*y^3 < 1/2 on x in [-1, 1], y in [-1, 1]\n\
        wrong: x*y < 1\n";
    // Each copy of the library takes the name Posicert from the one before.
    let files = [
        shared("square: x^2 >= 0"),
        export(goals, &[]),
        export("fourth: x^4 >= 0", &[]),
        shared("surd: sqrt(2) < 3/2"),
    ];
    format!("{}assert (not (can get_const_type \"exp\"));;\n", files.concat())
}

/// The phrase of each saved theorem that has a false twin, made to claim that twin and to require a failure.
fn twins(saved: &str) -> String {
    let twin = |(name, from, to): (&str, &str, &str)| {
        let (_, phrase) = saved.split_once(&format!("\nlet {name} = prove\n")).expect(name);
        // The statement ends with its copy in prefix words, so the rules themselves have to reject it.
        let (statement, proof) = phrase[..phrase.find(";;").unwrap()].split_once("Script.(").unwrap();
        format!("rejects \"{name}\"\n{}Script.({proof};;\n", falsified(statement, from, to))
    };
    let rejects = r#"let rejects name goal =
  match (try ignore (prove goal); "it is proved" with Failure reason -> reason) with
    "it is proved" | "posicert: the certificate is about another statement" as reason -> failwith (name ^ ": " ^ reason)
  | _ -> ();;"#;
    format!("needs \"Library/floor.ml\";;\n{rejects}\n{}", TWINS.map(twin).concat())
}

/// The goals as theorems that the tactic alone proves.
fn by_tactic(goals: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("in.goals", goals);
    sandbox.shell(&format!("'{REPOSITORY}'/scripts/hol-tactic in.goals")).exits(0).stdout
}

/// The tactic's proofs of the values that HOL Light's subtraction, division and remainder should have.
fn operators() -> String {
    let of = |sort: &str, numeral, quotient, rest| {
        let frame = format!("!a b:{sort}. a = A ==> b = B ==> ?");
        statements(&frame, " /\\ ", numeral, sort == "int", &[(quotient, rest, EUCLIDEAN)])
    };
    let signed = |value: i32| format!("{}&{}", if value < 0 { "-- " } else { "" }, value.abs());
    let all =
        [of("num", |value| value.to_string(), "a DIV b", "a MOD b"), of("int", signed, "a div b", "a rem b")]
            .concat();
    let phrases = all
        .iter()
        .enumerate()
        .map(|(k, statement)| format!("let values_{k} = prove (`{statement}`, POSICERT_TAC);;\n"));
    let floors = "let sum_of_floors = POSICERT_RULE `floor x + floor y <= floor (x + y)`;;\n\
        let whole_floor = POSICERT_RULE `int_of_real (floor (&7 / &2)) = &3`;;\n";
    format!(
        "needs \"posicert_tactic.ml\";;\nneeds \"Library/floor.ml\";;\n{}{floors}",
        String::from_iter(phrases)
    )
}

/// A file with functions takes 20 s to load them, so there are few.
fn files_with_rules() -> Vec<(String, String)> {
    let saved = common::saved("hol");
    // The user has loaded transc.ml before our library, and names things as it does.
    let after_transc = format!(
        "needs \"Library/transc.ml\";;\n{}{}{}Posicert.prove_lemmas ();;\n{}",
        include_str!("hol/reserved.ml"),
        shared("tan: exp(root) < 3 on [0, 1]\nSIN_0: ball < 2 on [0, 1]"),
        export("sine: sin(t) < t on (0, 1]", &[]),
        twins(&saved),
    );
    let mut random = Random(3);
    let polynomials: String = (0..60).map(|_| random.goal() + "\n").collect();
    let functions = "sin(t) <= t on [0, inf)\nlog(x) < x on (0, inf)\n2/pi*x <= sin(x) on [0, pi/2]\n\
        atan(x) + tan(x) < 3*x + 1/10 on [0, 1]\nasin(x) + acos(x) < 2 on [-1/2, 1/2]\ncosh(x) >= 1\n\
        sqrt(x) + 2^x > tanh(x) + 1/(1 + x) on [1, 2]\nexists x: cos(x) = x\nexp(20) <= 485165195\n\
        6*exp(x) >= 6 + 6*x + 3*x^2 + x^3 on [0, 1]\n";
    let stand_in = format!("{}{saved}Posicert.prove_lemmas ();;\n", include_str!("hol/multivariate.ml"));
    let files = [
        ("saved.ml", saved),
        ("released_rules.ml", include_str!("saved/exported-rules/exported.ml").into()),
        ("algebraic.ml", algebraic()),
        ("arithmetic.ml", include_str!("hol/arithmetic.ml").into()),
        ("after_transc.ml", after_transc),
        ("stand_in.ml", stand_in),
        ("tactic.ml", include_str!("hol/tactic.ml").into()),
        (
            "definitions.ml",
            export("let bump(r) = r*(1 - r)\ntop: bump(x + 1) <= 1/4", &["--definitions", "--shared-lib"]),
        ),
        ("operators.ml", operators()),
        ("tactic_goals.ml", by_tactic(&(polynomials + functions))),
    ];
    files.map(|(name, text)| (name.to_owned(), text)).into()
}

/// Statements about single points, whose proofs use nothing of ours.
fn evaluated() -> String {
    let fixed =
        ["-x^2 = -9", "(-2)^2 = 4", "x - (2 - 1) = 2", "x/2/3 = 1/2", "2^-3 = 1/8", "0^0 = 1", "1/0 = 0"];
    let mut goals: String = fixed.map(|formula| format!("{formula} on [3, 3]\n")).concat();
    let mut random = Random(1);
    for _ in 0..100 {
        let x = random.rational();
        let ((expression, value), (formula, truth)) = (random.expression(2, &x), random.formula(2, &x));
        let formula = if truth { formula } else { format!("not ({formula})") };
        goals += &format!("{expression} = {value} on [{x}, {x}]\n{formula} on [{x}, {x}]\n");
    }
    let text = shared(&goals);
    assert!(!text.contains("_false"), "a true goal was refuted:\n{text}");
    let evaluate = |phrase: &str| match phrase.split_once("Posicert.") {
        Some((statement, _)) => format!("{statement}{EVALUATE});;"),
        None => phrase.replace("needs \"posicert_library.ml\";;", ""),
    };
    text.split_inclusive(";;").map(evaluate).collect()
}

fn bad_files() -> Vec<(String, String)> {
    let swap = |(name, method, goal, [from, to]): (&str, &str, &str, [&str; 2])| {
        let text = form_file(name, method, goal);
        assert!(text.contains(from));
        (format!("false_{name}.ml"), text.replace(from, to))
    };
    let two = shared("first: x^2 >= 0\nsecond: x > 0 on [1, 2]");
    let claim = |proof: &str| format!("let claim = prove (`(&0:real) < &1`, {proof});;\n");
    let true_claim = claim("REAL_ARITH_TAC");
    let files = [
        ("second_fails.ml", two.replace("x > &0", "x > &1")),
        ("cut_short.ml", two[..two.find("let second").unwrap()].to_owned()),
        ("syntax_error.ml", two.replace("let second = prove\n (`", "let second = prove\n (`T`)) (`")),
        ("axiom.ml", format!("{two}let anything = new_axiom `F`;;\n")),
        ("cheat.ml", claim("CHEAT_TAC")),
        ("hypothesis.ml", format!("{true_claim}let claim = ADD_ASSUM `F` claim;;\n")),
        ("other_statement.ml", format!("{true_claim}let claim = TRUTH;;\n")),
        ("exits.ml", format!("exit 0;;\n{true_claim}")),
        ("leaves.ml", true_claim.clone()),
        ("borrows.ml", claim("ACCEPT_TAC claim")),
        ("commented_out.ml", format!("(*\n{true_claim}*)\n")),
    ];
    FORMS.map(swap).into_iter().chain(files.map(|(name, text)| (name.to_owned(), text))).collect()
}

/// The line about a file that failed.
fn complaint(file: &str) -> Option<&'static str> {
    CHECKED.stderr.lines().find_map(|line| line.strip_prefix(file)?.strip_prefix(':'))
}

#[track_caller]
fn assert_accepted(file: &str) {
    assert_eq!(complaint(file), None, "\n{}", CHECKED.stderr);
}

#[track_caller]
fn assert_rejected(file: &str, reason: &str) {
    assert!(complaint(file).is_some_and(|line| line.contains(reason)), "{file}:\n{}", CHECKED.stderr);
}

#[test]
fn each_form_and_each_node_is_accepted() {
    ["forms.ml", "nodes.ml", "odd \"name\\ (* θ.ml"].into_iter().for_each(assert_accepted);
}

#[test]
fn each_form_is_rejected_for_a_false_goal() {
    for (name, ..) in FORMS {
        assert_rejected(&format!("false_{name}.ml"), &format!("by_{name} is not proved"));
    }
}

#[test]
fn saved_certificates_and_released_files_are_accepted() {
    ["saved.ml", "released.ml"].into_iter().for_each(assert_accepted);
}

#[test]
fn several_variables_and_square_roots_need_no_analysis() {
    ["algebraic.ml", "arithmetic.ml"].into_iter().for_each(assert_accepted);
}

#[test]
fn each_rule_and_leaf_is_rejected_for_a_false_goal() {
    assert_accepted("after_transc.ml");
}

/// The axioms of the stand-in are a complaint only once every theorem of the file is there.
#[test]
fn the_statements_of_multivariate_prove_the_saved_certificates() {
    assert_rejected("stand_in.ml", "the file adds an axiom");
}

#[test]
fn analysis_has_the_facts_that_coq_has() {
    let words: Vec<&str> = include_str!("../hol/Analysis/Analysis.ml")
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .collect();
    let (found, missing): (Vec<_>, Vec<_>) = common::analysis_facts().partition(|name| words.contains(name));
    assert!(found.len() > 40 && missing.is_empty(), "{missing:?}");
}

#[test]
fn the_tactic_reads_everyday_goals_and_trusts_no_answer() {
    assert_accepted("tactic.ml");
}

#[test]
fn the_tactic_closes_what_the_command_proves() {
    assert_accepted("tactic_goals.ml");
}

#[test]
fn subtraction_division_and_remainder_are_hol_lights_own() {
    assert_accepted("operators.ml");
}

#[test]
fn a_let_can_be_a_definition_that_the_theorem_has() {
    assert_accepted("definitions.ml");
}

#[test]
fn a_damaged_file_is_rejected_at_its_goal() {
    assert_rejected("second_fails.ml", "9: second is not proved");
    assert_rejected("syntax_error.ml", "9: second is not proved");
    assert_rejected("cut_short.ml", "cut short, in or after first");
    assert_rejected("exits.ml", "ended before it had checked the file");
}

#[test]
fn axioms_hypotheses_and_other_statements_are_rejected() {
    assert_rejected("axiom.ml", "adds an axiom");
    assert_rejected("cheat.ml", "adds an axiom");
    assert_rejected("hypothesis.ml", "claim has hypotheses");
    assert_rejected("other_statement.ml", "claim is not the theorem that the file states");
}

#[test]
fn no_file_passes_on_a_theorem_left_by_another() {
    assert_accepted("leaves.ml");
    assert_rejected("borrows.ml", "claim is not proved");
    assert_rejected("commented_out.ml", "claim is not bound to a theorem");
}

#[test]
fn names_and_priorities_capture_nothing() {
    ["reserved.ml", "combined.ml"].into_iter().for_each(assert_accepted);
}

#[test]
fn statements_have_the_values_of_their_goals() {
    assert_accepted("evaluated.ml");
}

#[test]
fn random_goals_are_proved_or_refuted() {
    assert_accepted("random.ml");
}

#[test]
fn statements_read_as_their_goals() {
    for (goal, statement) in [
        (
            "5*x^2 - 4*x + 1 > 0 on [-1, 1]",
            r"!x:real. -- &1 <= x /\ x <= &1 ==> &5 * x pow 2 - &4 * x + &1 > &0",
        ),
        ("exists t on (1, 2): t^2 = 2", r"?t:real. &1 < t /\ t < &2 /\ t pow 2 = &2"),
        ("-x^2 != 0", "~(!x:real. ~(--(x pow 2) = &0))"),
        ("2^3 > 7", "((&2 pow 3):real) > &7"),
        ("1/x + x + 1 > 0 on [1, inf)", "!x:real. &1 <= x ==> (&1 / x + x) + &1 > &0"),
    ] {
        let text = shared(goal);
        assert!(text.contains(&format!("`{statement}`")), "{text}");
    }
}

#[test]
fn a_prover_that_only_echoes_or_is_missing_is_no_success() {
    let sandbox = Sandbox::new();
    sandbox.write("good.ml", shared("x^2 >= 0"));
    for (prover, message) in
        [("cat", "did not load"), ("false", "exit status 1"), ("no-hol-here", "is missing")]
    {
        let mut command = sandbox.command(POSICERT);
        Run::of(command.env("POSICERT_HOL", prover).args(["check", "good.ml"])).exits(4).says(message);
    }
}

#[test]
fn the_library_is_the_one_that_stand_alone_files_hold() {
    let sandbox = Sandbox::new();
    sandbox.shell("posicert lib --to hol -o lib && make -C lib").exits(0);
    let library = sandbox.read("lib/posicert_library.ml").replace("Posicert_library", "Posicert");
    assert!(export("exp(x) > 0", &[]).contains(library.trim_end().rsplit_once('\n').unwrap().0));
}
