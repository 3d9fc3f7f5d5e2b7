//! `posicert smt`: its answers, beside z3's, and through Why3.

mod common;

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use common::random::Random;
use common::{POSICERT, REPOSITORY, Run, Sandbox};

const CONSTANTS: &str = "(declare-const x Real) (declare-const y Real) (declare-const n Int) (declare-const m Int) \
                         (declare-const p Bool) (define-fun twice ((t Real)) Real (+ t t))\n";

fn answer(script: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("in.smt2", format!("{CONSTANTS}{script}"));
    sandbox.posicert(&["smt", "in.smt2"])
}

#[test]
fn models_values_and_cores_are_given() {
    let run = answer(
        "(assert (and p (= (* 3 x) (- 1)) (= (* n n) 49) (< n 0))) (check-sat) (get-model) (get-value ((+ x n) p))
         (assert (! (> y 5) :named spare)) (assert (! (> (* x y) 0) :named same)) (assert (! (> y 0) :named sign))
         (reset-assertions) (declare-const z Real) (declare-const w Real)
         (assert (! (> w 5) :named spare)) (assert (! (< (* z z) z) :named |small one|)) (assert (! (< z 0) :named sign))
         (check-sat) (get-unsat-core)",
    );
    run.exits(0)
        .prints("sat\n(\n  (define-fun x () Real (- (/ 1.0 3.0)))\n")
        .prints("(define-fun n () Int (- 7))")
        .prints("(((+ x n) (- (/ 22.0 3.0))) (p true))\nunsat\n(|small one| sign)\n");
}

#[test]
fn a_division_by_zero_has_any_value_but_only_one() {
    for (assertion, expected) in [
        ("(= (/ x 0) 7)", "sat"),
        ("(distinct (/ x 0) (/ y 0))", "sat"),
        ("(and (= x y) (distinct (/ x 0) (/ y (- y y))))", "unsat"),
        ("(and (= m 0) (< (mod n m) 0) (= (div n m) 5))", "sat"),
        ("(and (< m 0) (< (mod n m) 0))", "unsat"),
    ] {
        assert_eq!(
            answer(&format!("(assert {assertion}) (check-sat)")).exits(0).stdout.trim(),
            expected,
            "{assertion}"
        );
    }
}

#[test]
fn a_command_that_is_not_read_ends_the_script() {
    let run = answer("(check-sat) (assert (select x 0)) (check-sat)").exits(2);
    assert_eq!(run.stdout, "sat\n(error \"line 2 column 22: `select` is neither declared nor supported\")\n");
}

#[test]
fn each_command_is_answered_before_the_next_arrives() {
    let sandbox = Sandbox::new();
    let mut solver =
        sandbox.command(POSICERT).arg("smt").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut output) =
        (solver.stdin.take().unwrap(), BufReader::new(solver.stdout.take().unwrap()).lines());
    for (command, expected) in [
        ("(set-option :print-success true)", "success"),
        ("(declare-const x Real)", "success"),
        ("(check-sat-assuming ((< (* x x) 0)))", "unsat"),
        ("(check-sat)", "sat"),
    ] {
        writeln!(input, "{command}").unwrap();
        assert_eq!(output.next().unwrap().unwrap(), expected);
    }
    drop(input);
    assert!(solver.wait().unwrap().success());
}

#[test]
fn each_unsat_is_a_theorem() {
    let script = format!("'{REPOSITORY}'/examples/mixing.smt2");
    let commands = format!(
        "posicert smt {script} -o a.json && posicert prove {script} -o b.json && posicert verify ?.json"
    );
    assert_eq!(Sandbox::new().shell(&commands).exits(0).stdout.matches("verified mixing: ").count(), 2);
}

