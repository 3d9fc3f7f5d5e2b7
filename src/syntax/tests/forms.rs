//! Ordinary input gives the same goal as its clean form.

use super::{assert_table, read};
use crate::syntax::{parse, parse_domain, parse_expr, parse_expr_on};

/// Each text is printed as its clean form, and is the same tree.
fn assert_same(table: &[(&str, &str)]) {
    assert_table(read, table);
    for (text, clean) in table {
        assert_eq!(parse(text).unwrap(), parse(clean).unwrap(), "{text}");
    }
}

#[test]
fn operators_of_other_systems() {
    assert_same(&[
        ("x ≤ 1 ∧ x ≥ 0 ∨ ¬ x ≠ 2", "x <= 1 and x >= 0 or not (x != 2)"),
        ("2 × x − 3 · x ÷ 4 > 0", "2*x - 3*x/4 > 0"),
        ("x > 1 → x > 0 ↔ x = x", "x > 1 -> x > 0 <-> x = x"),
        ("x² + x¹⁰ + (x + 1)³ > x⁻¹", "x^2 + x^10 + (x + 1)^3 > 1/x^1"),
        ("x**2 == 1 ==> x <> 0", "x^2 = 1 -> x != 0"),
        (r"x > 0 /\ x < 1 \/ ~ x = 2", "x > 0 and x < 1 or not (x = 2)"),
        (r"x>0/\x<1", "x > 0 and x < 1"),
        ("x > 0 && x < 1 || !(x = 2)", "x > 0 and x < 1 or not (x = 2)"),
        ("x>1=>x>0<=>x!=5", "x > 1 -> x > 0 <-> x != 5"),
        ("x<-1->x<0<->x<2", "x < -1 -> x < 0 <-> x < 2"),
        ("x ∈ [0, 1) → x < 1", "0 <= x < 1 -> x < 1"),
        ("x in (-inf, 1] or x in ]1, oo[", "x <= 1 or 1 < x"),
    ]);
}

#[test]
fn bars() {
    assert_same(&[
        ("|x| >= 0", "abs(x) >= 0"),
        ("||x| - 1| >= 0", "abs(abs(x) - 1) >= 0"),
        ("|1 - |x|| >= 0", "abs(1 - abs(x)) >= 0"),
        ("|x - |x| + 1| >= 0", "abs(x - abs(x) + 1) >= 0"),
        ("2|x||x - 1| >= |2x|^2", "2*abs(x)*abs(x - 1) >= abs(2*x)^2"),
        ("1 < |x| || |x| < 2", "1 < abs(x) or abs(x) < 2"),
        ("1<|x||||x|<2", "1 < abs(x) or abs(x) < 2"),
    ]);
}

#[test]
fn products_without_a_sign() {
    assert_same(&[
        ("3x > 2(x + 1)", "3*x > 2*(x + 1)"),
        ("(x - 1)(x + 1) < 3 x^2", "(x - 1)*(x + 1) < 3*x^2"),
        ("x(1 - x)^2 < (x + 1)x", "x*(1 - x)^2 < (x + 1)*x"),
        ("-2x/3 < (1/2)x + 0.5x", "-2*x/3 < 1/2*x + 1/2*x"),
        ("x^2(x + 1) < 2abs(x)", "x^2*(x + 1) < 2*abs(x)"),
        ("0x^2 + 0x = 0", "0*x^2 + 0*x = 0"),
    ]);
}

#[test]
fn precedence() {
    assert_same(&[
        ("-(x^2) < (-x)^2", "-x^2 < (-x)^2"),
        ("(x - 1) - 2 < x - (1 - 2)", "x - 1 - 2 < x - (1 - 2)"),
        ("(x/2)/3 < x/(2/3)", "x/2/3 < x/(2/3)"),
        ("(-x)*2 < -(x*2)", "-x*2 < -(x*2)"),
        ("x*-2 < x - -2 + +1", "x*(-2) < x - -2 + 1"),
        ("2^-3*x < 2^(-3) + x^(1 + 1) + x^2.0", "1/2^3*x < 1/2^3 + x^2 + x^2"),
        ("x/2^-3 < -2^-2", "x/(1/2^3) < -(1/2^2)"),
        ("x = 1 -> (x = 2 -> x = 3)", "x = 1 -> x = 2 -> x = 3"),
        ("((x = 1 -> x = 2)) -> x = 3", "(x = 1 -> x = 2) -> x = 3"),
        ("((not x = 1) and x = 2) or x = 3", "not (x = 1) and x = 2 or x = 3"),
        ("0 < x != 1", "0 < x and x != 1"),
        ("min(x, 1, 2) <= MAX(x, 1)", "min(min(x, 1), 2) <= max(x, 1)"),
    ]);
}

