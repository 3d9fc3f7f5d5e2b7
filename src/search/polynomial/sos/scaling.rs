//! Units for the variables, in which the coefficients of each fact are of like size.

use rug::Rational;
use rug::ops::Pow;

use crate::algebra::{SparsePoly, log2, power_of_two};
use crate::search::case::{Fact, System};
use crate::search::tuning::{UNIT_BITS, UNIT_SWEEPS};
use crate::work::spend;

/// The polynomial at xᵢ · units[i]. A missing unit is 1.
pub fn stretched(poly: &SparsePoly, units: &[Rational]) -> SparsePoly {
    let unit = |i: usize, exponent: u32| units.get(i).unwrap_or(Rational::ONE).clone().pow(exponent);
    poly.terms().map(|(m, c)| (m.clone(), m.powers().fold(c.clone(), |c, (i, e)| c * unit(i, e)))).collect()
}

pub fn in_units(system: &System, units: &[Rational]) -> System {
    let change = |fact: &Fact| Fact { poly: stretched(&fact.poly, units), ..*fact };
    System { facts: system.facts.iter().map(change).collect() }
}

/// Powers of ten or of two, whichever leave shorter numbers. `None` if the variables are fine as they are.
pub fn units(system: &System) -> Option<Vec<Rational>> {
    let logarithms = logarithms(system);
    let in_base = |base: Rational, bits: f64| {
        let exponent = |log: &f64| if log.abs() < UNIT_BITS { 0 } else { (log / bits).round() as i32 };
        Vec::from_iter(logarithms.iter().map(|log| base.clone().pow(exponent(log))))
    };
    let length = |units: &Vec<Rational>| -> u64 {
        in_units(system, units).facts.iter().map(|fact| fact.poly.primitive().max_bits()).sum()
    };
    let choices = [in_base(power_of_two(1), 1.0), in_base(10.into(), std::f64::consts::LOG2_10)];
    choices.into_iter().filter(|units| units.iter().any(|unit| *unit != 1)).min_by_key(length)
}

/// Minimises the sum over the facts of the variance of log₂ |coefficient|, one variable at a time.
fn logarithms(system: &System) -> Vec<f64> {
    let variables = system.variables();
    let mut logs = vec![0.0; variables.last().map_or(0, |last| last + 1)];
    for &variable in variables.iter().cycle().take(UNIT_SWEEPS * variables.len()) {
        // The slight pull towards 0 settles a scale that the facts leave open.
        let (mut slope, mut curvature) = (0.01 * logs[variable], 0.01);
        for fact in system.facts.iter().filter(|fact| !fact.poly.is_zero()) {
            spend(16 * fact.poly.terms().len() as u64);
            let (mut sizes, mut exponents, mut mixed, mut squares) = (0.0, 0.0, 0.0, 0.0);
            for (monomial, c) in fact.poly.terms() {
                let size =
                    monomial.powers().fold(f64::from(log2(c)), |size, (i, e)| size + f64::from(e) * logs[i]);
                let exponent = f64::from(monomial.exponent(variable));
                (sizes, exponents) = (sizes + size, exponents + exponent);
                (mixed, squares) = (mixed + size * exponent, squares + exponent * exponent);
            }
            let count = fact.poly.terms().len() as f64;
            slope += (mixed - sizes * exponents / count) / count;
            curvature += (squares - exponents * exponents / count) / count;
        }
        logs[variable] -= slope / curvature;
    }
    logs
}
