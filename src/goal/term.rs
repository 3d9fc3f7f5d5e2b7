//! Expressions as the rules see them: binary trees like the provers', whose parts are shared.
//!
//! An [`Expr`] is what the author wrote, and serves the leaves in one variable. Rules copy, compare and
//! replace subterms all the time, so a [`Term`] is cheap to clone and knows its hash.

use std::collections::HashMap;
use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash, Hasher};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use rug::{Integer, Rational};

use super::{Expr, Function, Nature, Op};
use crate::work::{recurse, spend};

#[derive(Clone, Eq)]
pub struct Term(Arc<Shared>);

#[derive(PartialEq, Eq)]
struct Shared {
    hash: u64,
    size: u64,
    variables: usize,
    has_function: bool,
    has_integers: bool,
    node: Node,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Var(usize),
    /// Never negative.
    Int(Integer),
    Neg(Term),
    Abs(Term),
    Pow(Term, u32),
    Apply(Operator, Term, Term),
    /// With as many arguments as the function's arity.
    Call(Function, Vec<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Min,
    Max,
}

impl Node {
    /// From left to right.
    pub fn operands(&self) -> impl DoubleEndedIterator<Item = &Term> {
        let (first, rest): (Option<&Term>, &[Term]) = match self {
            Node::Var(_) | Node::Int(_) => (None, &[]),
            Node::Neg(a) | Node::Abs(a) | Node::Pow(a, _) => (Some(a), &[]),
            Node::Apply(_, a, b) => (Some(a), std::slice::from_ref(b)),
            Node::Call(_, arguments) => (None, arguments),
        };
        first.into_iter().chain(rest)
    }
}

impl Term {
    pub fn new(node: Node) -> Term {
        spend(32);
        let own = if let Node::Var(index) = node { index.saturating_add(1) } else { 0 };
        Term(Arc::new(Shared {
            hash: BuildHasherDefault::<DefaultHasher>::new().hash_one(&node),
            size: node.operands().map(Term::size).fold(1, u64::saturating_add),
            variables: node.operands().map(Term::variables).fold(own, usize::max),
            has_function: matches!(node, Node::Call(..)) || node.operands().any(Term::has_function),
            has_integers: matches!(node, Node::Call(function, _) if function.is_of_integers())
                || node.operands().any(Term::has_integers),
            node,
        }))
    }

    pub fn var(index: usize) -> Term {
        Term::new(Node::Var(index))
    }

    pub fn pi() -> Term {
        Term::call(Function::Pi, Vec::new())
    }

    pub fn call(function: Function, arguments: Vec<Term>) -> Term {
        match function.row().nature {
            Nature::Notation(meaning) => meaning(&arguments),
            _ => Term::new(Node::Call(function, arguments)),
        }
    }

    pub fn floor(&self) -> Term {
        Function::Floor.of(self)
    }

    pub fn apply(operator: Operator, left: impl Into<Term>, right: impl Into<Term>) -> Term {
        Term::new(Node::Apply(operator, left.into(), right.into()))
    }

    pub fn pow(&self, exponent: u32) -> Term {
        Term::new(Node::Pow(self.clone(), exponent))
    }

    pub fn abs(&self) -> Term {
        Term::new(Node::Abs(self.clone()))
    }

    pub fn node(&self) -> &Node {
        &self.0.node
    }

    /// Its nodes, with a shared part counted each time: what a prover walks.
    pub fn size(&self) -> u64 {
        self.0.size
    }

    /// One more than the highest index of a variable in it; 0 for a constant.
    pub fn variables(&self) -> usize {
        self.0.variables
    }

    pub fn has_function(&self) -> bool {
        self.0.has_function
    }

    /// Whether it has a floor or a natural power.
    pub fn has_integers(&self) -> bool {
        self.0.has_integers
    }

    pub fn is_variable(&self, index: usize) -> bool {
        *self.node() == Node::Var(index)
    }

    /// Each distinct subterm once, itself included, and each after its operands.
    pub fn subterms(&self) -> Vec<&Term> {
        let (mut seen, mut found, mut pending) =
            (std::collections::HashSet::new(), Vec::new(), vec![(self, false)]);
        while let Some((term, is_visited)) = pending.pop() {
            spend(16);
            if is_visited {
                found.push(term);
            } else if seen.insert(term) {
                pending.push((term, true));
                pending.extend(term.node().operands().rev().map(|operand| (operand, false)));
            }
        }
        found
    }

    /// The function and the first argument of a call that has one.
    pub fn as_call(&self) -> Option<(Function, &Term)> {
        let Node::Call(function, arguments) = self.node() else { return None };
        Some((*function, arguments.first()?))
    }

    /// The index of a term that is a variable.
    pub fn as_variable(&self) -> Option<usize> {
        if let Node::Var(index) = self.node() { Some(*index) } else { None }
    }

    pub fn contains(&self, part: &Term) -> bool {
        self.subterms().contains(&part)
    }

    /// The same node over other operands.
    pub fn map_operands(&self, mut change: impl FnMut(&Term) -> Term) -> Term {
        let node = recurse(|| match self.node() {
            Node::Var(_) | Node::Int(_) => None,
            Node::Neg(a) => Some(Node::Neg(change(a))),
            Node::Abs(a) => Some(Node::Abs(change(a))),
            Node::Pow(a, exponent) => Some(Node::Pow(change(a), *exponent)),
            Node::Apply(operator, a, b) => Some(Node::Apply(*operator, change(a), change(b))),
            Node::Call(function, arguments) => {
                Some(Node::Call(*function, arguments.iter().map(change).collect()))
            }
        });
        let is_same =
            |node: &Node| node.operands().zip(self.node().operands()).all(|(a, b)| Arc::ptr_eq(&a.0, &b.0));
        node.filter(|node| !is_same(node)).map_or_else(|| self.clone(), Term::new)
    }