#[test]
fn numbers_are_exact() {
    assert_same(&[
        ("x > 0.1", "x > 1/10"),
        ("x > -0.50", "x > -1/2"),
        ("1e-3 < .5", "1/1000 < 1/2"),
        ("1E+3 = 1_000.", "1000 = 1000"),
        ("2.5e1 = 25.0", "25 = 25"),
        ("1e−2 = 007", "1/100 = 7"),
        ("0x1.8p-3 = 3b-4", "3/16 = 3/16"),
        ("3b-5 < 0XfF + 0x.8 + 3b1", "3/32 < 255 + 1/2 + 6"),
        ("0b0 = 0x1e", "0 = 30"),
        ("x < 18446744073709551616", "x < 18446744073709551616"),
        ("2e-3 < 2e - 3", "1/500 < 2*e - 3"),
        ("let e = 7\n2e-3 < 2e", "1/500 < 2*7"),
    ]);
}

#[test]
fn domains_and_quantifiers() {
    assert_same(&[
        ("forall x in [0, 1], x >= 0", "x >= 0 on [0, 1]"),
        ("∀ θ ∈ (0, ∞), θ > 0", "θ > 0 on (0, inf)"),
        ("∀x∈ℝ, x^2 >= 0.", "x^2 >= 0"),
        ("∀ x : ℝ, x^2 >= 0", "x^2 >= 0"),
        ("forall (t : real), t^2 >= 0;", "t^2 >= 0"),
        ("forall x. x^2 >= 0", "x^2 >= 0"),
        ("∀ x > 0, x^3 > 0", "x^3 > 0 on (0, inf)"),
        ("∃ x ≤ 0, x^2 = 2", "exists x on (-inf, 0]: x^2 = 2"),
        ("exists x: x^2 = 2 on [1; 2]", "exists x on [1, 2]: x^2 = 2"),
        ("x > 0 on ]0, 1[", "x > 0 on (0, 1)"),
        ("x > 0 on ]0; +inf[.", "x > 0 on (0, inf)"),
        ("x < 1 on [-oo,1)", "x < 1 on (-inf, 1)"),
        ("x = x on (-∞, Infinity)", "x = x"),
        ("x > 0 on (1, 1]", "x > 0 on (1, 1]"),
        ("x > 0 on [0,5]", "x > 0 on [0, 5]"),
        ("x > 0 on ((1 + 1)/2, (2))", "x > 0 on ((1 + 1)/2, 2)"),
        ("1 > 0 on R", "1 > 0"),
        ("1 > 0 on [0, 1]", "forall x on [0, 1]: 1 > 0"),
        (
            "LET a = 1\nExists x In [0, INF): NOT x < a And Abs(x) > 0 OR x = 2",
            "exists x on [0, inf): not (x < 1) and abs(x) > 0 or x = 2",
        ),
    ]);
}

#[test]
fn keywords_of_provers_are_ordinary_names() {
    for name in
        ["forall", "exists", "let", "in", "Qed", "theorem", "fun", "R", "Upper", "x'", "x₁", "_", "only", "e"]
    {
        for text in [format!("{name}: {name}^2 >= 0 on [0, 1]"), format!("{name}: exists {name}: {name} > 0")]
        {
            let goal = parse(&text).unwrap().remove(0);
            assert_eq!((goal.name(), goal.variable()), (name, Some(name)));
            assert_eq!(goal.to_string(), text);
        }
    }
    assert_same(&[
        ("forall - 1 < forall on R", "forall - 1 < forall"),
        ("∀ pi, pi = pi", "forall pi: pi = pi"),
    ]);
}

#[test]
fn let_names_unfold_without_capture() {
    assert_same(&[
        ("let a = 1 + 2\na*x > -a^2", "(1 + 2)*x > -(1 + 2)^2"),
        ("let p(x) = x^2 - x\np(p(t)) > p(-1)", "(t^2 - t)^2 - (t^2 - t) > (-1)^2 - -1"),
        ("let f(a, b) := a - b\nlet g(b, a) = f(b, a)\ng(x, 1) > 0", "x - 1 > 0"),
        ("let q = x + 1\nlet f(x) = q*x\nf(2) > 0", "(x + 1)*2 > 0"),
        ("let c = 3\nlet f(c) = c + 1\nf(x) > c", "x + 1 > 3"),
        ("let n = 3\nlet power(x, k) = x^k\npower(x, n - 1) > 2^-n on [-n, n]", "x^2 > 1/2^3 on [-3, 3]"),
        ("let pi = 3.14\npi(x + 1) > 0", "157/50*(x + 1) > 0"),
        ("let x0 = 1\nx > x0", "x > 1"),
        ("let eps = 1\nforall esp: esp > 0", "esp > 0"),
    ]);
}

