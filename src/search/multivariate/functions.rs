//! Turns each call of a function into a variable, and keeps what the laws say of it.

use crate::certificate::Rule;
use crate::goal::{Function, Node, Operator, Term};
use crate::reduce::{Context, Law};
use crate::search::rules::Derivation;

/// The distinct calls, each after those inside it.
pub fn calls(context: &Context) -> Vec<Term> {
    let mut found: Vec<Term> = Vec::new();
    for term in context.terms().filter(|term| term.has_function()).flat_map(Term::subterms) {
        if matches!(term.node(), Node::Call(..)) && !found.contains(term) {
            found.push(term.clone());
        }
    }
    found
}

/// Leaves a case with no function. With `tangents`, it also knows that exp u ≥ 1 + u and log u ≤ u − 1.
pub fn generalize(context: &Context, tangents: bool) -> Derivation {
    let (mut derivation, mut applied) = (Derivation::new(context), Vec::new());
    let written = calls(context);
    // The laws of a derived function bring in the functions that define it.
    loop {
        let (present, known) = (calls(&derivation.context), applied.len());
        for law in present.iter().flat_map(|call| laws(call, &written, tangents)) {
            if !applied.contains(&law) {
                derivation.apply(law.clone());
                applied.push(law);
            }
        }
        if applied.len() == known {
            derivation.apply(Rule::Generalize(present));
            return derivation;
        }
    }
}

/// Whether [`generalize`] has tangents to add.
pub fn has_tangents(context: &Context) -> bool {
    calls(context).iter().any(|call| matches!(call.node(), Node::Call(Function::Exp | Function::Log, _)))
}

/// A law that relates several calls is used only where the goal has written them.
fn laws(call: &Term, written: &[Term], tangents: bool) -> Vec<Rule> {
    use Function::*;
    let Node::Call(function, arguments) = call.node() else { return Vec::new() };
    let of_arguments = |law| Rule::Law(law, arguments.clone());
    let Some(argument) = arguments.first() else { return Vec::new() };
    let has = |functions: &[Function], part: &Term| functions.iter().any(|f| written.contains(&f.of(part)));
    let mut laws = vec![];
    match function {
        Pi => {}
        Sqrt => laws.push(of_arguments(Law::SqrtSquare)),
        Exp => {
            laws.push(of_arguments(Law::ExpPositive));
            laws.extend(tangents.then(|| of_arguments(Law::ExpAbove)));
        }
        Log if tangents || has(&[Exp], call) => laws.push(of_arguments(Law::ExpLog)),
        Log => {}
        Sin | Cos => laws.push(of_arguments(Law::Pythagoras)),
        Tan => laws.push(of_arguments(Law::TanUnfold)),
        Atan => laws.push(of_arguments(Law::AtanRange)),
        Asin => laws.push(of_arguments(Law::SinAsin)),
        Acos => laws.push(of_arguments(Law::AcosUnfold)),
        Sinh => laws.push(of_arguments(Law::SinhUnfold)),
        Cosh => laws.push(of_arguments(Law::CoshUnfold)),
        Tanh => laws.push(of_arguments(Law::TanhUnfold)),
        RealPow => laws.push(of_arguments(Law::RealPowUnfold)),
    }
    let of = |law, parts: &[&Term]| Rule::Law(law, parts.iter().copied().cloned().collect());
    let is_zero = *argument == Term::from(0);
    match (function, argument.node()) {
        (Exp, _) if is_zero => laws.push(of(Law::ExpZero, &[])),
        (Sin | Cos, _) if is_zero => laws.push(of(Law::TurnZero, &[])),
        (Exp, Node::Apply(Operator::Add, a, b)) if has(&[Exp], a) || has(&[Exp], b) => {
            laws.push(of(Law::ExpAdd, &[a, b]))
        }
        (Sin | Cos, Node::Apply(Operator::Add, a, b)) if has(&[Sin, Cos], a) || has(&[Sin, Cos], b) => {
            laws.push(of(Law::TurnAdd, &[a, b]));
        }
        (Sin | Cos, Node::Neg(a)) if has(&[Sin, Cos], a) => laws.push(of(Law::TurnNeg, &[a])),
        (Atan, Node::Neg(a)) if has(&[Atan], a) => laws.push(of(Law::AtanNeg, &[a])),
        (Log, Node::Apply(Operator::Mul, a, b)) if has(&[Log], a) || has(&[Log], b) => {
            laws.push(of(Law::LogMul, &[a, b]))
        }
        (Log, Node::Call(Exp, inner)) => laws.push(of(Law::LogExp, &[&inner[0]])),
        _ => {}
    }
    laws
}
