//! A term as a straight-line program, in which each distinct subterm is one step.

use std::collections::HashMap;

use rug::Integer;

use crate::algebra::Sign;
use crate::goal::{Condition, Function, Node, Operator, Term};
use crate::work::recurse;

/// An integer of a term, and the double that is next to it.
pub struct Literal {
    pub exact: Integer,
    pub near: f64,
}

/// The operations of one kind of number. The implementer also holds the point.
pub trait Arithmetic {
    type Value;
    type Error;

    fn variable(&mut self, index: usize) -> Result<Self::Value, Self::Error>;
    fn integer(&mut self, value: &Literal) -> Self::Value;
    fn neg(&mut self, a: &Self::Value) -> Self::Value;
    fn abs(&mut self, a: &Self::Value) -> Self::Value;
    fn pow(&mut self, a: &Self::Value, exponent: u32) -> Result<Self::Value, Self::Error>;
    /// A quotient by zero is zero.
    fn apply(&mut self, operator: Operator, a: &Self::Value, b: &Self::Value) -> Self::Value;
    fn call(&mut self, function: Function, arguments: &[&Self::Value]) -> Result<Self::Value, Self::Error>;
    /// Takes the result of each step, and may adjust it or end the run.
    fn admit(&mut self, value: Self::Value) -> Result<Self::Value, Self::Error>;
}

/// An operand is the position of an earlier step.
enum Step {
    Variable(usize),
    Integer(Literal),
    Neg(usize),
    Abs(usize),
    Pow(usize, u32),
    Apply(Operator, usize, usize),
    Call(Function, Vec<usize>),
}

pub struct Tape(Vec<Step>);

impl Tape {
    pub fn new(term: &Term) -> Tape {
        let subterms = term.subterms();
        let positions: HashMap<&Term, usize> = subterms.iter().copied().zip(0..).collect();
        let step = |term: &&Term| match term.node() {
            Node::Var(index) => Step::Variable(*index),
            Node::Int(value) => Step::Integer(Literal { exact: value.clone(), near: value.to_f64() }),
            Node::Neg(a) => Step::Neg(positions[a]),
            Node::Abs(a) => Step::Abs(positions[a]),
            Node::Pow(a, exponent) => Step::Pow(positions[a], *exponent),
            Node::Apply(operator, a, b) => Step::Apply(*operator, positions[a], positions[b]),
            Node::Call(function, arguments) => {
                Step::Call(*function, arguments.iter().map(|a| positions[a]).collect())
            }
        };
        Tape(subterms.iter().map(step).collect())
    }

    pub fn steps(&self) -> usize {
        self.0.len()
    }

    pub fn run<A: Arithmetic>(&self, arithmetic: &mut A) -> Result<A::Value, A::Error> {
        let mut values: Vec<A::Value> = Vec::with_capacity(self.0.len());
        for step in &self.0 {
            let value = match step {
                Step::Variable(index) => arithmetic.variable(*index)?,
                Step::Integer(value) => arithmetic.integer(value),
                Step::Neg(a) => arithmetic.neg(&values[*a]),
                Step::Abs(a) => arithmetic.abs(&values[*a]),
                Step::Pow(a, exponent) => arithmetic.pow(&values[*a], *exponent)?,
                Step::Apply(operator, a, b) => arithmetic.apply(*operator, &values[*a], &values[*b]),
                Step::Call(function, arguments) => match arguments[..] {
                    [a] => arithmetic.call(*function, &[&values[a]])?,
                    _ => {
                        arithmetic.call(*function, &Vec::from_iter(arguments.iter().map(|a| &values[*a])))?
                    }
                },
            };
            values.push(arithmetic.admit(value)?);
        }
        Ok(values.pop().expect("a term has a step"))
    }
}

/// Whether the condition holds, given the sign of `right − left` for each comparison. As in Kleene's logic, a
/// part with no truth value does no harm where the other part decides.
pub(super) fn holds<E>(condition: &Condition, sign: &impl Fn(&Term) -> Result<Sign, E>) -> Result<bool, E> {
    let (pair, decisive) = match condition {
        Condition::Compare(order, left, right) => {
            return Ok(order.gap_signs().contains(sign(&(right - left))?));
        }
        Condition::And(pair) => (pair, false),
        Condition::Or(pair) => (pair, true),
    };
    let of = |part: usize| recurse(|| holds(&pair.parts()[part], sign));
    match of(0) {
        Ok(first) if first == decisive => Ok(decisive),
        first => match of(1) {
            Ok(second) if second == decisive => Ok(decisive),
            second => first.and(second),
        },
    }
}
