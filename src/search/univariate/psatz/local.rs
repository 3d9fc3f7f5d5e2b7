//! Local certificates: a polynomial written in the distances L and R to the two ends of a piece.

use rug::ops::Pow;
use rug::{Integer, Rational};

use crate::algebra::{Frame, IntPoly, Interval};

/// Coefficients of up to this many bits are not worth rounding.
const SHORT_BITS: u64 = 128;

/// The ends n₁/d₁ and n₂/d₂ of a piece, with L = d₁x − n₁ and R = n₂ − d₂x. An infinite end is ±1/0,
/// so that its distance is the constant 1.
pub struct Ends {
    lo: (Integer, Integer),
    hi: (Integer, Integer),
}

impl Ends {
    pub fn new(interval: &Interval) -> Ends {
        let pair = |end: &Option<Rational>, infinity: i32| {
            end.clone().map_or((infinity.into(), Integer::new()), Rational::into_numer_denom)
        };
        Ends { lo: pair(&interval.lo, -1), hi: pair(&interval.hi, 1) }
    }

    pub fn left(&self) -> IntPoly {
        IntPoly::new(vec![-self.lo.0.clone(), self.lo.1.clone()])
    }

    pub fn right(&self) -> IntPoly {
        IntPoly::new(vec![self.hi.0.clone(), -self.hi.1.clone()])
    }

    /// d₁R + d₂L as a polynomial in L/R. Its value is the constant [`Ends::width`].
    pub fn unit(&self) -> IntPoly {
        IntPoly::new(vec![self.lo.1.clone(), self.hi.1.clone()])
    }

    pub fn width(&self) -> Integer {
        Integer::from(&self.hi.0 * &self.lo.1) - &self.lo.0 * &self.hi.1
    }

    /// The Bernstein expansion of `v` in a degree at least its own. On a half-line it is Taylor's.
    pub fn bernstein(&self, v: &IntPoly, degree: usize) -> Local {
        let ((n1, d1), (n2, d2), n) = (&self.lo, &self.hi, degree as u32);
        let taylor = |at: &Integer, step: &Integer, denom: &Integer| {
            v.affine(at, step, denom).scaled(&denom.clone().pow(n - v.degree() as u32))
        };
        let coeffs = if d2.is_zero() {
            taylor(n1, Integer::ONE, d1)
        } else if d1.is_zero() {
            let from_the_end = taylor(n2, Integer::NEG_ONE, d2);
            IntPoly::new((0..=degree).rev().map(|k| from_the_end.coeff(k).clone()).collect())
        } else {
            // Over the denominator d₁d₂, t and 1 − t are d₂L and d₁R divided by the width.
            let frame = Frame { offset: n1.clone() * d2, width: self.width(), denom: d1.clone() * d2 };
            let weight = |j: u32| d1.clone().pow(j) * d2.clone().pow(n - j);
            IntPoly::new(
                (0..).zip(frame.bernstein(v, degree)).map(|(j, c)| c.div_exact(&weight(j))).collect(),
            )
        };
        Local { scale: self.width().pow(degree as u32).into(), forms: vec![Form { degree, coeffs }] }
    }
}

/// Σ cⱼ Lʲ Rⁿ⁻ʲ, where n is the degree.
#[derive(Clone, Debug)]
pub struct Form {
    pub degree: usize,
    pub coeffs: IntPoly,
}

impl Form {
    pub fn is_non_negative(&self) -> bool {
        self.coeffs.coeffs().iter().all(|c| *c >= 0)
    }
}

/// `scale` · v is the sum of the forms, and `scale` is positive.
#[derive(Clone, Debug)]
pub struct Local {
    pub scale: Rational,
    pub forms: Vec<Form>,
}

impl Local {
    pub fn degree(&self) -> usize {
        self.forms.iter().map(|form| form.degree).max().unwrap_or(0)
    }

    pub fn max_bits(&self) -> u64 {
        self.forms.iter().map(|form| form.coeffs.max_bits()).max().unwrap_or(0)
    }

    /// Divides by the gcd of all coefficients.
    pub fn primitive(mut self) -> Local {
        let content = self.forms.iter().fold(Integer::new(), |gcd, form| gcd.gcd(&form.coeffs.content()));
        self.forms.iter_mut().for_each(|form| form.coeffs = form.coeffs.div_exact_scalar(&content));
        self.scale /= content;
        self
    }

    /// Takes a positive constant out of one form with positive coefficients, as in BCR's identity (11).
    pub fn with_constant(mut self, ends: &Ends) -> Local {
        let leaves_room = self.max_bits() > SHORT_BITS;
        let Form { degree, coeffs } = self.forms.remove(0);
        let one = ends.unit().pow(degree as u32);
        let ratios = one.coeffs().iter().zip(0..).map(|(b, j)| Rational::from((coeffs.coeff(j), b)));
        let least = ratios.min().unwrap_or_default();
        // Any smaller constant does as well, and a whole one keeps the numbers short.
        let lift = Rational::from(least.recip_ref()).ceil().into_numer_denom().0;
        let taken = if leaves_room { 1.into() } else { (least * &lift).floor().into_numer_denom().0 };
        let rest = Form { degree, coeffs: &coeffs.scaled(&lift) - &one.scaled(&taken) };
        let constant = IntPoly::constant(taken * ends.width().pow(degree as u32));
        Local { scale: self.scale * lift, forms: vec![Form { degree: 0, coeffs: constant }, rest] }
    }

    /// Clears the low bits of the odd terms of the last form, whose degree must be even.
    ///
    /// Glueing multiplies those terms of all pieces together, which is nearly all of a prover's work,
    /// and trailing zeros cost it little. What is cut off moves to even terms, by
    /// 2d₁d₂·LR = width² − (d₂L)² − (d₁R)².
    pub fn rounded(mut self, ends: &Ends) -> Local {
        let Some(Form { degree, coeffs }) = self.forms.last().cloned() else { return self };
        let unit = ends.unit();
        let cross = Integer::from(unit.coeff(0) * unit.coeff(1)) * 2;
        let attempt = |bits: u64| {
            let low =
                |j: usize| if j % 2 == 1 { coeffs.coeff(j).clone().keep_bits(bits as u32) } else { 0.into() };
            let moved = IntPoly::new((1..degree).map(low).collect());
            let kept = Form { degree, coeffs: &coeffs.scaled(&cross) - &(&moved * &unit.pow(2)) };
            kept.is_non_negative().then_some((kept, moved))
        };
        // What moves must stay below its neighbours, so the shortest even coefficient tells where to start.
        let shortest = (0..=degree).step_by(2).map(|j| coeffs.coeff(j).significant_bits()).min();
        let most = u64::from(shortest.unwrap_or(0)) + 16;
        if let Some((kept, moved)) = (SHORT_BITS..most).rev().step_by(4).find_map(attempt) {
            self.forms.pop();
            self.forms.iter_mut().for_each(|form| form.coeffs = form.coeffs.scaled(&cross));
            self.forms
                .extend([Form { degree: degree - 2, coeffs: moved.scaled(&ends.width().square()) }, kept]);
            self.scale *= cross;
        }
        self
    }
}
