//! Descartes' rule of signs for coefficients of which some have an unknown sign.

use crate::algebra::{Sign, variations};

/// What the coefficients on an interval say of the roots inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    NoRoot,
    OneRoot,
    /// At least this many sign changes: more precision would not spare a subdivision.
    Split(usize),
    /// More precision may decide.
    Blurred,
}

impl Verdict {
    pub fn of_variations(count: usize) -> Verdict {
        match count {
            0 => Verdict::NoRoot,
            1 => Verdict::OneRoot,
            _ => Verdict::Split(count),
        }
    }

    /// `None` is an unknown sign. It is harmless only alone between opposite signs.
    pub fn of_signs(signs: &[Option<Sign>]) -> Verdict {
        let known = variations(signs.iter().flatten().copied());
        let opposite =
            |a: Option<Sign>, b: Option<Sign>| a.zip(b).is_some_and(|(a, b)| a * b == Sign::Negative);
        let harmless = signs.windows(3).filter(|w| w[1].is_none() && opposite(w[0], w[2])).count();
        let unknown = signs.iter().filter(|sign| sign.is_none()).count();
        if known > 1 || unknown == harmless { Verdict::of_variations(known) } else { Verdict::Blurred }
    }
}
