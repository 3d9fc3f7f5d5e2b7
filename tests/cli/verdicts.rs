//! What is said beside a verdict: causes, points, digits and remarks.

use crate::SLOW_GOAL;
use crate::common::Sandbox;

#[test]
fn the_report_gives_the_cause_of_an_unknown_goal() {
    let sandbox = Sandbox::new();
    for (goal, option, cause) in
        [(SLOW_GOAL, "--timeout=0.01", "timeout"), ("exists x: x > 0", "--method=sos", "method")]
    {
        sandbox.posicert(&["prove", "-e", goal, option, "--report", "r"]).exits(3);
        assert_eq!(sandbox.column("r", "cause"), [cause]);
    }
}

#[test]
fn a_set_or_a_point_that_rests_on_a_zero_divisor_says_so() {
    for (goal, code, remark) in [
        ("exists x: abs(1/x) < 1", 0, "x = 0, which counts only because a division by zero gives 0"),
        ("exists x: abs(1/(x - 5)) < 1", 0, "the divisor `x - 5` is zero at x = 5"),
        ("1/(x - 5) >= 0", 1, "the divisor `x - 5` is zero at x = 5"),
    ] {
        Sandbox::new().posicert(&["explain", "-e", goal]).exits(code).prints(remark);
    }
}

#[test]
fn decimals_tell_close_numbers_apart() {
    let run = |arguments: &[&str]| Sandbox::new().posicert(arguments);
    run(&["roots", "x^2 - 1e-20"]).exits(0).prints("-0.000000000100 ").prints(" 0.000000000100 ");
    run(&["roots", "x^2 - 1e-20", "--digits", "2"]).exits(0).prints("-0.00 ");
    run(&["signs", "x^2 - 2", "x - 1.4142136"]).exits(0).prints("1.414213562373 ").prints("1.414213600000 ");
    run(&["prove", "-e", "x^2 != 2 and x^2 != 2 + 1e-8 on [0, 2]"])
        .exits(1)
        .prints("at x ≈ 1.41421356237 and at x ≈ 1.41421356591")
        .prints("they differ by ≈1.00000e-8");
}

#[test]
fn a_polynomial_may_be_an_equation_or_a_list() {
    let sandbox = Sandbox::new();
    let expected = sandbox.posicert(&["roots", "x^2 - 2"]).exits(0).stdout;
    for arguments in [
        &["x^2 - 2 = 0"][..],
        &["x^{2} = 2"],
        &["[1, 0, -2]", "--coefficients", "descending"],
        &["-2, 0, 1.0", "--coefficients", "ascending"],
    ] {
        assert_eq!(sandbox.posicert(&[&["roots"], arguments].concat()).exits(0).stdout, expected);
    }
    let list = sandbox.posicert(&["roots", "[1, 0, -2]"]).exits(2);
    list.says("ambiguous").says("--coefficients descending").says("--coefficients ascending");
    sandbox
        .posicert(&["roots", "[1, x]", "--coefficients", "ascending"])
        .exits(2)
        .says("1:5: a coefficient must be");
}

#[test]
fn roots_and_signs_name_what_they_cannot_take() {
    for command in ["roots", "signs"] {
        let run = |arguments: &[&str]| Sandbox::new().posicert(&[&[command], arguments].concat()).exits(2);
        run(&["x - sin(x)"]).says("holds `sin(x)`");
        run(&["x*y"]).says("`y` is a second variable");
        run(&["x", "--on", "[0, pi]"]).says("rational ends");
        run(&["x > 0"]).says("found the formula");
    }
}

#[test]
fn bound_takes_its_domain_as_an_option() {
    let run = Sandbox::new().posicert(&["bound", "x^3 - x", "--on", "[0, 1]"]).exits(0);
    run.prints("-0.384901 <= x^3 - x <= 0 on [0, 1]");
}

#[test]
fn a_warning_has_its_place() {
    Sandbox::new().posicert(&["prove", "-e", "1 > 0", "-e", "--x = x"]).exits(0).says("-e:2: warning: `--`");
}

#[test]
fn a_counterexample_is_short_or_has_decimals_and_polynomials() {
    for (goal, point) in [
        ("y*s >= 10 -> s < y*s + 1", "y = 1/2, s = 20\n"),
        ("not (a^2 = 2 and c^2 = a)", "a ≈ 1.41421 (a root of a^2 - 2), c ≈ "),
        ("not (a^2 = 2 and c^2 = a)", "1.18921 (a root of c^4 - 2)"),
        ("a*a = 2 and b*b = 3 -> not (b > a)", "b ≈ 1.73205 (a root of b^2 - 3)"),
        ("a^3 = 2 and b^2 = 3 + a and c^2 = 5 -> a + b + c < 5", "c ≈ 2.23607 (a root of c^2 - 5)"),
    ] {
        Sandbox::new().posicert(&["prove", "-e", goal]).exits(1).prints(point);
    }
}

#[test]
fn a_tiny_gap_is_not_called_zero() {
    let prove = |goal| Sandbox::new().posicert(&["prove", "-e", goal]);
    prove("exp(10^-300) > 1 + 10^-300").exits(0);
    prove("exp(10^-300) <= 1 + 10^-300").exits(1);
    prove("4*atan(1/5) - atan(1/239) >= pi/4").exits(3).prints("agree in all the digits that were computed");
}

#[test]
fn a_list_of_places_says_that_there_are_more() {
    let bound = |function| Sandbox::new().posicert(&["bound", function]).exits(0);
    bound("cos(x) on [0, 100]").prints("at x = pi and in more places").prints("2*pi and in more places");
    assert!(!bound("cos(x) on [0, 7]").stdout.contains("more"));
}

#[test]
fn a_pole_is_no_root() {
    let roots = |expression| Sandbox::new().posicert(&["roots", expression]).exits(0);
    roots("1/x - 2").prints("= 1/2");
    assert_eq!(roots("(x^2 - 1)/(x - 1)").stdout, roots("x + 1").stdout);
    roots("1/(1/x)").prints("no real root");
}

#[test]
fn the_functions_of_c_are_read_or_named() {
    let prove = |goal| Sandbox::new().posicert(&["prove", "-e", goal]);
    prove("fma(x, x, 1) > pow(x, 2)").exits(0).prints("x*x + 1 > x^2");
    prove("sum(x, 2) > 0").exits(2).says("the function `sum` is not defined");
}

#[test]
fn one_theorem_that_is_not_read_stops_no_other() {
    let text =
        "theorem a (f : ℝ → ℝ) : f 0 = 0 := sorry\ntheorem b : 1 < 2 := sorry\ntheorem c : g 1 > 0 := sorry";
    let sandbox = Sandbox::new();
    sandbox
        .posicert(&["prove", "-e", text, "-o", "A.v"])
        .exits(2)
        .says("-e:1:")
        .says("-e:3:")
        .says("--keep-going");
    assert!(sandbox.list(".").is_empty());
    sandbox.posicert(&["prove", "-e", text, "-o", "A.v", "--keep-going"]).exits(2);
    assert!(sandbox.read("A.v").contains("Theorem b"));
}
