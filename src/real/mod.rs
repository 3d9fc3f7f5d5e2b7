//! Real algebraic numbers: root isolation, arrangements of roots, and the sign tableau.

mod algebraic;
mod arrangement;
mod auto;
mod descartes;
mod isolated;
mod mrr;
pub(crate) mod places;
mod root;
mod scale;
mod tableau;
#[cfg(test)]
mod tests;
mod value;

pub use algebraic::{Algebraic, middle_of_gap, simplest_in_gap};
pub use arrangement::{Arrangement, Factored};
pub use isolated::Isolated;
pub use root::Root;
pub use tableau::{Family, Tableau};

use crate::algebra::{IntPoly, Interval, Sign};

/// A way to isolate real roots. All find the same roots, in intervals that may differ.
///
/// The numbers are those of Mourrain, Rouillier and Roy, *Bernstein's basis and real root isolation*.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Algorithm {
    /// Floating point with error bounds and Newton steps; the fastest
    #[default]
    Auto,
    /// Exact Bernstein coefficients (Algorithm 3.4)
    Bernstein,
    /// The same with one list of coefficients in memory (Algorithms 3.5 and 3.6)
    LowMemory,
    /// Interval arithmetic at rising precision (Algorithms 3.8 and 3.9)
    Interval,
    /// Exact coefficients in the monomial basis (Algorithms 4.1 and 4.2)
    Monomial,
}

/// The roots of a square-free polynomial in the closed interval, ascending. A root at an end is exact.
pub fn isolate(square_free: &IntPoly, interval: &Interval) -> Vec<Isolated> {
    isolate_by(Algorithm::Auto, square_free, interval)
}

fn isolate_by(algorithm: Algorithm, p: &IntPoly, interval: &Interval) -> Vec<Isolated> {
    if p.is_constant() {
        return Vec::new();
    }
    if let Some((lo, hi)) = interval.ends().filter(|(lo, hi)| lo >= hi) {
        let is_root = lo == hi && value::sign(p, lo) == Sign::Zero;
        return is_root.then(|| Isolated::exact(lo.clone())).into_iter().collect();
    }
    match algorithm {
        Algorithm::Auto => auto::isolate(p, interval),
        Algorithm::Bernstein => mrr::isolate(p, interval, mrr::bernstein),
        Algorithm::LowMemory => mrr::isolate(p, interval, mrr::low_memory),
        Algorithm::Interval => mrr::isolate(p, interval, mrr::interval),
        Algorithm::Monomial => mrr::isolate(p, interval, mrr::monomial),
    }
}

/// Each root of any polynomial in the interval, with its square-free factor.
pub fn roots_with_factors(p: &IntPoly, interval: &Interval) -> Vec<(IntPoly, Isolated)> {
    let factors = if p.is_constant() { Vec::new() } else { crate::algebra::square_free(p) };
    let roots = |(factor, _): &(IntPoly, u32)| {
        Vec::from_iter(isolate(factor, interval).into_iter().map(|root| (factor.clone(), root)))
    };
    factors.iter().flat_map(roots).collect()
}
