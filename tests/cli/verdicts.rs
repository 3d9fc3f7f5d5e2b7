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
