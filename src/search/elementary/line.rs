//! A line of reasoning: the rules so far, which leave one case open. Its first facts bound variable 0.

use rug::Rational;

use super::atoms::Atoms;
use super::cases::by_opposites;
use super::range::{Range, Side};
use super::{Attempt, Search, Stuck, Trail};
use crate::algebra::{Interval, Sign};
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Function, Node, Order, Term};
use crate::reduce::{Context, Law};
use crate::search::cones::{scaled, times};
use crate::search::rules::apply;

#[derive(Clone)]
pub struct Line {
    pub context: Context,
    rules: Vec<Rule>,
    pub range: Range,
    /// How many facts give the range: the lower bound, then the upper one, of those that there are.
    pub bounds: usize,
}

impl Line {
    /// Goes on with the bounds of `range`, and then these facts.
    pub fn new(context: &Context, range: &Range, facts: &[usize]) -> Line {
        let bounds = range.ends().count();
        let mut line = Line { context: context.clone(), rules: Vec::new(), range: Range::default(), bounds };
        line.keep(range.ends().map(|end| end.fact).chain(facts.iter().copied()).collect());
        line.range = Range::of(&line.context[..bounds]);
        line
    }

    /// The first fact after the bounds.
    pub fn fact(&self) -> &Condition {
        &self.context[self.bounds]
    }

    /// Its order, and its right side less its left one.
    pub fn gap(&self) -> (Order, Term) {
        let (order, left, right) = self.fact().comparison().expect("the fact is a comparison");
        (order, if *left == 0.into() { right.clone() } else { right - left })
    }

    /// The sum of the sides of the facts after the bounds, as a term that holds them all.
    pub fn sides(&self) -> Term {
        self.context[self.bounds..]
            .iter()
            .flat_map(Condition::terms)
            .fold(0.into(), |sum: Term, side| sum + side)
    }

    pub fn last(&self) -> usize {
        self.context.len() - 1
    }

    pub fn stuck(&self) -> Stuck {
        Stuck { on: Some(self.range.interval()).filter(|on| *on != Interval::LINE), ..Stuck::default() }
    }

    /// Applies a rule with one premise.
    pub fn step(&mut self, rule: Rule) {
        [self.context] = apply(&rule, &self.context);
        self.rules.push(rule);
    }

    pub fn keep(&mut self, facts: Vec<usize>) {
        if !facts.iter().copied().eq(0..self.context.len()) {
            self.step(Rule::Keep(facts));
        }
    }

    /// Keeps the bounds and these facts.
    pub fn focus(&mut self, facts: &[usize]) {
        self.keep((0..self.bounds).chain(facts.iter().copied()).collect());
    }

    fn with(&self, context: Context) -> Line {
        Line { context, rules: Vec::new(), range: self.range.clone(), bounds: self.bounds }
    }

    /// Applies a rule with two premises, has the first closed, and goes on with the second.
    pub fn fork(&mut self, rule: Rule, close: impl FnOnce(Line) -> Attempt) -> Result<(), Stuck> {
        let [first, second] = apply(&rule, &self.context);
        let closing = close(self.with(first))?;
        self.rules.push(rule);
        self.rules.extend(closing);
        self.context = second;
        Ok(())
    }

    /// Adds a comparison, once the case with its negation as the last fact is closed. Gives its index.
    pub fn have(&mut self, fact: &Condition, close: impl FnOnce(Line) -> Attempt) -> Result<usize, Stuck> {
        self.fork(Rule::Cases(fact.negate()), close).map(|()| self.last())
    }

    /// Assumes a law, and gives the index of its last fact.
    pub fn law(&mut self, law: Law, arguments: &[Term]) -> usize {
        self.step(Rule::Law(law, arguments.to_vec()));
        self.last()
    }

    /// Writes the right side of the last fact, an equation, for its left side.
    pub fn rewrite(&mut self) {
        self.step(Rule::Rewrite(self.last()));
    }

    /// Takes the last fact as the bound on this side, in place of the one that there was.
    pub fn rebound(&mut self, side: Side) {
        let bound =
            |each| if each == side { Some(self.last()) } else { self.range.end(each).map(|end| end.fact) };
        let bounds: Vec<usize> = Side::BOTH.into_iter().filter_map(bound).collect();
        let (count, others) = (bounds.len(), self.bounds..self.last());
        self.keep(bounds.into_iter().chain(others).collect());
        (self.bounds, self.range) = (count, Range::of(&self.context[..count]));
    }

    /// The whole proof, given the rules that close the open case.
    pub fn then(mut self, closing: Vec<Rule>) -> Vec<Rule> {
        let mut closing = closing.into_iter().peekable();
        if let (Some(Rule::Keep(first)), Some(Rule::Keep(second))) = (self.rules.last_mut(), closing.peek()) {
            *first = second.iter().map(|&index| first[index]).collect();
            closing.next();
        }
        self.rules.extend(closing);
        self.rules
    }

    /// The same, given a way to close it.
    pub fn then_with(self, close: impl FnOnce(&Line) -> Attempt) -> Attempt {
        close(&self).map(|closing| self.then(closing))
    }

    /// Closes the case by an identity in these facts, which the steps number from 0, and in `atoms`.
    pub fn by_identity(mut self, facts: &[usize], mut atoms: Atoms, steps: Vec<Cone>) -> Attempt {
        self.keep(facts.to_vec());
        self.context.terms().try_for_each(|term| atoms.poly(term).map(drop))?;
        if atoms.terms().len() > 1 {
            self.step(Rule::Generalize(atoms.terms().to_vec()));
        }
        Ok(self.then(vec![Rule::SparseIdentity(steps)]))
    }

