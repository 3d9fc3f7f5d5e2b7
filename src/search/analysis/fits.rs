//! The polynomials that a step of a model leaf supplies. They are Taylor series: the checker measures a
//! residual by the sum of its coefficients, and in that norm no fit of the same degree does better.

use rug::{Float, Integer};

use crate::algebra::{IntPoly, Model};
use crate::certificate::{ExpFit, Fit, ModelStep, TurnFit};
use crate::check::models::functions::exact;
use crate::goal::{Function, Nature, Primitive, Term};
use crate::numeric::magnitude;
use crate::search::tuning::SWING_BITS;
use crate::work::spend;

/// Why a piece has no model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// A shorter piece may have one.
    Wide,
    /// More precision may give one.
    Coarse,
    /// A number is past the checker's limits.
    Huge,
}

/// Makes fits that keep so many bits.
#[derive(Clone, Copy)]
pub struct Fitter(pub u32);

type Series = Vec<Float>;

impl Fitter {
    /// The step that enters `function(u)`, where u has this model.
    pub fn call(self, function: Function, u: &Term, model: &Model) -> Result<ModelStep, Flaw> {
        let u = u.clone();
        let Nature::Primitive(primitive) = function.row().nature else { return Err(Flaw::Wide) };
        Ok(match primitive {
            Primitive::Exp => ModelStep::Exponential(u, self.exp(model)?),
            Primitive::Sin | Primitive::Cos => ModelStep::Rotation(u, self.turn(model)?),
            Primitive::Sqrt => {
                let a = self.away_from_zero(model)?;
                let series = self.series(a[0].clone().sqrt(), a.len(), None, |y, n| {
                    (self.coeff(&a, n) - self.convolution(y, y, n, |_| 1)) / &y[0] / 2
                })?;
                ModelStep::SquareRoot(u, self.round(&series, None))
            }
            Primitive::Log => {
                let a = self.away_from_zero(model)?;
                let fit = self.primitive(a[0].clone().ln(), &a, &a)?;
                let fits = self.exp(&exact(&fit).map_err(|_| Flaw::Wide)?.neg())?;
                ModelStep::Logarithm(u, fit, fits)
            }
            Primitive::Atan => {
                let square = Model::exact(&model.poly * &model.poly, 2 * model.exponent);
                let (a, mut divisor) = (self.floats(model), self.floats(&square));
                divisor[0] += 1;
                let fit = self.primitive(a[0].clone().atan(), &a, &divisor)?;
                let fits = self.turn(&exact(&fit).map_err(|_| Flaw::Wide)?)?;
                ModelStep::Arctangent(u, fit, fits)
            }
        })
    }

    pub fn inverse(self, u: &Term, model: &Model) -> Result<ModelStep, Flaw> {
        let a = self.away_from_zero(model)?;
        let series = self
            .series(a[0].clone().recip(), a.len(), None, |y, n| -self.convolution(&a, y, n, |_| 1) / &a[0])?;
        Ok(ModelStep::Inverse(u.clone(), self.round(&series, None)))
    }

    fn exp(self, model: &Model) -> Result<ExpFit, Flaw> {
        let (halvings, paths) = self.paths(model)?;
        let [constant, varying] = paths.map(|v| {
            let series = self
                .series(self.float(1), v.len(), None, |y, n| self.convolution(&v, y, n, |k| k) / n as u32)?;
            Ok(self.round(&series, None))
        });
        Ok(ExpFit { halvings, constant: constant?, varying: varying? })
    }

    fn turn(self, model: &Model) -> Result<TurnFit, Flaw> {
        let (halvings, paths) = self.paths(model)?;
        let [constant, varying] = paths.map(|v| {
            let (mut cos, mut sin) = (vec![self.float(1)], vec![self.float(0)]);
            // The two feed each other, so they end together: when the larger of their terms is small.
            self.series(self.float(1), v.len(), Some(0.0), |_, n| {
                let [c, s] = [&sin, &cos].map(|other| self.convolution(&v, other, n, |k| k) / n as u32);
                let larger = c.clone().abs().max(&s.as_abs());
                cos.push(-c);
                sin.push(s);
                larger
            })?;
            Ok([cos, sin].map(|series| self.round(&series, Some(0.0))))
        });
        Ok(TurnFit { halvings, constant: constant?, varying: varying? })
    }

