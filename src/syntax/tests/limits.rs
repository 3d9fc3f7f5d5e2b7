//! Each limit refuses by name, and what is just inside the limits is handled on a small stack.

use std::hash::{BuildHasher, RandomState};

use super::{read, refusal};
use crate::goal::Formula;
use crate::goal::limits::{MAX_GOAL_FILE_BYTES, MAX_NESTING, MAX_STATEMENTS};
use crate::syntax::parse;

fn assert_refused(text: &str, limit: &str) {
    let message = refusal(text);
    assert!(message.contains(limit), "expected {limit:?}, found {:?}", crate::syntax::quote(&message));
}

/// `let a0 = first`, then each `let` is `next` with `@` for the one before.
fn lets(count: usize, first: &str, next: &str) -> String {
    let line = |i: usize| format!("let a{} = {}\n", i + 1, next.replace('@', &format!("a{i}")));
    format!("let a0 = {first}\n{}a{count} > 0", (0..count).map(line).collect::<String>())
}

fn nest(depth: usize, open: &str, inner: &str, close: &str) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn degrees_and_numbers() {
    assert_refused("x^999999999 > 0", "exponent is past the limit of degree 200000");
    assert_refused("x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹ > 0", "exponent is past the limit of degree 200000");
    assert_refused("x^200001 > 0", "degree is past the limit of 200000");
    assert_refused("1/x^150000 + 1/(x^150000 + 1) > 0", "degree is past the limit of 200000");
    assert_refused("(x + 1)^100000 > 0", "expanded polynomial is past the limit");
    for number in ["((2^9999)^9999)^9999", "1e999999999", "1e-99999999999", "0x1p99999999", "3b-99999999"] {
        assert_refused(&format!("x > {number}"), "number is past the limit of 4194304 bits");
        assert_refused(&format!("x > 0 on [0, {number}]"), "number is past the limit of 4194304 bits");
        assert_refused(&format!("x^({number}) > 0"), "number is past the limit of 4194304 bits");
    }
    assert_refused(&"x > 3^2000000\n".repeat(1000), "constants is past the limit");
    for within in ["x^200000 + 2^1000000 > 0", "(x + 1)^10000 > 0"] {
        assert_eq!(read(within), within);
    }
}

#[test]
fn functions_and_variables() {
    for tower in ["exp(exp(exp(4)))", "cosh(10^9)", "pi^(pi^(pi^pi))", "2^(10^9 + 1/2)"] {
        assert_refused(&format!("x*{tower} > 0"), "number is past the limit of 4194304 bits");
        assert_refused(&format!("x > 0 on [0, {tower}]"), "number is past the limit of 4194304 bits");
    }
    assert_refused("sin(10^10000) < 1", "argument of `sin` is past the limit of 2^2048");
    assert_refused("exp(x^200001) > 0", "degree is past the limit of 200000");
    let names: Vec<_> = (0..=1000).map(|i| format!("x{i}")).collect();
    assert_refused(&format!("{} > 0", names.join(" + ")), "variables is past the limit of 1000");
    assert_refused(&format!("forall {}: 1 > 0", names.join(" ")), "variables is past the limit of 1000");
    for within in ["exp(exp(exp(2))) > sin(10^22)", "exp(exp(exp(exp(x)))) > log(0) + 1/sin(0)"] {
        assert_eq!(read(within), within);
    }
}

#[test]
fn sizes() {
    assert_refused(&" ".repeat(MAX_GOAL_FILE_BYTES + 1), "file is past the limit of 16 MiB");
    assert_refused(&"x\n".repeat(MAX_STATEMENTS + 1), "file is past the limit of 250000 statements");
    assert_refused(&"+".repeat(4_000_001), "file is past the limit of 4000000 symbols");
    assert_refused(&"x+".repeat(1_000_001), "statement is past the limit of 2000000 symbols");
    assert_refused(&lets(60, "x", "@ + @"), "statement is past the limit of 2000000 symbols");
    assert_refused(&lets(10, "1b4000000", "@ + @"), "file is past the limit of 8000000 symbols");
    assert_refused(&format!("{} > 0", "x".repeat(201)), "name is past the limit of 200 characters");
}

#[test]
fn nesting() {
    let deep = MAX_NESTING + 1;
    let texts = [
        "(".repeat(1_000_000),
        "|".repeat(1_000_000),
        "x in [(".repeat(100_000),
        nest(deep, "(", "x > 0", ")"),
        nest(deep, "-", "x > 0", ""),
        nest(deep, "not ", "x > 0", ""),
        nest(deep, "x > 0 -> ", "x > 0", ""),
        format!("min({}x) > 0", "x, ".repeat(deep)),
        lets(deep, "x", "@"),
        format!("let f(x) = {}\nf(f(x)) > 0", nest(deep / 2 + 1, "-", "x", "")),
    ];
    for text in texts {
        assert_refused(&text, "nesting is past the limit of 10000 levels");
    }
}

#[test]
fn the_deepest_goals_need_little_stack() {
    let deep = MAX_NESTING - 10;
    let texts = [
        nest(deep, "(", "x > 0", ")"),
        nest(deep, "|", "x", "|") + " > 0",
        nest(deep, "max(1, ", "x", ")") + " > 0",
        nest(deep / 2, "1 + x*(", "x", ")") + " > 0",
        nest(deep, "-", "x > 0", ""),
        nest(deep, "not ", "x > 0", ""),
        nest(deep, "x > 0 -> ", "x > 0", ""),
    ];
    let use_all = move || {
        for text in texts {
            let goals = parse(&text).unwrap();
            assert!(parse(&goals[0].to_string()).unwrap() == goals.clone());
            if let Formula::Compare(left, ..) = &goals[0].formula {
                let hasher = RandomState::new();
                assert_eq!(hasher.hash_one(left), hasher.hash_one(left.clone()));
            }
        }
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(use_all).unwrap().join().unwrap();
}

#[test]
fn a_long_sum_of_decimals_is_within_the_limits() {
    let terms: Vec<_> = (0..100_000).map(|i| format!("0.{i}3*x^{i}")).collect();
    assert_eq!(parse(&format!("{} > 0", terms.join(" + "))).unwrap().len(), 1);
}

/// A grammar that read brackets twice would take 2¹⁰⁰ steps on each of these.
#[test]
fn a_fault_deep_in_brackets_causes_no_backtracking() {
    for open in ["(", "|", "f(", "2(", "2|(", "x - (", "not (", "x in [(", "(x > 0 -> ", "min(1, "] {
        assert_refused(&nest(100, open, "x ?", ""), "found `?`");
    }
}
