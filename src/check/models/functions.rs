//! From a model of u and a fit P, a model of f(u): P with an error that a residual bounds.

use rug::Integer;

use crate::algebra::{IntPoly, Model};
use crate::certificate::{ExpFit, Fit, TurnFit};
use crate::check::Fault;
use crate::goal::limits::{MAX_HALVINGS, MAX_MODEL_DEGREE, MAX_MODEL_EXPONENT, MAX_PRECISION};
use crate::reduce::ReduceError;
use crate::work::spend;

/// The arithmetic of models at one precision.
#[derive(Clone, Copy, Debug)]
pub struct Precision(u32);

fn within(is_within: bool, limit: impl FnOnce() -> String) -> Result<(), Fault> {
    if is_within { Ok(()) } else { Err(ReduceError::TooLarge(limit()).into()) }
}

fn admit(model: Model) -> Result<Model, Fault> {
    spend(64 + 8 * model.poly.words());
    within(model.poly.degree() <= MAX_MODEL_DEGREE, || format!("degree {MAX_MODEL_DEGREE} in a model"))?;
    within(model.poly.max_bits() <= 2 * u64::from(MAX_PRECISION), || {
        format!("{MAX_PRECISION} bits of precision")
    })?;
    within(model.exponent.abs() <= MAX_MODEL_EXPONENT, || {
        format!("{MAX_MODEL_EXPONENT} in a binary exponent")
    })?;
    Ok(model)
}

pub fn exact(fit: &Fit) -> Result<Model, Fault> {
    admit(Model::exact(IntPoly::new(fit.coeffs.clone()), fit.exponent.into()))
}

fn require(holds: bool, function: &'static str) -> Result<(), Fault> {
    holds.then_some(()).ok_or(Fault::PoorFit(function))
}

/// c·t / 2^halvings, for a constant model c.
fn path(constant: &Model, halvings: u32) -> Result<Model, Fault> {
    within(halvings <= MAX_HALVINGS, || format!("{MAX_HALVINGS} halvings"))?;
    Ok(Model::exact(&constant.poly * &IntPoly::x(), constant.exponent - i64::from(halvings)))
}

impl Precision {
    pub fn new(bits: u32) -> Result<Precision, Fault> {
        within(bits <= MAX_PRECISION, || format!("{MAX_PRECISION} bits of precision"))
            .map(|()| Precision(bits))
    }

    pub fn integer(self, value: &Integer) -> Model {
        Model::integer(value, self.0)
    }

    pub fn add(self, a: &Model, b: &Model) -> Model {
        a.add(b, self.0)
    }

    pub fn sub(self, a: &Model, b: &Model) -> Model {
        a.sub(b, self.0)
    }

    pub fn mul(self, a: &Model, b: &Model) -> Result<Model, Fault> {
        admit(a.mul(b, self.0))
    }

    /// a⁰ is 1, a¹ is a, a²ⁿ is (aⁿ)², and a²ⁿ⁺¹ is a·(aⁿ)².
    pub fn pow(self, a: &Model, exponent: u32) -> Result<Model, Fault> {
        if exponent < 2 {
            return Ok(if exponent == 0 { Model::one() } else { a.clone() });
        }
        let half = self.pow(a, exponent / 2)?;
        let square = self.mul(&half, &half)?;
        if exponent % 2 == 1 { self.mul(a, &square) } else { Ok(square) }
    }

    /// The fit, with 2^bits times the size of the residual as its error.
    fn widen(self, fit: &Model, residual: &Model, bits: i64) -> Model {
        self.add(fit, &residual.ball().shift(bits))
    }

    /// If r = P·u − 1 is below 1/2, then |1/u − P| ≤ 2·|P|·|r|.
    pub fn inverse(self, u: &Model, fit: &Model) -> Result<Model, Fault> {
        let residual = self.sub(&self.mul(fit, u)?, &Model::one());
        require(residual.is_below(-1), "an inverse")?;
        Ok(self.widen(fit, &self.mul(&fit.ball(), &residual.ball())?, 1))
    }

    /// The fit for a divisor that has no step: the inverse of its constant term c, cut towards zero.
    pub fn guess_inverse(self, u: &Model) -> Model {
        let c = u.poly.coeff(0);
        if c.significant_bits() <= 1 {
            return Model::exact(IntPoly::constant(c.clone()), -u.exponent);
        }
        let bits = self.0 + c.significant_bits();
        Model::exact(IntPoly::constant((Integer::from(1) << bits) / c), -u.exponent - i64::from(bits))
    }

    /// If P ≥ 2^k and r = u − P² is below 4^k, then u > 0 and |√u − P| ≤ |r|/2^k.
    pub fn square_root(self, u: &Model, fit: &Model) -> Result<Model, Fault> {
        let residual = self.sub(u, &self.mul(fit, fit)?);
        let floor = fit.floor().filter(|floor| residual.is_below(2 * floor)).ok_or(Fault::PoorFit("sqrt"))?;
        Ok(self.widen(fit, &residual, -floor))
    }

