use crate::syntax::{ParseError, Reader};

const REALS: &str =
    "(declare-const x Real) (declare-const y Real) (declare-const n Int) (declare-const p Bool)\n";

fn read(script: &str) -> Result<Vec<String>, ParseError> {
    let goals = Reader::new().read("a b.smt2", script.as_bytes())?;
    Ok(goals.iter().map(|located| located.goal.to_string()).collect())
}

fn goal(assertion: &str) -> String {
    read(&format!("{REALS}(assert {assertion}) (check-sat)")).unwrap().remove(0)
}

#[test]
fn operators_have_the_standard_meaning() {
    for (assertion, expected) in [
        ("(< x y 2.5)", "x < y -> not (y < 5/2)"),
        ("(distinct x y 1)", "x != y and x != 1 -> not (y != 1)"),
        ("(=> p (> x 0) false)", "forall x p: not (p <= 0 or x <= 0)"),
        ("(= (- x 1 2) (/ y 2 3))", "not (x - 1 - 2 = y/2/3)"),
        ("(= (div n (- 2)) (mod n (- 2)))", "not (-floor(n/2) = n - 2*floor(n/2)) on n in Z"),
        ("(let ((x y) (y x)) (< x y))", "forall x y: not (y < x)"),
        ("(not (forall ((|a b| Real) (exp Real)) (<= |a b| exp)))", "forall a_b exp_1: not (exp_1 < a_b)"),
        ("(< (arctan x) (^ real.pi 2))", "not (atan(x) < pi^2)"),
        ("(= (/ x y) 1)", "forall x y quotient: y = 0 or quotient*y = x -> not (quotient = 1)"),
    ] {
        assert_eq!(goal(assertion), format!("a_b: {expected}"));
    }
}

#[test]
fn each_check_has_the_assertions_of_its_level() {
    let script =
        "(assert (< x 1)) (push 2) (assert (< x 2)) (check-sat) (pop 2) (check-sat-assuming (p)) (check-sat)";
    let expected = ["a_b: x < 1 -> not (x < 2)", "a_b_2: x < 1 -> not (0 < p)", "a_b_3: not (x < 1)"];
    assert_eq!(read(&format!("{REALS}{script}")).unwrap(), expected);
}

#[test]
fn what_is_not_understood_is_refused_at_its_place() {
    for (command, column, message) in [
        ("(declare-fun f (Real) Real)", 14, "`f` has arguments"),
        ("(declare-const v (_ BitVec 8))", 18, "the sort `(_ BitVec 8)`"),
        ("(assert (forall ((z Real)) (< x z)))", 10, "this `forall` is not read"),
        ("(assert (= p (exists ((z Real)) (< x z))))", 15, "this `exists` is not read"),
        ("(assert (< (erf x) 1))", 13, "`erf` is neither declared nor supported"),
        ("(assert (< (mod x 2) 1))", 12, "`mod` takes integers"),
        ("(assert (and x))", 14, "expected a Boolean"),
        ("(assert (< x 1)", 1, "not closed"),
        ("(pop 1)", 1, "more levels than were pushed"),
        ("(declare-const x Int)", 16, "already declared"),
        ("(set-logic QF_BV)", 12, "the logic `QF_BV`"),
        ("(minimize x)", 2, "the command `minimize`"),
        ("check-sat", 1, "expected `(`"),
    ] {
        let error = read(&format!("{REALS}{command}")).unwrap_err();
        assert!(
            error.message().contains(message) && (error.line(), error.column()) == (2, column),
            "{command}: {error}"
        );
    }
}

#[test]
fn line_ends_and_a_byte_order_mark_change_nothing() {
    let script =
        format!("; a comment (\n{REALS}(set-info :source |two\nlines|)\n(assert (< x\n y))\n(check-sat)\n");
    assert_eq!(read(&format!("\u{feff}{}", script.replace('\n', "\r\n"))).unwrap(), read(&script).unwrap());
}

#[test]
fn shared_terms_stay_shared() {
    for (start, step, end) in [("x", "(+ a a)", "(< a 0)"), ("p", "(or (and a (< x 1)) (not a))", "a")] {
        let size = |count: usize| {
            goal(&format!(
                "(let ((a {start})) {}{end}{})",
                format!("(let ((a {step})) ").repeat(count),
                ")".repeat(count)
            ))
            .len()
        };
        assert!(size(1000) < 3 * size(500), "{step}");
    }
}

#[test]
fn input_past_a_limit_is_refused() {
    let doubled = String::from_iter(
        (1..80)
            .map(|k| format!("(define-fun f{k} ((a Real)) Real (+ (f{0} (+ a 1)) (f{0} (* a 2))))", k - 1)),
    );
    for script in [
        "(".repeat(1 << 20),
        format!("(define-fun f0 ((a Real)) Real a){doubled}"),
        "(push 99999999999)".into(),
    ] {
        assert!(read(&script).unwrap_err().message().contains("past the limit"));
    }
}