#[test]
fn functions_and_their_other_spellings() {
    assert_same(&[
        ("ln(x) < Log(x) + SIN(x)", "log(x) < log(x) + sin(x)"),
        ("arctan(x) < arcsin(x) + arccos(x)", "atan(x) < asin(x) + acos(x)"),
        ("2πx < PI(x + 1) on [0, Pi/2]", "2*pi*x < pi*(x + 1) on [0, pi/2]"),
        ("√x + 2√(x + 1)^3 < √2√√x/√|x|", "sqrt(x) + 2*sqrt(x + 1)^3 < sqrt(2)*sqrt(sqrt(x))/sqrt(abs(x))"),
        ("log2(x) < 1/log10(x)", "log(x)/log(2) < 1/(log(x)/log(10))"),
        ("2*expm1(x) < log1p(x - 1) + exp2(x) + exp2(3)", "2*(exp(x) - 1) < log(1 + (x - 1)) + 2^x + 2^3"),
        ("x^0.5 < 2^-26.9 + x^-x + x^(4/2)", "x^(1/2) < 2^(-269/10) + x^(-x) + x^2"),
        ("x^{2} < |x^{x + 1}|", "x^2 < abs(x^(x + 1))"),
        ("x sin(x)^2 > 0", "x*sin(x)^2 > 0"),
        ("x > 0 on [sqrt(2)^2, 2]", "x > 0 on [sqrt(2)^2, 2]"),
    ]);
}

#[test]
fn a_let_or_a_quantifier_hides_a_function() {
    assert_same(&[
        ("let exp(x) = 1 + x\nexp(t) > 0", "1 + t > 0"),
        ("let f(sin) = sin(1 - sin)\nf(x) > sin(x)", "x*(1 - x) > sin(x)"),
        ("let e = exp(1)\ne^x > 0", "exp(1)^x > 0"),
        ("forall log: log(1 + log) > 0", "log*(1 + log) > 0"),
        ("forall pi x: pi(x) > 0", "forall pi x: pi*x > 0"),
        ("∀ e, e^e > 0", "forall e: e^e > 0"),
    ]);
}

#[test]
fn several_variables() {
    assert_same(&[
        ("forall y x: y > x", "y > x"),
        ("forall x, y: y > x", "forall x y: y > x"),
        ("∀ (x y : ℝ) (z : ℝ), x y < z", "x*y < z"),
        ("∀ x y > 0, x > y", "x > y on x in (0, inf), y in (0, inf)"),
        ("∀ x ∈ [0, 1], ∀ y ∈ [2, 3], x < y", "x < y on x in [0, 1], y in [2, 3]"),
        ("forall x in [0, 1], y in R: x < y", "x < y on x in [0, 1]"),
        (
            "x < y on y, x in [0, 1] and z in [1, 2]",
            "forall x y z: x < y on y in [0, 1], x in [0, 1], z in [1, 2]",
        ),
        ("x < y on R", "x < y"),
        ("t > 0 on t in [1, 2]", "t > 0 on [1, 2]"),
        ("∃ a b, a = b^2 on b in [0, 1]", "exists a b: a = b^2 on b in [0, 1]"),
        ("let q = u - v\nlet f(a, b) = b - a\nf(x, q) > 0", "forall x u v: u - v - x > 0"),
    ]);
}

#[test]
fn doubtful_text_keeps_its_meaning_and_gets_a_warning() {
    let warnings =
        |text: &str| crate::syntax::Reader::new().read("f", text.as_bytes()).unwrap().remove(0).warnings;
    for (text, clean, warning) in [
        ("--x = x", "-(-x) = x", "`--` is read as two minus signs"),
        ("let a = 1 --1\nx > a", "x > 1 - -1", "`--` is read as two minus signs"),
        ("x^2 + y^2 >= 2xy", "x^2 + y^2 >= 2*xy", "a product is written `x*y`"),
    ] {
        assert_eq!(read(text), clean);
        assert!(warnings(text)[0].contains(warning), "{text}");
    }
    assert_eq!(warnings("- -x1 < x - -dx"), [""; 0]);
}

#[test]
fn expressions_and_domains_alone() {
    let (expr, variable) = parse_expr(" t² − 2\r\n + t\n").unwrap();
    assert_eq!((expr.display(&["t"]).to_string(), variable), ("t^2 - 2 + t".into(), Some("t".into())));
    assert_eq!(parse_expr("7").unwrap().1, None);
    assert_eq!(
        parse_expr("x > 0").unwrap_err().message(),
        "expected an expression, found the formula `x > 0`"
    );
    assert_eq!(parse_domain("]0; 1.5]").unwrap().to_string(), "(0, 3/2]");
    assert_eq!(parse_domain("[0, x]").unwrap_err().message(), "the end `x` of the interval is not constant");
    assert_eq!(parse_expr_on("x^2 on [1, oo)").unwrap().0.2[0].1.to_string(), "[1, inf)");
    assert!(parse_expr_on("x^2").unwrap().0.2.is_empty());
}
