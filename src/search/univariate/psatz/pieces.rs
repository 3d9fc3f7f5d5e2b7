//! Cuts the domain into few pieces with simple ends, each with a Bernstein certificate for a witness.
//!
//! A certificate on a piece gives one on each part of it (BCR, Remark 1), so a piece is stretched as
//! far as it goes by bisection. The cuts then move back to the simplest points that still do.

use rug::Rational;

use super::local::{Ends, Local};
use super::witness::{System, Witness};
use super::{MAX_DEGREE, MAX_EXPANDED_BITS, too_large};
use crate::algebra::{Interval, Sign, simplest_between};
use crate::search::NotApplicable;

/// Bisection ends once the next piece is this many times longer than what it could still gain.
const SLACK: u32 = 32;

pub struct Piece<'a> {
    pub interval: Interval,
    pub witness: &'a Witness,
    pub local: Local,
}

impl System<'_> {
    /// Whether both ends are cuts. Glueing then needs forms of even degree.
    pub fn is_inner(&self, piece: &Interval) -> bool {
        piece.lo != self.interval.lo && piece.hi != self.interval.hi
    }

    pub fn bernstein_piece<'w>(&self, witness: &'w Witness, interval: &Interval) -> Piece<'w> {
        let ends = Ends::new(interval);
        let mut local = ends.bernstein(&witness.v, self.degree_on(witness, interval)).primitive();
        if !witness.strict && interval.ends().is_some() && !witness.v.is_constant() {
            local = local.with_constant(&ends).primitive();
        }
        let is_glued = *interval != self.interval;
        if is_glued && interval.ends().is_some() && local.degree() >= 2 && local.degree().is_multiple_of(2) {
            local = local.rounded(&ends);
        }
        Piece { interval: interval.clone(), witness, local }
    }

    fn degree_on(&self, witness: &Witness, piece: &Interval) -> usize {
        witness.v.degree().next_multiple_of(if self.is_inner(piece) { 2 } else { 1 })
    }

    /// Whether the Bernstein expansion of v contradicts the witness on the piece.
    pub fn certifies(&self, witness: &Witness, piece: &Interval) -> bool {
        let v = &witness.v;
        let fits = |sign| sign == Sign::Positive || (sign == Sign::Zero && witness.strict);
        if v.is_constant() || *piece == Interval::LINE {
            return v.is_constant() && *v.leading() > 0;
        }
        if ![&piece.lo, &piece.hi].into_iter().flatten().all(|end| fits(v.sign_at(end))) {
            return false;
        }
        let form = Ends::new(piece).bernstein(v, self.degree_on(witness, piece)).forms.remove(0);
        let may_vanish = witness.strict || piece.ends().is_none();
        form.is_non_negative() && (may_vanish || !form.coeffs.coeffs().iter().any(|c| c.is_zero()))
    }

    fn witness_on(&self, lo: Option<&Rational>, hi: Option<&Rational>) -> Option<&Witness> {
        let piece = Interval { lo: lo.cloned(), hi: hi.cloned() };
        self.witnesses.iter().find(|witness| self.certifies(witness, &piece))
    }

    fn covers(&self, lo: Option<&Rational>, hi: Option<&Rational>) -> bool {
        self.witness_on(lo, hi).is_some()
    }
}

pub fn cover<'a>(system: &'a System) -> Result<Vec<Piece<'a>>, NotApplicable> {
    let Interval { lo, hi } = &system.interval;
    let (mut start, mut cuts, mut degree) = (lo.clone(), Vec::new(), 0);
    while !system.covers(start.as_ref(), hi.as_ref()) {
        let cut = reach(system, start.as_ref())?;
        degree += system.witness_on(start.as_ref(), Some(&cut)).map_or(0, |witness| witness.v.degree());
        if degree > MAX_DEGREE {
            return Err(too_large(system));
        }
        start = Some(cut.clone());
        cuts.push(cut);
    }
    let (mut end, mut pieces) = (hi.clone(), Vec::new());
    loop {
        let cut = cuts.pop().map(|cut| simplify(system, cuts.last().or(lo.as_ref()), cut, end.as_ref()));
        let interval = Interval { lo: cut.clone().or_else(|| lo.clone()), hi: end };
        let witness = system.witness_on(interval.lo.as_ref(), interval.hi.as_ref());
        pieces.push(system.bernstein_piece(witness.expect("a part of a piece is covered"), &interval));
        if cut.is_none() {
            pieces.reverse();
            return Ok(pieces);
        }
        end = cut;
    }
}

/// Nearly the farthest end of a piece that begins at `start`, and cannot be the last.
fn reach(system: &System, start: Option<&Rational>) -> Result<Rational, NotApplicable> {
    let end = system.interval.hi.as_ref();
    let longest_cut =
        MAX_EXPANDED_BITS / system.witnesses.last().map_or(1, |w| w.v.degree() as u64 + 1).pow(3);
    let (mut good, mut bad) = (start.cloned(), end.cloned());
    loop {
        let probe = probe(good.as_ref(), bad.as_ref());
        if u64::from(probe.denom().significant_bits()) > longest_cut.max(64) {
            return Err(too_large(system));
        }
        let side = if system.covers(start, Some(&probe)) { &mut good } else { &mut bad };
        *side = Some(probe);
        let Some(good) = good.as_ref().filter(|&good| Some(good) != start) else { continue };
        let target = bad.as_ref().map(|bad| Rational::from(bad - good) * SLACK + good);
        let target = target.as_ref().filter(|&target| end.is_none_or(|end| target < end)).or(end);
        if system.covers(Some(good), target) {
            return Ok(good.clone());
        }
    }
}

/// A simple point well inside an open interval. Towards an infinite end it doubles.
pub fn probe(lo: Option<&Rational>, hi: Option<&Rational>) -> Rational {
    match (lo, hi) {
        (Some(lo), Some(hi)) => {
            let margin = Rational::from(hi - lo) / 4u32;
            simplest_between(Some(&(lo.clone() + &margin)), Some(&(hi.clone() - margin)))
        }
        (Some(lo), None) if *lo >= 0 => simplest_between(Some(&(lo.clone() * 2u32)), None),
        (None, Some(hi)) if *hi <= 0 => simplest_between(None, Some(&(hi.clone() * 2u32))),
        _ => Rational::new(),
    }
}

/// A simple point after `before` and up to `cut` from which one piece reaches `end`.
fn simplify(system: &System, before: Option<&Rational>, cut: Rational, end: Option<&Rational>) -> Rational {
    let height = |point: &Rational| (point.denom().clone(), point.numer().clone().abs());
    let mut lo = before.cloned();
    loop {
        let simple = simplest_between(lo.as_ref(), Some(&cut));
        if height(&simple) >= height(&cut) {
            return cut;
        }
        if system.covers(Some(&simple), end) {
            return simple;
        }
        lo = Some((simple * 7u32 + &cut) / 8u32);
    }
}