    /// exp V, for an exact V with V(0) = 0 and |V| ≤ n. The function P(s)·exp(V(t) − V(s)) of s goes from
    /// P(0)·exp V(t) to P(t), with a slope of at most |P′ − V′·P|·16ⁿ.
    fn exp_from_zero(self, v: &Model, fit: &Model) -> Result<Model, Fault> {
        require(v.is_below(10), "exp")?;
        let n = v.ball().rescale(0).error.to_i64().expect("V is below 2^10");
        let residual = self.sub(&fit.derivative(), &self.mul(&v.derivative(), fit)?);
        let start = self.sub(&fit.parts()[0], &Model::one());
        Ok(self.widen(fit, &self.add(&residual.ball(), &start.ball()), 4 * n))
    }

    /// exp(c + V + δ) = exp(c/2^h)^(2^h) · exp δ · exp V, and |exp δ − 1| ≤ 2·|δ| if δ is below 1/2.
    pub fn exponential(self, u: &Model, fits: &ExpFit) -> Result<Model, Fault> {
        let [head, tail, slack] = u.parts();
        require(slack.is_below(-1), "exp")?;
        let root = self.exp_from_zero(&path(&head, fits.halvings)?, &exact(&fits.constant)?)?.at_one();
        let constant = (0..fits.halvings).try_fold(root, |power, _| self.mul(&power, &power))?;
        let scale = self.mul(&constant, &self.widen(&Model::one(), &slack, 1))?;
        self.mul(&scale, &self.exp_from_zero(&tail, &exact(&fits.varying)?)?)
    }

    /// If r = u·exp(−P) − 1 is below 1/2, then u > 0 and |log u − P| = |log(1 + r)| ≤ 2·|r|.
    pub fn logarithm(self, u: &Model, fit: &Model, fits: &ExpFit) -> Result<Model, Fault> {
        let residual = self.sub(&self.mul(u, &self.exponential(&fit.neg(), fits)?)?, &Model::one());
        require(residual.is_below(-1), "log")?;
        Ok(self.widen(fit, &residual, 1))
    }

    /// cos V and sin V, for an exact V with V(0) = 0. Turned back by V, the point (C, S) starts near (1, 0),
    /// and each of its coordinates has a slope of at most |C′ + V′·S| + |S′ − V′·C|.
    fn turn_from_zero(self, v: &Model, [cos, sin]: &[Fit; 2]) -> Result<[Model; 2], Fault> {
        let (cos, sin, speed) = (exact(cos)?, exact(sin)?, v.derivative());
        let of_cos = self.add(&cos.derivative(), &self.mul(&speed, &sin)?);
        let of_sin = self.sub(&sin.derivative(), &self.mul(&speed, &cos)?);
        let start = self.add(&self.sub(&cos.parts()[0], &Model::one()).ball(), &sin.parts()[0].ball());
        let drift = self.add(&self.add(&of_cos.ball(), &of_sin.ball()), &start);
        Ok([cos, sin].map(|fit| self.widen(&fit, &drift, 1)))
    }

    /// The cosine and the sine of a sum of angles.
    fn turn(self, [c, s]: &[Model; 2], [d, t]: &[Model; 2]) -> Result<[Model; 2], Fault> {
        Ok([self.sub(&self.mul(c, d)?, &self.mul(s, t)?), self.add(&self.mul(s, d)?, &self.mul(c, t)?)])
    }

    /// cos and sin of c + V + δ: c/2^h is doubled h times and turned by V, and δ moves each by at most |δ|.
    pub fn rotation(self, u: &Model, fits: &TurnFit) -> Result<[Model; 2], Fault> {
        let [head, tail, slack] = u.parts();
        let root =
            self.turn_from_zero(&path(&head, fits.halvings)?, &fits.constant)?.map(|part| part.at_one());
        let constant = (0..fits.halvings).try_fold(root, |angle, _| self.turn(&angle, &angle))?;
        let turned = self.turn(&constant, &self.turn_from_zero(&tail, &fits.varying)?)?;
        Ok(turned.map(|part| self.add(&part, &slack)))
    }

    /// If P is below 2 and cos P ≥ 2^k, then P = atan(tan P), so |atan u − P| ≤ |u·cos P − sin P|/2^k.
    pub fn arctangent(self, u: &Model, fit: &Model, fits: &TurnFit) -> Result<Model, Fault> {
        let [cos, sin] = self.rotation(fit, fits)?;
        let floor = cos.floor().filter(|_| fit.is_below(1)).ok_or(Fault::PoorFit("atan"))?;
        Ok(self.widen(fit, &self.sub(&self.mul(u, &cos)?, &sin), -floor))
    }
}
