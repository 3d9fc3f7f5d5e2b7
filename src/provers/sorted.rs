//! Statements with integers, in each prover's own types.
//!
//! A comparison of integer terms is stated in the integers, and any other in the reals, with a cast at each variable
//! and at each floor. The part `Sorted` of a prover's library reads a claim in the same way.

use crate::goal::{Expr, Formula, Function, Goal, Op, Quantifier, Relation, Sort};
use crate::work::recurse;

/// What a prover spells in its own way. Each operand is one word, or stands in brackets.
pub enum Form<'a> {
    Numeral(String, Sort),
    /// A term of the first sort, as one of the second.
    Cast(&'a str, Sort, Sort),
    /// The floor, or with `true` the ceiling, of a real. It is an integer.
    Rounded(&'a str, bool),
    Neg(&'a str),
    Abs(&'a str),
    Extremum(&'a str, &'a str, bool),
    /// A power of a term of this sort. The exponent is a natural, and with `true` a numeral.
    Power(&'a str, &'a str, Sort, bool),
    /// The floor of a quotient, or with the first `true` its remainder. The second says that the divisor is a natural
    /// variable or a numeral.
    Division(&'a str, &'a str, bool, bool),
    /// Of two integers, which need no brackets.
    Comparison(&'a str, Relation, &'a str),
}

pub enum Real<'a> {
    Comparison(&'a Formula),
    Term(&'a Expr),
}

pub trait Spelling {
    /// For `not`, `and`, `or`, `->` and `<->`.
    const CONNECTIVES: [&'static str; 5];

    fn spell(&self, form: Form) -> String;

    /// What binds these variables, up to the formula.
    fn binder(&self, quantifier: Quantifier, groups: &[(Vec<&str>, Sort)]) -> String;

    /// Its variables have these texts.
    fn in_reals(&self, real: Real, names: &[String]) -> String;
}

/// The statement, for variables of these names.
pub fn statement<S: Spelling>(spelling: &S, goal: &Goal, negated: bool, names: &[String]) -> String {
    let indices = Vec::from_iter(0..goal.variables.len());
    let runs = indices.chunk_by(|a, b| goal.sorts.get(*a) == goal.sorts.get(*b));
    let groups = Vec::from_iter(
        runs.map(|run| (run.iter().map(|&index| &*names[index]).collect(), goal.sorts.get(run[0]))),
    );
    let binder = if groups.is_empty() { String::new() } else { spelling.binder(goal.quantifier, &groups) };
    let text = binder
        + &Printer { spelling, goal, names, has_integers: goal.has_integers() }.formula(&goal.body(), 0);
    if negated { format!("{}({text})", S::CONNECTIVES[0]) } else { text }
}

/// Whether the statement needs no type but the integers and the naturals.
pub fn has_only_integers(goal: &Goal) -> bool {
    (0..goal.variables.len()).all(|index| goal.sorts.get(index) != Sort::Real)
        && goal.expressions().all(|side| goal.sorts.of(side) != Sort::Real)
        && !rounds_reals(goal)
}

/// Whether the statement has the floor or the ceiling of a real.
pub fn rounds_reals(goal: &Goal) -> bool {
    let rounds = |part: &Expr, is_whole: bool| match part {
        Expr::Call(Function::Floor | Function::Ceil, arguments) => {
            !is_whole || quotient(goal, &arguments[0]).is_none()
        }
        Expr::Call(Function::Mod, _) => !is_whole,
        _ => false,
    };
    goal.body().comparisons().into_iter().any(|(left, _, right)| {
        let is_whole = goal.sorts.of(left).max(goal.sorts.of(right)) != Sort::Real;
        left.parts().chain(right.parts()).any(|part| rounds(part, is_whole))
    })
}

/// The integer terms of which the expression is the quotient.
fn quotient<'a>(goal: &Goal, expr: &'a Expr) -> Option<(Expr, &'a Expr)> {
    let Expr::Chain(first, rest) = expr else { return None };
    let ((Op::Div, divisor), others) = rest.split_last()? else { return None };
    let dividend =
        if others.is_empty() { (**first).clone() } else { Expr::Chain(first.clone(), others.to_vec()) };
    (goal.sorts.of(&dividend).max(goal.sorts.of(divisor)) != Sort::Real).then_some((dividend, divisor))
}

/// The text in brackets, unless it is one word or has them.
pub fn operand(text: String) -> String {
    let mut depth = 0;
    let is_closed = text.char_indices().all(|(at, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth > 0 || at + 1 == text.len() && c == ')'
    });
    if is_closed || text.chars().all(|c| c.is_alphanumeric() || "_'".contains(c)) {
        text
    } else {
        format!("({text})")
    }
}

struct Printer<'a, S> {
    spelling: &'a S,
    goal: &'a Goal,
    names: &'a [String],
    has_integers: bool,
}

impl<S: Spelling> Printer<'_, S> {
    /// An equivalence has the level 0, an implication 1, a disjunction 2 and a conjunction 3.
    fn formula(&self, formula: &Formula, least: u8) -> String {
        let [not, and, or, implies, iff] = S::CONNECTIVES;
        let joined = |parts: &[&Formula], word: &str, level| {
            Vec::from_iter(parts.iter().map(|part| self.formula(part, level))).join(word)
        };
        let (text, level) = recurse(|| match formula {
            Formula::Compare(left, relation, right) => (self.comparison(left, *relation, right), 4),
            Formula::Not(inner) => (format!("{not}({})", self.formula(inner, 0)), 4),
            Formula::And(parts) => (joined(&Vec::from_iter(parts), and, 4), 3),
            Formula::Or(parts) => (joined(&Vec::from_iter(parts), or, 3), 2),
            Formula::Implies(a, b) => (format!("{}{implies}{}", self.formula(a, 2), self.formula(b, 1)), 1),
            Formula::Iff(a, b) => (joined(&[a, b], iff, 2), 0),
        });
        if level < least { format!("({text})") } else { text }
    }

    fn comparison(&self, left: &Expr, relation: Relation, right: &Expr) -> String {
        if self.has_integers && self.goal.sorts.of(left).max(self.goal.sorts.of(right)) != Sort::Real {
            let [left, right] = [left, right].map(|side| self.whole(side, Sort::Integer));
            return self.spelling.spell(Form::Comparison(&left, relation, &right));
        }
        let mut names = Vec::new();
        let [left, right] = [left, right].map(|side| self.with_casts(side, false, &mut names));
        self.spelling.in_reals(Real::Comparison(&Formula::Compare(left, relation, right)), &names)
    }

    fn real(&self, expr: &Expr) -> String {
        let mut names = Vec::new();
        let expr = self.with_casts(expr, false, &mut names);
        operand(self.spelling.in_reals(Real::Term(&expr), &names))
    }

    /// The expression with a variable for each part that is cast or raised. `names` gets their texts. Such a
    /// part needs brackets only as an argument, since it binds tighter than a product.
    fn with_casts(&self, expr: &Expr, is_argument: bool, names: &mut Vec<String>) -> Expr {
        let cast = |text: &str, sort| match sort {
            Sort::Real => text.to_owned(),
            sort => self.spelling.spell(Form::Cast(text, sort, Sort::Real)),
        };
        let text = match expr {
            Expr::Var(index) => cast(&self.names[*index], self.goal.sorts.get(*index)),
            Expr::Call(function @ (Function::Floor | Function::Ceil), arguments) => {
                cast(&operand(self.rounded(*function, &arguments[0])), Sort::Integer)
            }
            Expr::Call(Function::NatPow, arguments) => {
                let exponent = operand(self.whole(&arguments[1], Sort::Natural));
                self.spelling.spell(Form::Power(&self.real(&arguments[0]), &exponent, Sort::Real, false))
            }
            Expr::Call(Function::Mod, arguments) => {
                let [a, b] = [0, 1].map(|place| Box::new(arguments[place].clone()));
                let floor =
                    Expr::Call(Function::Floor, vec![Expr::Chain(a.clone(), vec![(Op::Div, *b.clone())])]);
                return self.with_casts(
                    &Expr::Chain(a, vec![(Op::Sub, Expr::Chain(b, vec![(Op::Mul, floor)]))]),
                    false,
                    names,
                );
            }
            _ => {
                return expr.map_operands(|part| {
                    recurse(|| self.with_casts(part, !matches!(expr, Expr::Chain(..)), names))
                });
            }
        };
        names.push(if is_argument { operand(text) } else { text });
        Expr::Var(names.len() - 1)
    }

    fn rounded(&self, function: Function, real: &Expr) -> String {
        self.spelling.spell(Form::Rounded(&recurse(|| self.real(real)), function == Function::Ceil))
    }

    /// A term of this sort, which is not that of the reals.
    fn whole(&self, expr: &Expr, sort: Sort) -> String {
        let part = |part: &Expr| operand(recurse(|| self.whole(part, sort)));
        let is_plain = |divisor: &Expr| {
            matches!(divisor, Expr::Var(_) | Expr::Int(_)) && self.goal.sorts.of(divisor) == Sort::Natural
        };
        match expr {
            Expr::Var(index) if self.goal.sorts.get(*index) == sort => self.names[*index].clone(),
            Expr::Var(index) => self.spelling.spell(Form::Cast(&self.names[*index], Sort::Natural, sort)),
            Expr::Int(value) => self.spelling.spell(Form::Numeral(value.to_string(), sort)),
            Expr::Neg(a) => self.spelling.spell(Form::Neg(&part(a))),
            Expr::Abs(a) => self.spelling.spell(Form::Abs(&part(a))),
            Expr::Min(a, b) | Expr::Max(a, b) => {
                self.spelling.spell(Form::Extremum(&part(a), &part(b), matches!(expr, Expr::Max(..))))
            }
            Expr::Pow(base, exponent) => {
                self.spelling.spell(Form::Power(&part(base), &exponent.to_string(), sort, true))
            }
            Expr::Chain(first, rest) => {
                let is_sum = rest[0].0.is_additive();
                let each = |inner: &Expr| match inner {
                    Expr::Chain(_, links) if !is_sum || links[0].0.is_additive() => part(inner),
                    Expr::Var(_) | Expr::Int(_) | Expr::Pow(..) | Expr::Chain(..) => {
                        recurse(|| self.whole(inner, sort))
                    }
                    _ => part(inner),
                };
                let symbol =
                    |op: &Op| if is_sum { if *op == Op::Add { " + " } else { " - " } } else { " * " };
                rest.iter().fold(each(first), |text, (op, inner)| text + symbol(op) + &each(inner))
            }
            Expr::Call(Function::NatPow, arguments) => {
                let exponent = operand(recurse(|| self.whole(&arguments[1], Sort::Natural)));
                self.spelling.spell(Form::Power(&part(&arguments[0]), &exponent, sort, false))
            }
            Expr::Call(Function::Mod, arguments) => self.spelling.spell(Form::Division(
                &part(&arguments[0]),
                &part(&arguments[1]),
                true,
                is_plain(&arguments[1]),
            )),
            Expr::Call(function, arguments) => match (quotient(self.goal, &arguments[0]), function) {
                (None, _) => self.rounded(*function, &arguments[0]),
                (Some((a, b)), Function::Floor) => {
                    self.spelling.spell(Form::Division(&part(&a), &part(b), false, is_plain(b)))
                }
                (Some((a, b)), _) => {
                    let floor = self.spelling.spell(Form::Division(
                        &part(&Expr::Neg(a.into())),
                        &part(b),
                        false,
                        is_plain(b),
                    ));
                    self.spelling.spell(Form::Neg(&operand(floor)))
                }
            },
        }
    }
}

/// Writes a claim as the libraries' part `Sorted` takes it.
pub struct Claim<'a> {
    pub goal: &'a Goal,
    /// Spells a constructor, given Coq's name for it with its module.
    pub constructor: fn(&str) -> String,
    /// Coq has no relation for `!=`.
    pub has_unequal: bool,
}

impl Claim<'_> {
    pub fn sorts(&self) -> Vec<String> {
        (0..self.goal.variables.len())
            .map(|index| self.node(&format!("Stated.{:?}", self.goal.sorts.get(index)), []))
            .collect()
    }

    fn node(&self, name: &str, arguments: impl IntoIterator<Item = String>) -> String {
        operand(Vec::from_iter([(self.constructor)(name)].into_iter().chain(arguments)).join(" "))
    }

    pub fn formula(&self, formula: &Formula) -> String {
        let part = |part: &Formula| recurse(|| self.formula(part));
        let joined = |name, parts: &[Formula]| {
            parts
                .iter()
                .rev()
                .map(part)
                .reduce(|rest, first| self.node(name, [first, rest]))
                .expect("it has parts")
        };
        match formula {
            Formula::Compare(a, Relation::Ne, b) if !self.has_unequal => {
                self.node("Goal.Not", [part(&Formula::Compare(a.clone(), Relation::Eq, b.clone()))])
            }
            Formula::Compare(a, relation, b) => {
                let parts = [(self.constructor)(&format!("Goal.{relation:?}")), self.term(a), self.term(b)];
                self.node("Goal.Atom", [self.node("Stated.Compare", parts)])
            }
            Formula::Not(inner) => self.node("Goal.Not", [part(inner)]),
            Formula::And(parts) => joined("Goal.And", parts),
            Formula::Or(parts) => joined("Goal.Or", parts),
            Formula::Implies(a, b) => self.node("Goal.Implies", [part(a), part(b)]),
            Formula::Iff(a, b) => self.node("Goal.Iff", [part(a), part(b)]),
        }
    }

    fn term(&self, expr: &Expr) -> String {
        let part = |part: &Expr| recurse(|| self.term(part));
        let apply = |name: &str, a, b: &Expr| {
            self.node("Stated.Apply", [(self.constructor)(&format!("Goal.{name}")), a, part(b)])
        };
        match expr {
            Expr::Var(index) => self.node("Stated.Var", [index.to_string()]),
            Expr::Int(value) => self.node("Stated.Int", [value.to_string()]),
            Expr::Neg(a) => self.node("Stated.Neg", [part(a)]),
            Expr::Abs(a) => self.node("Stated.Abs", [part(a)]),
            Expr::Pow(a, exponent) => self.node("Stated.Pow", [part(a), exponent.to_string()]),
            Expr::Min(a, b) => apply("Min", part(a), b),
            Expr::Max(a, b) => apply("Max", part(a), b),
            Expr::Chain(first, rest) => {
                rest.iter().fold(part(first), |left, (op, right)| apply(&format!("{op:?}"), left, right))
            }
            Expr::Call(function, arguments) => {
                match (function, arguments.first().and_then(|first| quotient(self.goal, first))) {
                    (Function::Floor, Some((a, b))) => self.node("Stated.Quotient", [part(&a), part(b)]),
                    (Function::Ceil, Some((a, b))) => self.node("Stated.QuotientUp", [part(&a), part(b)]),
                    _ if arguments.len() == 1 && !function.is_of_integers() => self.node(
                        "Stated.Call",
                        [(self.constructor)(&format!("Term.{function:?}")), part(&arguments[0])],
                    ),
                    _ => self.node(&format!("Stated.{function:?}"), arguments.iter().map(part)),
                }
            }
        }
    }
}
