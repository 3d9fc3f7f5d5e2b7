//! Facts in which variable 0 occurs only in sines and cosines of multiples of one angle. On each half of the
//! circle, these are quotients of polynomials in t = sin/(1 + |cos|), which runs from −1 to 1.

use rug::Rational;

use super::atoms::{Atoms, as_call};
use super::line::Line;
use super::normal::canonical;
use super::numeric::read;
use super::range::{Range, Side, multiple};
use super::{Attempt, Search, Stuck};
use crate::algebra::Sign;
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Function, Term};

/// A range on which an angle grows by less than this has few contacts, which are taken one by one.
const MANY_TURNS: u32 = 16;

/// The most steps that bring the angles to one.
const MAX_EXPANSIONS: usize = 64;

/// The argument of a call of `sin`, `cos` or `tan` that varies, and has no such call inside.
fn angle(term: &Term) -> Option<&Term> {
    fn argument(term: &Term) -> Option<&Term> {
        let (function, u) = as_call(term)?;
        (matches!(function, Function::Sin | Function::Cos | Function::Tan) && u.variables() > 0).then_some(u)
    }
    argument(term).filter(|u| u.subterms().into_iter().all(|part| argument(part).is_none()))
}

fn angles(term: &Term) -> Vec<Term> {
    let mut found: Vec<Term> = Vec::new();
    for u in term.subterms().into_iter().filter_map(angle) {
        if !found.contains(u) {
            found.push(u.clone());
        }
    }
    found
}

/// Whether the term varies, but only through sines, cosines and tangents.
pub fn is_periodic(term: &Term) -> bool {
    term.variables() > 0 && term.replace(&|part| angle(part).map(|_| 0.into())).variables() == 0
}

impl Line {
    /// Whether the facts are periodic, and the range has many periods.
    pub fn turns_often(&self) -> bool {
        let all = self.sides();
        let turns = |u: &Term| {
            let values: Vec<_> =
                self.range.ends().filter_map(|end| read(u, &end.point.term).value.ok()).collect();
            match &values[..] {
                [from, to] => (to.clone() - from).abs() > MANY_TURNS,
                _ => Side::BOTH.iter().any(|&side| self.is_unbounded(u, side)),
            }
        };
        is_periodic(&all) && angles(&all).iter().any(turns)
    }
}

impl Search<'_> {
    /// For periodic facts. Of the range, it keeps only the signs that the sine and the cosine have there.
    pub(super) fn by_period(&mut self, mut line: Line) -> Attempt {
        self.unfold(&mut line)?;
        let angle = self.one_angle(&mut line)?;
        let [sin, cos] = [Function::Sin, Function::Cos].map(|function| function.of(&angle));
        for term in [&sin, &cos].into_iter().filter(|_| !line.turns_often()).collect::<Vec<_>>() {
            match line.range.weak_sign(term) {
                Some(Sign::Positive) => self.lemma(&mut line, &Condition::le(0, term)).map(drop)?,
                Some(Sign::Negative) => self.lemma(&mut line, &Condition::le(term, 0)).map(drop)?,
                _ => {}
            }
        }
        line.keep((line.bounds..line.context.len()).collect());
        (line.bounds, line.range) = (0, Range::default());
        line.fork(Rule::Cases(Condition::le(0, &cos)), |right| self.on_half(right, &sin, &cos, 1))?;
        self.on_half(line, &sin, &cos, -1)
    }

    fn one_angle(&mut self, line: &mut Line) -> Result<Term, Stuck> {
        for _ in 0..MAX_EXPANSIONS {
            let found = angles(&line.sides());
            if let [angle] = &found[..] {
                return Ok(angle.clone());
            }
            let forms = found.iter().map(canonical).collect::<Result<Vec<_>, _>>()?;
            match found.iter().zip(&forms).find(|(u, form)| u != form) {
                Some((u, form)) => self.equate(line, u, form)?,
                None if self.expand_angle(line, &found)? => {}
                None => break,
            }
        }
        Err(Stuck::default())
    }

    /// The last fact gives the cosine this sign.
    fn on_half(&mut self, mut line: Line, sin: &Term, cos: &Term, sign: i32) -> Attempt {
        let (half, with_sign) = (line.last(), |term: Term| multiple(&Rational::from(sign), Some(term)));
        let divisor = 1 + with_sign(cos.clone());
        let t = sin / &divisor;
        let (norm, rest) = (1 + t.pow(2), 1 - t.pow(2));
        let of_divisor = line.have(&Condition::lt(0, &divisor), |other| {
            let sum = Cone::Sum(vec![Cone::Use(0), Cone::Use(1), Cone::Constant(1.into())]);
            other.by_identity(&[half, half + 1], Atoms::new(), vec![sum])
        })?;
        let of_norm = line.have(&Condition::lt(0, &norm), |other| self.for_any(other, &[], &t))?;
        let mut equations = Vec::new();
        for (from, to) in [(sin, 2 * &t / &norm), (cos, with_sign(rest) / &norm)] {
            equations.push(line.have(&Condition::equal(from, to), |mut other| {
                other.keep(vec![other.last(), of_divisor, of_norm]);
                self.by_cancelling(other)
            })?);
        }
        line.keep((0..=half).chain(equations).collect());
        line.step(Rule::Generalize(vec![t]));
        line.rewrite();
        line.rewrite();
        for bound in [Condition::le(-1, Term::var(0)), Condition::le(Term::var(0), 1)] {
            line.have(&bound, |mut other| {
                other.keep(vec![half, other.last()]);
                self.by_polynomials(other)
            })?;
        }
        line.keep([half + 1, half + 2].into_iter().chain(0..half).collect());
        self.finish_in_chart(line, |_| None)
    }
}
