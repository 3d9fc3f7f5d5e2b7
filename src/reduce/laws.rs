//! Laws: conditions that hold for all real arguments. Each prover's library proves each under this name.
//!
//! No law says anything of a function outside its domain, so no proof depends on such a value.

use serde::{Deserialize, Serialize};

use crate::goal::{Condition, Operator, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Law {
    AbsCases,
    MinCases,
    MaxCases,
    DivCases,
    DivAsProduct,
}

impl Law {
    #[cfg(test)]
    pub const ALL: [Law; 5] = [Law::AbsCases, Law::MinCases, Law::MaxCases, Law::DivCases, Law::DivAsProduct];

    /// About the variables 0 and 1.
    pub fn statement(self) -> Condition {
        use Condition as C;
        let (a, b) = (&Term::var(0), &Term::var(1));
        let either = |first: C, then: C, second: C, otherwise: C| first.and(then).or(second.and(otherwise));
        let (min, max) = (&Term::apply(Operator::Min, a, b), &Term::apply(Operator::Max, a, b));
        match self {
            Law::AbsCases => either(C::le(0, a), C::equal(a.abs(), a), C::le(a, 0), C::equal(a.abs(), -a)),
            Law::MinCases => either(C::le(a, b), C::equal(min, a), C::le(b, a), C::equal(min, b)),
            Law::MaxCases => either(C::le(a, b), C::equal(max, b), C::le(b, a), C::equal(max, a)),
            Law::DivCases => {
                either(C::equal(b, 0), C::equal(a / b, 0), C::unequal(b, 0), C::equal(a / b * b, a))
            }
            Law::DivAsProduct => C::equal(a / b, a * (1 / b)),
        }
    }
}
