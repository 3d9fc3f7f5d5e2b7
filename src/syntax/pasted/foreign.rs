//! Recognises where a text comes from, once it has been refused as a goal.

use super::Dialect;
use super::lexer::{Token, tokens};
use crate::syntax::error::Problem;
use crate::syntax::source::code;

/// A system's name, text that only it writes, and what to write instead.
const SYSTEMS: &[(&str, &[&str], &str)] = &[
    (
        "SMT-LIB",
        &["(assert", "(declare-", "(set-logic", "(set-info", "(define-fun"],
        "write infix, as in `x^2 + 1 > 0`; to show that assertions are unsatisfiable, prove `not (A and B)`",
    ),
    (
        "Isabelle",
        &["\\<", "::real", ":: real", "⋀", "shows \"", "lemma \"", ": \""],
        "drop the quotes and the types, as in `name: 0 <= x -> abs(x) = x`",
    ),
    (
        "LaTeX",
        &[
            "\\frac", "\\dfrac", "\\sqrt", "\\le", "\\ge", "\\cdot", "\\forall", "\\sin", "\\cos", "\\ln",
            "\\pi", "$",
        ],
        "write `(a)/(b)` for `\\frac{a}{b}`, `sqrt(x)` for `\\sqrt{x}`, and `<=` for `\\le`",
    ),
    (
        "HOL Light",
        &["`", " pow ", "&0", "&1", "&2", ":real."],
        "write `forall x: x^2 + 1 > -x` for `!x. x pow 2 + &1 > --x`, with no backquotes",
    ),
];

fn mentions(statement: &str, marks: &[&str]) -> bool {
    // `&&0` is a conjunction.
    statement
        .lines()
        .map(|line| code(line).replace("&&", " "))
        .any(|line| marks.iter().any(|mark| line.contains(mark)))
}

/// The statement without the prover's comments.
pub fn uncommented(statement: &str, dialect: Dialect) -> String {
    let mut end = 0;
    let spaced = |token: Token| {
        let gap = std::mem::replace(&mut end, token.span.end) < token.span.start;
        format!("{}{}", if gap { " " } else { "" }, token.text)
    };
    tokens(statement, 0, dialect).take_while(|token| token.text != ":=").map(spaced).collect()
}

/// Puts the system's name in place of the first thing that went wrong.
pub fn name_the_system(problem: Problem, statement: &str) -> Problem {
    match SYSTEMS.iter().find(|(_, marks, _)| mentions(statement, marks)) {
        Some((system, _, advice)) => {
            let message =
                format!("this looks like {system}, whose notation is not read: {}", problem.message);
            Problem::new(problem.span, message).help(*advice)
        }
        None => problem,
    }
}

/// The prover whose library a bare proposition uses.
pub fn term_dialect(statement: &str) -> Option<Dialect> {
    if mentions(statement, &["Real.", "Set.I", "Icc ", "Ioo ", "Ico ", "Ioc ", ": ℝ)", ":ℝ)"]) {
        return Some(Dialect::Lean);
    }
    mentions(statement, &["Rabs", "Rmin", "Rmax", "Rsqr", "Rpower", "%R"]).then_some(Dialect::Coq)
}

/// The prover whose type of numbers a quantifier of the statement names.
pub fn binder_dialect(statement: &str) -> Option<Dialect> {
    statement.split(':').skip(1).find_map(|after| {
        let (kind, rest) = after.trim_start().split_at(after.trim_start().find([',', ')', ' '])?);
        match kind {
            _ if !rest.trim_start().starts_with([',', ')']) => None,
            "R" => Some(Dialect::Coq),
            "ℝ" | "Real" | "ℕ" | "Nat" | "ℤ" | "Int" => Some(Dialect::Lean),
            _ => None,
        }
    })
}
