//! One Positivstellensatz identity that refutes a conjunction of sign conditions.
//!
//! At each point some fact fails. A *witness* turns that into "v > 0 here" for one polynomial v
//! (Warou, Proposition 7). The domain is cut at rationals into *pieces*, on each of which a *local*
//! certificate shows that some v is positive: its Bernstein expansion, or one of Warou's Taylor
//! formulas. These are *glued* by multiplying them (Boudaoud, Caruso and Roy, section 5.3).

pub(super) mod glue;
pub(crate) mod local;
mod pieces;
mod taylor;
#[cfg(test)]
mod tests;
pub(super) mod witness;

use crate::certificate::{Identity, Step};
use crate::reduce::Facts;
use crate::search::NotApplicable;
use pieces::Piece;
use witness::System;

/// The highest degree of a glued identity.
const MAX_DEGREE: usize = 2000;

/// The most bits that the steps of a glued identity may expand to, all together.
const MAX_EXPANDED_BITS: u64 = 1 << 31;

/// Glues Bernstein expansions.
pub fn psatz(facts: &Facts) -> Result<Identity, NotApplicable> {
    glued(facts, "psatz", MAX_DEGREE, |_, cover| cover)
}

/// Glues Taylor formulas, and Bernstein expansions round the irrational roots of derivatives.
pub fn taylor(facts: &Facts) -> Result<Identity, NotApplicable> {
    glued(facts, "taylor", taylor::MAX_DEGREE, taylor::refine)
}

fn glued(
    facts: &Facts,
    method: &'static str,
    max_degree: usize,
    refine: for<'a> fn(&System, Vec<Piece<'a>>) -> Vec<Piece<'a>>,
) -> Result<Identity, NotApplicable> {
    // Such as 0 ≠ 0: the fact is the whole identity.
    if let Some(index) = facts.list.iter().position(|fact| fact.poly.is_zero() && !fact.signs.zero) {
        return Ok(Identity { steps: vec![Step::Fact(index)] });
    }
    let system = System::new(facts, method, max_degree)?;
    let cover = within_limits(&system, pieces::cover(&system)?)?;
    Ok(glue::glue(&system, &within_limits(&system, refine(&system, cover))?))
}

fn within_limits<'a>(system: &System, pieces: Vec<Piece<'a>>) -> Result<Vec<Piece<'a>>, NotApplicable> {
    let (mut degree, mut bits, mut expanded) = (0, 0, 0);
    for piece in &pieces {
        let local_degree = piece.local.degree();
        degree += local_degree + piece.witness.extra_degree();
        bits += piece.local.max_bits();
        // Horner's rule for the piece, then the two running products.
        expanded += (local_degree as u64).pow(2) * piece.local.max_bits() + 2 * degree as u64 * bits;
    }
    if degree > MAX_DEGREE || expanded > MAX_EXPANDED_BITS {
        return Err(too_large(system));
    }
    Ok(pieces)
}

fn too_large(system: &System) -> NotApplicable {
    NotApplicable(format!(
        "{} stops at identities of degree {MAX_DEGREE} or {} MB once expanded, and this one is larger; \
         try --method bernstein",
        system.method,
        MAX_EXPANDED_BITS >> 23
    ))
}
