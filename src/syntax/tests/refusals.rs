//! What is ambiguous, unsupported or malformed is refused at its place.

use super::{assert_table, refusal};
use crate::syntax::parse;

#[test]
fn an_ambiguity_gets_both_readings() {
    assert_table(
        refusal,
        &[
            ("1/2x > 0", "1:1: `1/2x` is ambiguous: write `(1/2)*x` or `1/(2*x)`"),
            (
                "0 < 1 + 3*x/2 (x + 1)",
                "1:9: `3*x/2 (x + 1)` is ambiguous: write `(3*x/2)*(x + 1)` or `3*x/(2*(x + 1))`",
            ),
            (
                "1/(x - 1)(x + 1) > 0",
                "1:1: `1/(x - 1)(x + 1)` is ambiguous: write `(1/(x - 1))*(x + 1)` or `1/((x - 1)*(x + 1))`",
            ),
            ("x^2^3 > 0", "1:1: `x^2^3` is ambiguous: write `(x^2)^3` or `x^(2^3)`"),
            ("x**-2**3 > 0", "1:1: `x**-2**3` is ambiguous: write `(x^-2)^3` or `x^(-2^3)`"),
            ("x²^3 > 0", "1:1: `x²^3` is ambiguous: write `(x^2)^3` or `x^(2^3)`"),
            ("x > 0,5", "1:5: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("(1,25)*x > 0", "1:2: `1,25` is ambiguous: write `1.25` or `1, 25`"),
            ("x < 1,000", "1:5: `1,000` is ambiguous: write `1.000` or `1000`"),
            ("x > 0 on [0,5, 1]", "1:11: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("x > 0 on [0,5; 1]", "1:11: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("x > 0 on [0; 1,5]", "1:14: `1,5` is ambiguous: write `1.5` or `1, 5`"),
            ("min(x, 0,5) < 1", "1:8: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("abs(x - 0,5) < 1", "1:9: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("forall x > 0,5*x > 0", "1:12: `0,5` is ambiguous: write `0.5` or `0, 5`"),
            ("b^2 + 3b-5 > 0", "1:7: `3b-5` is ambiguous: write `3*2^-5` or `3*b-5`"),
            ("a + b + 3b-5 > 0", "1:9: `3b-5` is ambiguous: write `3*2^-5` or `3*b-5`"),
            ("x > 9.9b-1", "1:5: `9.9b-1` is ambiguous: write `9.9*2^-1` or `9.9e-1`"),
            ("√2x > 0", "1:1: `√2x` is ambiguous: write `sqrt(2)*x` or `sqrt(2*x)`"),
            ("√x² > 0", "1:1: `√x²` is ambiguous: write `sqrt(x)^2` or `sqrt(x^2)`"),
            ("x > 0b101", "1:5: `0b101` is ambiguous: write `5` or `0*2^101`"),
            (
                "1 != x != 2",
                "1:1: `1 != x != 2` is ambiguous: write `1 != x and x != 2` or `1 != x and x != 2 and 1 != 2`",
            ),
            (
                "x=1 <-> x=2 <-> x=3",
                "1:1: `x=1 <-> x=2 <-> x=3` is ambiguous: write `(x=1 <-> x=2) <-> x=3` or `(x=1 <-> x=2) and (x=2 <-> x=3)`",
            ),
            (
                "x > 0 -- 1",
                "1:7: `--` is ambiguous: write `#` to start a comment or `- -` to subtract a negation",
            ),
            (
                "let p = x^2\np(2) > 0",
                "2:1: `p(...)` is ambiguous: write `p*(...)` for a product, or define `let p(x) = ...` to substitute",
            ),
        ],
    );
}

#[test]
fn what_is_not_supported_is_named() {
    let table = [
        ("erf(x) < 1", "1:1: `erf` is not supported"),
        ("x < erf x", "1:5: `erf` is not supported"),
        ("f(2) > 0", "1:1: the function `f` is not defined"),
    ];
    assert_table(refusal, &table);
    for (text, _) in table {
        assert!(
            parse(text).unwrap_err().to_string().contains("abs, min, max, floor, ceil, mod, pi, sqrt"),
            "{text}"
        );
    }
}

#[test]
fn a_stray_name_never_becomes_the_variable() {
    assert_table(
        refusal,
        &[
            ("exists x: t > 0", "1:11: `t` is not among the variables of the quantifier"),
            ("forall x x: x > 0", "1:10: the variable `x` is repeated"),
            ("forall x, exists y, x < y", "1:11: a goal cannot mix `forall` and `exists`"),
            ("cos x < 1", "1:1: `cos` takes 1 argument, in round brackets"),
            ("sin^2(x) < 1", "1:1: `sin` takes 1 argument, in round brackets"),
            ("log(x, 2) < 1", "1:1: `log` takes 1 argument, not 2"),
            ("e^x > 0", "1:1: `e` is an ordinary name: write `exp(x)` for the exponential"),
            ("1 > e^(-1/2)", "1:5: `e` is an ordinary name: write `exp(-1/2)` for the exponential"),
            (
                "forall log: ln(log) > 0",
                "1:8: `log` is both a variable and a function here: rename the variable",
            ),
            ("let pi = 3\nPi > 0", "2:1: `Pi` is not defined here"),
            ("let eps = 1\nx^2 < esp", "2:7: `esp` is not defined: did you mean `eps`?"),
            ("let eps = 1\nEps > 0", "2:1: `Eps` is not defined: did you mean `eps`?"),
            ("let epsilon = 1\nepslion > 0", "2:1: `epslion` is not defined: did you mean `epsilon`?"),
            ("let p(x) = x\nP(x) > 0", "2:1: `P` is not defined: did you mean `p`?"),
            ("a > 0\nlet a = 1", "1:1: `a` is used before it is defined"),
            ("let a = a + 1", "1:9: `a` is used before it is defined"),
            ("let f(x) = f(x)", "1:12: the function `f` is not defined"),
            ("let a = 1\nlet a = 2", "2:5: `a` is already defined"),
            ("let x = 1\nforall x: x > 0", "2:8: `x` is a `let` name, so it cannot be a variable"),
            ("let f(a, a) = a", "1:10: the parameter `a` is repeated"),
            ("let abs(x) = x", "1:5: `abs` is a built-in function: choose another name"),
            ("let p(x) = x\np > 0", "2:1: `p` takes 1 argument, in round brackets"),
            ("let p(x) = x\np(x, 1) > 0", "2:1: `p` takes 1 argument, not 2"),
            ("max(x) > 0", "1:1: `max` takes 2 or more arguments, not 1"),
            ("a: x > 0\na: x > 1", "2:1: the name `a` is repeated: it is first used at <input>:1"),
            ("goal_2: x > 0\nx > 1", "2:1: the name `goal_2` is repeated: it is first used at <input>:1"),
        ],
    );
}

#[test]
fn domains() {
    assert_table(
        refusal,
        &[
            ("x > 0 on [1, 1/2]", "1:10: the ends of the interval are in the wrong order"),
            ("x > 0 on [inf, 0]", "1:11: the ends of the interval are in the wrong order"),
            ("x > 0 on [0, -inf)", "1:14: the ends of the interval are in the wrong order"),
            ("x > 0 on [0, x - x]", "1:14: the end `x - x` of the interval is not constant"),
            ("exists x on R: x > 0 on [0, 1]", "1:25: this goal already has a domain"),
            ("x > 0 on [pi, 3]", "1:10: the ends of the interval are in the wrong order"),
            ("x > y on x in [0, y]", "1:19: the end `y` of the interval is not constant"),
            ("x > y on x in [0, 1], x in R", "1:28: `x` already has a domain"),
            (
                "x > y on [0, 1]",
                "1:10: this goal has several variables, so each interval must name one: \
                 write `on x in [a, b], y in [c, d]`",
            ),
            ("x > 0 in [0, 1]", "1:7: expected `on` before the domain of a goal"),
            ("x > 0 on Q", "1:10: expected an interval such as `[0, 1]`, or `R`, `Z` or `N`, found `Q`"),
            ("x > 0 on [0, 1", "1:15: expected an operator, `]` or `)`, found the end of the statement"),
            ("x > 0 on [0]", "1:12: expected an operator or `,`, found `]`"),
        ],
    );
}

#[test]
fn malformed_text_gets_what_was_expected() {
    assert_table(
        refusal,
        &[
            ("x >", "1:4: expected an expression, found the end of the statement"),
            ("a:", "1:3: expected an expression, found the end of the statement"),
            ("(x + 1 > 0", "1:11: expected an operator or `)`, found the end of the statement"),
            ("|x > 0", "1:4: expected an operator or `|`, found `>`"),
            ("x > 0)", "1:6: expected an operator, `on` or the end of the statement, found `)`"),
            ("x < inf", "1:5: expected an expression, found `inf`"),
            ("∛x > 0", "1:1: expected an expression, found `∛` (U+221B)"),
            ("exists x + 1 > 0", "1:10: expected `:`, `on` or a name, found `+`"),
            ("let a 1", "1:7: expected `=`, found `1`"),
            ("x + 1", "1:1: expected a comparison, found the expression `x + 1`"),
            ("x => 0", "1:1: expected a comparison, found the expression `x`"),
            ("(x > 0) + 1 > 0", "1:1: expected an expression, found the formula `(x > 0)`"),
            ("x < 1 000", "1:7: expected an operator before `000`"),
            ("x < 1.2.3", "1:8: expected an operator before `.3`"),
            ("x > 0\n  x < 1", "2:3: expected an operator before `x`"),
            ("x > 0\non [0, 1]", "2:1: expected an expression, found `on`"),
        ],
    );
}