/// A term of the sort that the mark stands for: `R`, `I` or `B`.
fn term(mark: char, depth: u32, random: &mut Random) -> String {
    let is_leaf = depth == 0 || random.below(5) == 0;
    let choices = match (mark, is_leaf) {
        ('R', true) => "x,x,y,0.0,0.0,1.0,2.5,(- 3.0)",
        ('I', true) => "n,n,m,0,0,1,2,(- 3)",
        ('B', true) => "p,true,false,(< x y),(= n m)",
        ('R', false) => {
            "(+ R R),(- R),(- R R R),(* R R),(/ R R),(/ R R R),(ite B R R),(to_real I),(twice R),(let ((x R) (y R)) R)"
        }
        ('I', false) => "(+ I I I),(- I I),(* I I),(div I I),(mod I I),(abs I),(to_int R),(ite B I I)",
        ('B', false) => {
            "(< R R),(<= R R R),(> I I I),(>= I I),(= R R),(= I I),(= B B B),(distinct I I I),(distinct R R),(not B),\
             (and B B),(or B B B),(=> B B B),(xor B B B),(ite B B B),(is_int R),((_ divisible 3) I)"
        }
        _ => return mark.into(),
    };
    let choices = Vec::from_iter(choices.split(','));
    choices[random.below(choices.len())].chars().map(|c| term(c, depth.saturating_sub(1), random)).collect()
}

#[test]
fn random_scripts_get_the_answers_of_z3() {
    let mut random = Random(27);
    let mut script = || {
        // With fixed values the answer rests on the operators alone.
        let values = ["(= x R)", "(= y R)", "(= n I)", "(= m I)"].map(|fixed| match random.below(4) {
            0 => String::new(),
            _ => fixed.chars().map(|c| term(c, 0, &mut random)).collect(),
        });
        let formula = term('B', 3, &mut random);
        format!("{CONSTANTS}(assert (and true {} {formula})) (check-sat) (reset)\n", values.join(" "))
    };
    let (scripts, sandbox) = (Vec::from_iter((0..2000).map(|_| script())), Sandbox::new());
    sandbox.write("all.smt2", scripts.concat());
    // This z3 lacks `divisible`.
    sandbox.write(
        "z3.smt2",
        scripts.concat().replace("((_ divisible 3)", "(third").replace(
            "(define-fun twice",
            "(define-fun third ((k Int)) Bool (= (mod k 3) 0)) (define-fun twice",
        ),
    );
    let ours = sandbox.posicert(&["smt", "--timeout", "1", "all.smt2"]).stdout;
    let theirs = Run::of(sandbox.command("z3").args(["-t:500", "z3.smt2"])).exits(0).stdout;
    assert_eq!([&ours, &theirs].map(|answers| answers.lines().count()), [scripts.len(); 2]);
    let both =
        ours.lines().zip(theirs.lines()).zip(&scripts).filter(|((a, b), _)| ![a, b].contains(&&"unknown"));
    assert_eq!(Vec::from_iter(both.clone().filter(|((a, b), _)| a != b)), []);
    let count = |word| both.clone().filter(|((ours, _), _)| *ours == word).count();
    assert!(
        count("unsat") > 400 && count("sat") + count("unsat") > 1900,
        "{} and {}",
        count("sat"),
        count("unsat")
    );
}

#[test]
fn why3_has_true_goals_discharged_and_no_false_one() {
    let sandbox = Sandbox::new();
    let examples = include_str!("../examples/bounds.mlw");
    sandbox.write("true.mlw", examples);
    sandbox.write(
        "false.mlw",
        examples.replace("0.33", "0.32").replace("(1.0 + t)", "(2.0 + t)").replace("< width", "<= width"),
    );
    sandbox.write(
        "others.mlw",
        "use int.Int use int.ComputerDivision use map.Map
         function f int: int
         axiom grows: forall k. f k > k
         goal truncated: div (-7) 2 = -3 /\\ mod (-7) 2 = -1 /\\ div 7 (-2) = -3
         goal unknowns: forall a: int -> int, k. a[k] > 1 -> a[k] * a[k] + f k * f k > a[k]",
    );
    let stanza = include_str!("../why3/posicert.conf");
    sandbox.write("why3.conf", stanza.replace("posicert.drv", &format!("{REPOSITORY}/why3/posicert.drv")));
    let valid = |file: &str| {
        let prove = format!("why3 --extra-config why3.conf prove -P posicert -t 60 {file}");
        let run = sandbox.shell(&prove);
        (run.stdout.matches("Valid").count(), run.stdout.matches("Unknown (sat)").count(), run)
    };
    for (file, expected) in [("true.mlw", (3, 0)), ("others.mlw", (2, 0)), ("false.mlw", (0, 3))] {
        let (proved, open, run) = valid(file);
        assert_eq!((proved, open), expected, "{run:?}\n`make test` installs Why3");
    }
}