    /// For the argument c + V(t): the halvings h, then c·t/2ʰ and V(t). A halving costs a product and a bit of
    /// precision, and shortens the series.
    fn paths(self, model: &Model) -> Result<(u32, [Series; 2]), Flaw> {
        let [_, tail, slack] = model.parts();
        if !slack.is_below(-3) {
            return Err(Flaw::Coarse);
        }
        if !tail.is_below(SWING_BITS) {
            return Err(Flaw::Wide);
        }
        let halvings = (magnitude(&self.floats(model)[0]) + f64::from(self.0.isqrt() / 2)).max(0.0) as u32;
        let path = vec![self.float(0), self.floats(model).swap_remove(0) >> halvings];
        Ok((halvings, [path, self.floats(&tail)]))
    }

    /// The fit for y with y(0) = `start` and y′·divisor = a′.
    fn primitive(self, start: Float, a: &Series, divisor: &Series) -> Result<Fit, Flaw> {
        let series = self.series(start, divisor.len(), Some(0.0), |y, n| {
            (self.coeff(a, n) - self.convolution(y, divisor, n, |k| k) / n as u32) / &divisor[0]
        })?;
        Ok(self.round(&series, Some(0.0)))
    }

    fn away_from_zero(self, model: &Model) -> Result<Series, Flaw> {
        match model.poly.coeff(0) {
            _ if Integer::from(&model.error << 6) >= model.ball().error => Err(Flaw::Coarse),
            center if center.is_zero() => Err(Flaw::Wide),
            _ => Ok(self.floats(model)),
        }
    }

    /// Terms from the recurrence, until `memory` in a row are too small to keep. They are measured against
    /// the largest, or against 2^`unit` if that is more.
    fn series(
        self,
        start: Float,
        memory: usize,
        unit: Option<f64>,
        mut next: impl FnMut(&Series, usize) -> Float,
    ) -> Result<Series, Flaw> {
        let max_degree = 16 + self.0 as usize / 2;
        let (mut top, mut kept) = (magnitude(&start).max(unit.unwrap_or(f64::NEG_INFINITY)), 0);
        let mut series = vec![start];
        while series.len() <= kept + memory {
            let term = next(&series, series.len());
            top = top.max(magnitude(&term));
            if magnitude(&term) >= top - f64::from(self.0) {
                kept = series.len();
            }
            if kept > max_degree || !term.is_finite() {
                return Err(Flaw::Wide);
            }
            series.push(term);
        }
        if series[0].is_finite() { Ok(series) } else { Err(Flaw::Wide) }
    }

    /// Σ weight(k)·aₖ·bₙ₋ₖ over the terms that there are.
    fn convolution(self, a: &[Float], b: &[Float], n: usize, weight: impl Fn(u32) -> u32) -> Float {
        let indices = (n + 1).saturating_sub(b.len())..a.len().min(n + 1);
        spend((indices.len() as u64 + 1) * u64::from(128 + self.0));
        indices.fold(self.float(0), |sum, k| sum + a[k].clone() * &b[n - k] * weight(k as u32))
    }

    fn round(self, series: &Series, unit: Option<f64>) -> Fit {
        let top = series.iter().map(magnitude).fold(unit.unwrap_or(f64::from(i32::MIN / 2)), f64::max);
        let exponent = top as i32 - self.0 as i32;
        let coeffs = series.iter().map(|c| (c.clone() >> exponent).to_integer().unwrap_or_default());
        let coeffs = IntPoly::new(coeffs.collect()).into_coeffs();
        match coeffs.iter().filter_map(|c| c.find_one(0)).min() {
            Some(twos) => Fit {
                coeffs: coeffs.into_iter().map(|c| c >> twos).collect(),
                exponent: exponent + twos as i32,
            },
            None => Fit { coeffs, exponent: 0 },
        }
    }

    fn float(self, value: i32) -> Float {
        Float::with_val(self.0 + 32, value)
    }

    fn coeff(self, series: &Series, n: usize) -> Float {
        series.get(n).cloned().unwrap_or_else(|| self.float(0))
    }

    /// The model's polynomial, with at least a constant term.
    fn floats(self, model: &Model) -> Series {
        let coeff = |i| (self.float(0) + model.poly.coeff(i)) << model.exponent as i32;
        (0..=model.poly.degree()).map(coeff).collect()
    }
}
