//! Writes a claim in any number of variables, and its proof.

use std::collections::HashMap;
use std::fmt::Debug;

use super::plan::Plan;
use super::proof::{Writer, checker};
use crate::algebra::Sign;
use crate::certificate::{Identity, Script, Step, Univariate, named_terms, terms_to_name};
use crate::goal::{Condition, Node, Quantifier, Term};
use crate::provers::data::Data;
use crate::provers::sorted;
use crate::reduce::Claim;
use crate::work::recurse;

/// A term that is written twice gets a name if it has this many symbols.
const SHARED_SYMBOLS: u64 = 4;

/// Lean keeps a kilobyte for each byte of the declaration that it reads. So where the terms have more symbols than
/// this, each that is long or saves so many symbols is a definition of its own.
const MOST_SYMBOLS: u64 = 8000;
const LONG_SYMBOLS: u64 = 400;
const SAVED_SYMBOLS: u64 = 24;

/// The deepest that steps of an identity are nested in one line of its program.
const DEEPEST_STEP: usize = 32;

type Names<'a> = HashMap<&'a Term, String>;

pub fn claim(claim: Claim) -> String {
    let mut out = Writer::of_terms();
    out.group("⟨", "⟩", |out| {
        let quantifier = if claim.goal.quantifier == Quantifier::Forall { "all" } else { "some" };
        if claim.goal.has_integers() {
            let constructor = |name: &str| dotted(name.rsplit('.').next().unwrap_or(name));
            let sorted = sorted::Claim { goal: claim.goal, constructor, has_unequal: true };
            let (sorts, formula) = (sorted.sorts().join(", "), sorted.formula(&claim.goal.body()));
            return out.word(format_args!("{}, .{quantifier}, [{sorts}], {formula}", claim.negated));
        }
        out.word(format_args!("{}, .{quantifier}, {},", claim.negated, claim.goal.variables.len()));
        out.formula(&claim.goal.matrix());
    });
    out.text
}

/// The definitions that go before the theorem of this name, and the script.
pub fn certificate(script: &Script, plan: &Plan, theorem: &str, namespace: &str) -> (Vec<String>, String) {
    let ((head, arguments), terms) = (plan.data(script), script.terms());
    let is_long = terms.iter().map(Term::size).sum::<u64>() > MOST_SYMBOLS;
    let named = match is_long {
        true => terms_to_name(&terms, |uses, symbols| {
            symbols >= LONG_SYMBOLS || (uses - 1) * symbols >= SAVED_SYMBOLS
        }),
        false => named_terms(&terms, SHARED_SYMBOLS),
    };
    let (mut out, mut names, mut definitions) = (Writer::default(), Names::new(), Vec::new());
    out.group("(", ")", |out| {
        for (number, one) in named.into_iter().enumerate() {
            let name = if is_long { format!("«{theorem}.{number}»") } else { format!("t{number}") };
            let mut value = Writer::default();
            term(&mut value, &names, one);
            let definition = format!("{name} : {namespace}.Term := {}", value.text);
            match is_long {
                true => definitions.push(format!("private noncomputable def {definition}")),
                false => out.word(format_args!("let {definition};")),
            }
            names.insert(one, name);
        }
        out.word(dotted(head));
        arguments.iter().for_each(|argument| data(out, &names, argument));
    });
    (definitions, out.text)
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
    let all = |out: &mut Writer, parts: &[Data]| parts.iter().for_each(|one| data(out, names, one));
    match part {
        Data::Natural(value) => out.word(value),
        Data::Integer(value) => out.integers(&[value]),
        Data::Integers(values) => out.coefficients(values),
        Data::Term(inner) => term(out, names, inner),
        Data::Condition(inner) => condition(out, names, inner),
        Data::Law(law) => out.word(dotted(&law.name())),
        Data::Leaf(leaf) => out.call(dotted(checker(leaf).1), |out| leaf_arguments(out, leaf)),
        Data::Rational(value) => out.word(format_args!("⟨{}, {}⟩", value.numer(), value.denom())),
        Data::Poly(poly) => out.coefficients(poly.coeffs()),
        Data::Sign(sign) => out.word(constructor(sign)),
        Data::Tuple(_, parts) => match &parts[..] {
            [Data::Natural(a), Data::Natural(b)] => out.word(format_args!("({a}, {b})")),
            _ => out.call(".mk", |out| all(out, parts)),
        },
        Data::List(items) => out.list(items, |out, item| data(out, names, item)),
        Data::Node(name, arguments) => match (*name, &arguments[..]) {
            ("Unused", _) => out.word(".none"),
            ("Product", [Data::Rational(scale), powers]) => out.group(".some ⟨", "⟩", |out| {
                out.word(format_args!("{}, {},", scale.numer(), scale.denom()));
                data(out, names, powers);
            }),
            ("Signed", [Data::Natural(factor), Data::Sign(sign), rest @ ..]) => {
                out.call(format_args!(".signed {factor} {}", *sign == Sign::Positive), |out| all(out, rest))
            }
            ("Halve", halves) => out.call(".divide 1 2", |out| all(out, halves)),
            ("Divide", [Data::Rational(at), parts @ ..]) => out.call(".divide", |out| {
                out.integers(&[at.numer(), at.denom()]);
                all(out, parts);
            }),
            ("Given" | "Atom", _) => out.group(&dotted(name), "", |out| all(out, arguments)),
            (_, []) => out.word(dotted(name)),
            _ => out.call(dotted(name), |out| all(out, arguments)),
        },
    }
}