    /// Closes the case because the gaps of these facts, with these weights, add up to zero.
    pub fn by_sum(self, weighted: &[(usize, i32)]) -> Attempt {
        let facts: Vec<usize> = weighted.iter().map(|(fact, _)| *fact).collect();
        let parts = weighted.iter().enumerate().map(|(index, (_, weight))| scaled(*weight, Cone::Use(index)));
        self.by_identity(&facts, Atoms::new(), vec![Cone::Sum(parts.collect())])
    }

    /// Closes a case with the facts a ≠ b, a ≤ b and b ≤ a.
    pub fn by_antisymmetry(self, facts: [usize; 3]) -> Attempt {
        let square = Cone::Raise(Cone::Use(0).into(), 2);
        self.by_identity(
            &facts,
            Atoms::new(),
            vec![Cone::Sum(vec![square, times(Cone::Use(1), Cone::Use(2))])],
        )
    }
}

impl Search<'_> {
    /// Closes the open case of the line with all its facts.
    pub(super) fn finish(&mut self, line: Line) -> Attempt {
        line.then_with(|line| self.close(&line.context))
    }

    /// The same, after variable 0 has come to stand for a term. `place` leads back to the old variable.
    pub(super) fn finish_in_chart(
        &mut self,
        line: Line,
        place: impl Fn(Rational) -> Option<Rational>,
    ) -> Attempt {
        let attempt =
            self.on_trail(Trail { is_substituted: true, ..self.trail }, |search| search.finish(line));
        attempt.map_err(|stuck| Stuck { near: stuck.near.and_then(place), on: None, ..stuck })
    }

    /// Closes it with these facts and the last, whatever the value of the term, outside which they do not vary.
    pub(super) fn for_any(&mut self, mut line: Line, facts: &[usize], term: &Term) -> Attempt {
        line.keep(facts.iter().copied().chain([line.last()]).collect());
        line.step(Rule::Generalize(vec![term.clone()]));
        self.finish_in_chart(line, |_| None)
    }

    /// Closes it with the bounds and the last fact alone.
    pub(super) fn exclude(&mut self, mut line: Line) -> Attempt {
        line.focus(&[line.last()]);
        self.finish(line)
    }

    /// Adds a comparison that holds on the whole range, and gives its index.
    pub(super) fn lemma(&mut self, line: &mut Line, fact: &Condition) -> Result<usize, Stuck> {
        match line.context.iter().position(|known| known == fact) {
            Some(index) => Ok(index),
            None => line.have(fact, |other| self.exclude(other)),
        }
    }

    /// Assumes the conclusion of a law whose domain holds the whole range. Gives the index of its last fact.
    pub(super) fn law_inside(
        &mut self,
        line: &mut Line,
        law: Law,
        arguments: &[Term],
    ) -> Result<usize, Stuck> {
        let index = line.law(law, arguments);
        if matches!(line.context[index], Condition::Or(_)) {
            let is_guarded = |outside: &Line| {
                outside.context[..outside.last()].contains(&outside.context[outside.last()].negate())
            };
            line.fork(Rule::Both(index), |outside| {
                is_guarded(&outside)
                    .then(|| by_opposites(&outside))
                    .flatten()
                    .unwrap_or_else(|| self.exclude(outside))
            })?;
        }
        Ok(line.last())
    }

    /// Adds the fact `0 < term` or `term < 0`, whose gap is |term|. Gives its index, and the sign as ±1.
    pub(super) fn signed(&mut self, line: &mut Line, term: &Term) -> Result<(usize, i32), Stuck> {
        let (positive, negative) = (Condition::lt(0, term), Condition::lt(term, 0));
        for (fact, sign) in [(&positive, 1), (&negative, -1)] {
            let known = line.context.iter().position(|known| known == fact);
            if let Some(index) = known.filter(|&index| index != line.bounds) {
                return Ok((index, sign));
            }
        }
        match term.node() {
            Node::Call(Function::Exp, u) => Ok((line.law(Law::ExpPositive, u), 1)),
            Node::Call(Function::Sqrt, u) => {
                let index = line.have(&positive, |mut other| {
                    let at_most_zero = other.last();
                    let inside = other.have(&Condition::lt(0, &u[0]), |outside| self.exclude(outside))?;
                    let law = other.law(Law::SqrtSquare, u);
                    other.fork(Rule::Both(law), |outside| outside.by_sum(&[(inside, 1), (law, 1)]))?;
                    // u − (u − s²) + s·(−s) = 0
                    let parts =
                        vec![Cone::Use(0), scaled(-1, Cone::Use(1)), times(Cone::Use(2), Cone::Use(3))];
                    other.by_identity(
                        &[inside, law + 1, law, at_most_zero],
                        Atoms::new(),
                        vec![Cone::Sum(parts)],
                    )
                });
                Ok((index?, 1))
            }
            _ => match line.range.weak_sign(term) {
                Some(Sign::Positive) => Ok((line.have(&positive, |other| self.exclude(other))?, 1)),
                Some(Sign::Negative) => Ok((line.have(&negative, |other| self.exclude(other))?, -1)),
                _ => Err(line.stuck()),
            },
        }
    }
}
