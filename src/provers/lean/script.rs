//! Writes a claim in any number of variables, and its proof by rules.

use std::collections::HashMap;
use std::fmt::Debug;

use super::proof::{Writer, checker};
use crate::certificate::Script;
use crate::goal::{Condition, Node, Quantifier, Term};
use crate::provers::data::Data;
use crate::provers::repeats::repeated_terms;
use crate::reduce::Claim;

/// A term that is written twice gets a name if it has this many symbols.
const SHARED_SYMBOLS: u64 = 4;

/// The number in the name of each such term.
type Names<'a> = HashMap<&'a Term, usize>;

pub fn claim(claim: Claim) -> String {
    let mut out = Writer::of_terms();
    out.group("⟨", "⟩", |out| {
        let quantifier = if claim.goal.quantifier == Quantifier::Forall { "all" } else { "some" };
        out.word(format_args!("{}, .{quantifier}, {},", claim.negated, claim.goal.variables.len()));
        out.formula(&claim.goal.matrix());
    });
    out.text
}

pub fn certificate(script: &Script, namespace: &str) -> String {
    let (head, arguments) = Data::of_script(script);
    let shared = repeated_terms(&arguments, SHARED_SYMBOLS);
    let (mut out, mut names) = (Writer::default(), Names::new());
    out.group("(", ")", |out| {
        for term in shared {
            out.word(format_args!("let t{} : {namespace}.Term :=", names.len()));
            self::term(out, &names, term);
            out.text += ";";
            names.insert(term, names.len());
        }
        out.word(dotted(head));
        arguments.iter().for_each(|argument| data(out, &names, argument));
    });
    out.text
}

/// `.absCases` for `AbsCases`.
fn dotted(name: &str) -> String {
    format!(".{}{}", name[..1].to_lowercase(), &name[1..])
}

/// The constructor that has the same name in Rust.
fn constructor(name: impl Debug) -> String {
    dotted(&format!("{name:?}"))
}

fn data(out: &mut Writer, names: &Names, part: &Data) {
    match part {
        Data::Natural(value) => out.word(value),
        Data::Integer(value) => out.integers(&[value]),
        Data::Integers(values) => out.coefficients(values),
        Data::Term(inner) => term(out, names, inner),
        Data::Condition(inner) => condition(out, names, inner),
        Data::Law(law) => out.word(constructor(law)),
        Data::Leaf(leaf) => out.call(dotted(checker(leaf).1), |out| out.leaf(leaf)),
        Data::Cover(cover) => out.cover(cover),
        Data::List(items) => out.list(items, |out, item| data(out, names, item)),
        Data::Node(name, arguments) if arguments.is_empty() => out.word(dotted(name)),
        Data::Node(name, arguments) => {
            out.call(dotted(name), |out| arguments.iter().for_each(|one| data(out, names, one)))
        }
    }
}

fn term(out: &mut Writer, names: &Names, whole: &Term) {
    if let Some(number) = names.get(whole) {
        return out.word(format_args!("t{number}"));
    }
    let head = match whole.node() {
        Node::Var(index) => format!(".var {index}"),
        Node::Int(value) => format!(".int {value}"),
        Node::Neg(_) => ".neg".to_owned(),
        Node::Abs(_) => ".abs".to_owned(),
        Node::Pow(..) => ".pow".to_owned(),
        Node::Apply(operator, ..) => constructor(operator),
        Node::Call(function, arguments) if arguments.len() == 1 => format!(".call {}", constructor(function)),
        Node::Call(function, _) => constructor(function),
    };
    out.call(head, |out| {
        whole.node().operands().for_each(|operand| term(out, names, operand));
        if let Node::Pow(_, exponent) = whole.node() {
            out.word(exponent);
        }
    });
}

fn condition(out: &mut Writer, names: &Names, whole: &Condition) {
    match whole {
        Condition::Compare(order, a, b) => {
            out.call(constructor(order), |out| [a, b].iter().for_each(|side| term(out, names, side)));
        }
        Condition::And(pair) | Condition::Or(pair) => {
            let head = if matches!(whole, Condition::And(_)) { ".and" } else { ".or" };
            out.call(head, |out| pair.parts().iter().for_each(|part| condition(out, names, part)));
        }
    }
}