/// The arguments of the checker of a leaf in one variable that follow the claim.
pub fn leaf(leaf: &Univariate) -> String {
    let mut out = Writer::default();
    leaf_arguments(&mut out, leaf);
    out.text
}

fn leaf_arguments(out: &mut Writer, leaf: &Univariate) {
    match leaf {
        Univariate::Identity(identity) => data(out, &Names::new(), &program(identity)),
        Univariate::Point(at) => out.integers(&[at.numer(), at.denom()]),
        Univariate::Evident | Univariate::Cells(_) | Univariate::Root { .. } => {
            Data::of_leaf(leaf).1.iter().for_each(|part| data(out, &Names::new(), part))
        }
    }
}

/// The lines of an identity's program.
fn program(identity: &Identity) -> Data<'_> {
    /// The step with this index, as part of the line `current`.
    fn step<'a>(steps: &'a [Step], lines: &[Option<usize>], index: usize, current: usize) -> Data<'a> {
        Data::step(&steps[index], |operand| match lines[operand] {
            Some(line) => Data::Node("Earlier", vec![Data::Natural(current - line - 1)]),
            None => recurse(|| step(steps, lines, operand, current)),
        })
    }
    let lines = line_numbers(identity);
    Data::List(
        lines
            .iter()
            .enumerate()
            .filter_map(|(index, line)| Some(step(&identity.steps, &lines, index, (*line)?)))
            .collect(),
    )
}

/// The line of each step that gets one. The others stand where they are used, which saves the kernel
/// a walk down the list of earlier lines.
fn line_numbers(identity: &Identity) -> Vec<Option<usize>> {
    let (steps, uses) = (&identity.steps, identity.uses());
    let (mut depths, mut lines, mut next) = (Vec::<usize>::new(), Vec::new(), 0..);
    for (index, step) in steps.iter().enumerate() {
        let depth = 1 + step.operands().map(|operand| depths[operand]).max().unwrap_or(0);
        let is_shared = uses[index] > 1 && !matches!(step, Step::Fact(_));
        let has_line = is_shared || depth >= DEEPEST_STEP || index + 1 == steps.len();
        depths.push(if has_line { 0 } else { depth });
        lines.push(if has_line { next.next() } else { None });
    }
    lines
}

fn term(out: &mut Writer, names: &Names, whole: &Term) {
    if let Some(name) = names.get(whole) {
        return out.word(name);
    }
    let head = match whole.node() {
        Node::Var(index) => format!(".var {index}"),
        Node::Int(value) => format!(".int {value}"),
        Node::Neg(_) => ".neg".to_owned(),
        Node::Abs(_) => ".abs".to_owned(),
        Node::Pow(..) => ".pow".to_owned(),
        Node::Apply(operator, ..) => constructor(operator),
        Node::Call(function, arguments) if arguments.len() == 1 && !function.is_of_integers() => {
            format!(".call {}", constructor(function))
        }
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