    /// Replaces the outermost subterms for which `change` has a replacement, and does not look into that.
    pub fn replace(&self, change: &impl Fn(&Term) -> Option<Term>) -> Term {
        fn walk(
            term: &Term,
            change: &impl Fn(&Term) -> Option<Term>,
            done: &mut HashMap<Term, Term>,
        ) -> Term {
            spend(16);
            if let Some(known) = done.get(term) {
                return known.clone();
            }
            let result =
                change(term).unwrap_or_else(|| term.map_operands(|operand| walk(operand, change, done)));
            done.insert(term.clone(), result.clone());
            result
        }
        walk(self, change, &mut HashMap::new())
    }

    /// Puts `values[i]` for variable i. Later variables stay.
    pub fn substitute(&self, values: &[Term]) -> Term {
        self.replace(&|term| {
            if let Node::Var(index) = term.node() { values.get(*index).cloned() } else { None }
        })
    }

    pub fn to_expr(&self) -> Expr {
        spend(8);
        let boxed = |term: &Term| Box::new(recurse(|| term.to_expr()));
        let chain = |a: &Term, op: Op, b: &Term| {
            let (mut left, right) = (boxed(a), *boxed(b));
            match &mut *left {
                Expr::Chain(_, links) if links[0].0.is_additive() == op.is_additive() => {
                    links.push((op, right))
                }
                _ => return Expr::Chain(left, vec![(op, right)]),
            }
            *left
        };
        match self.node() {
            Node::Var(index) => Expr::Var(*index),
            Node::Int(value) => Expr::Int(value.clone()),
            Node::Neg(a) => Expr::Neg(boxed(a)),
            Node::Abs(a) => Expr::Abs(boxed(a)),
            Node::Pow(a, exponent) => Expr::Pow(boxed(a), *exponent),
            Node::Apply(Operator::Add, a, b) => chain(a, Op::Add, b),
            Node::Apply(Operator::Sub, a, b) => chain(a, Op::Sub, b),
            Node::Apply(Operator::Mul, a, b) => chain(a, Op::Mul, b),
            Node::Apply(Operator::Div, a, b) => chain(a, Op::Div, b),
            Node::Apply(Operator::Min, a, b) => Expr::Min(boxed(a), boxed(b)),
            Node::Apply(Operator::Max, a, b) => Expr::Max(boxed(a), boxed(b)),
            Node::Call(function, arguments) => {
                Expr::Call(*function, arguments.iter().map(|a| *boxed(a)).collect())
            }
        }
    }
}

impl From<&Expr> for Term {
    fn from(expr: &Expr) -> Term {
        recurse(|| match expr {
            Expr::Var(index) => Term::var(*index),
            Expr::Int(value) => Term::from(value.clone()),
            Expr::Neg(a) => -Term::from(&**a),
            Expr::Abs(a) => Term::from(&**a).abs(),
            Expr::Pow(a, exponent) => Term::from(&**a).pow(*exponent),
            Expr::Min(a, b) => Term::apply(Operator::Min, &**a, &**b),
            Expr::Max(a, b) => Term::apply(Operator::Max, &**a, &**b),
            Expr::Call(function, arguments) => {
                Term::call(*function, arguments.iter().map(Term::from).collect())
            }
            Expr::Chain(first, rest) => {
                rest.iter().fold(Term::from(&**first), |left, (op, right)| match op {
                    Op::Add => left + right,
                    Op::Sub => left - right,
                    Op::Mul => left * right,
                    Op::Div => left / right,
                })
            }
        })
    }
}

impl From<&Term> for Term {
    fn from(term: &Term) -> Term {
        term.clone()
    }
}

impl From<Integer> for Term {
    fn from(value: Integer) -> Term {
        if value < 0 { -Term::new(Node::Int(-value)) } else { Term::new(Node::Int(value)) }
    }
}

impl From<i32> for Term {
    fn from(value: i32) -> Term {
        Integer::from(value).into()
    }
}

/// As the reader writes it: `-1/2` is `(-1)/2`.
impl From<&Rational> for Term {
    fn from(value: &Rational) -> Term {
        let numer = Term::from(value.numer().clone());
        if value.is_integer() { numer } else { numer / value.denom().clone() }
    }
}

/// The operators build nodes, and simplify nothing.
macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl<T: Into<Term>> $name<T> for Term {
            type Output = Term;
            fn $method(self, right: T) -> Term {
                Term::apply(Operator::$name, self, right)
            }
        }

        impl<T: Into<Term>> $name<T> for &Term {
            type Output = Term;
            fn $method(self, right: T) -> Term {
                Term::apply(Operator::$name, self, right)
            }
        }

        impl $name<Term> for i32 {
            type Output = Term;
            fn $method(self, right: Term) -> Term {
                Term::apply(Operator::$name, self, right)
            }
        }

        impl $name<&Term> for i32 {
            type Output = Term;
            fn $method(self, right: &Term) -> Term {
                Term::apply(Operator::$name, self, right)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Term {
    type Output = Term;
    fn neg(self) -> Term {
        Term::new(Node::Neg(self))
    }
}

impl Neg for &Term {
    type Output = Term;
    fn neg(self) -> Term {
        -self.clone()
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.0.hash == other.0.hash && recurse(|| self.0.node == other.0.node)
    }
}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

/// Derived, it would overflow the stack on a long sum.
impl Drop for Shared {
    fn drop(&mut self) {
        recurse(|| drop(std::mem::replace(&mut self.node, Node::Var(0))));
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.to_expr().fmt(f)
    }
}
