//! Proves `f = 0 -> g >= 0` by an identity g = Σ ω h² + qf: Algorithm 3.2 of Krick, Mourrain and Szanto,
//! "Univariate rational sums of squares".
//!
//! Let d = gcd(f, g) be prime to f/d, and let F run over the powers in the square-free decomposition of f/d.
//! A sum of squares σ ≡ g/(f/F)² is found modulo the base of F and lifted to F by Hensel's lemma. By the Chinese
//! remainder theorem g ≡ Σ (f/F)² σ modulo f. The paper factors f/d into irreducibles so that the square to be
//! lifted is invertible; here that square is the constant one, which always is.
//!
//! If g has the wrong sign at roots outside the domain, a multiple of the bounds is taken from it first.

use rug::Rational;

use super::at_roots::{least_sign, offset_outside};
use super::comparison::margin;
use super::cone::Cone;
use super::gram::squares_modulo;
use super::target::Target;
use crate::algebra::{IntPoly, RatPoly, Sign, SignSet, gcd, square_free};
use crate::certificate::Identity;
use crate::reduce::Facts;
use crate::search::NotApplicable;
use crate::search::univariate::program::Handle;
use crate::search::univariate::range::Range;

/// Why an equation and a target give no identity, from the least telling reason to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Obstacle {
    NoEquation,
    WrongSign,
    SharedComplexRoot,
    NoSquares,
}

pub fn prove(facts: &Facts) -> Result<Identity, NotApplicable> {
    let mut obstacle = Obstacle::NoEquation;
    let indices = 0..facts.list.len();
    let is_equation = |index: &usize| facts.list[*index].signs == SignSet::ZERO;
    let equations = indices.clone().filter(|index| is_equation(index) && !facts.list[*index].poly.is_zero());
    // The bounds are used only if the claim does not hold at every real root.
    let ranges = [Range::default(), Range::new(facts)];
    for range in &ranges {
        for equation in equations.clone() {
            let targets = indices.clone().filter(|&other| other != equation).flat_map(|other| {
                // A second equation also fails where its square is positive.
                let square = is_equation(&other).then(|| Target::new(facts, other, 2, false));
                Target::all(facts, other).into_iter().chain(square)
            });
            for target in targets.map(Some).chain([None]) {
                match refute(facts, range, equation, target.as_ref()) {
                    Ok(identity) => return Ok(identity),
                    Err(found) => obstacle = obstacle.max(found),
                }
            }
        }
    }
    Err(NotApplicable(explain(obstacle, facts.complete).into()))
}

fn explain(obstacle: Obstacle, complete: bool) -> &'static str {
    match obstacle {
        Obstacle::NoEquation => {
            "a sum of squares modulo f proves a goal like `f = 0 -> g >= 0`, and this goal assumes no \
             equation; use --method sos or --method auto"
        }
        Obstacle::WrongSign if complete => {
            "a sum of squares modulo f proves one comparison at every real root of f, and this goal also \
             rests on another hypothesis or on a strict bound; use --method psatz"
        }
        Obstacle::WrongSign => {
            "a sum of squares modulo f proves one comparison at every real root of f, and this goal joins \
             several; state each as its own goal, or use --method auto"
        }
        Obstacle::SharedComplexRoot => {
            "the equation has a multiple non-real root at which the conclusion's sides meet to a lower, odd \
             order, which this method does not handle; use --method psatz"
        }
        Obstacle::NoSquares => {
            "the goal is true, but there is no sum of squares modulo its equation: the conclusion fails \
             right beside a multiple root of the equation; use --method psatz"
        }
    }
}

/// Refutes the target's fact at the roots of the equation or, with no target, the equation itself.
fn refute(
    facts: &Facts,
    range: &Range,
    equation: usize,
    target: Option<&Target>,
) -> Result<Identity, Obstacle> {
    let f = &facts.list[equation].poly;
    let g = target.map_or_else(|| IntPoly::from_small(&[-1]).into(), |target| target.poly.clone());
    let strict = target.is_some_and(|target| target.strict);
    let mut cone = Cone::new(facts, range);
    if let Some(last) = range.refute(&mut cone.program) {
        return Ok(cone.program.finish(last));
    }
    let least = if strict { Sign::Positive } else { Sign::Zero };
    let outside = offset_outside(&mut cone, f.numer(), &g, least).ok_or(Obstacle::WrongSign)?;
    let g = &g - cone.program.value(outside);
    let above = |floor: &Rational| &g - &RatPoly::constant(floor.clone());
    let mut floor = Rational::new();
    if strict {
        floor = margin(0, |floor| least_sign(f.numer(), above(floor).numer()) == Sign::Positive);
        while !gcd(f.numer(), above(&floor).numer()).is_constant() {
            floor >>= 1u32;
        }
    }

    let squares = congruent_squares(&mut cone, f.numer(), &above(&floor))?;
    let program = &mut cone.program;
    let quotient = (&above(&floor) - program.value(squares)).div_rem(f).0;
    let (quotient, equation) = (program.poly(quotient), program.fact(equation));
    let terms = [squares, outside, program.constant(floor), program.mul(quotient, equation)];
    let proof = program.sum(terms);
    let last = match target {
        Some(target) => target.refute(program, proof),
        None => {
            let one = program.constant(1);
            program.add(proof, one)
        }
    };
    Ok(program.finish(last))
}

/// A sum of squares congruent to g modulo f, for a g that is non-negative at the real roots of f.
fn congruent_squares(cone: &mut Cone, f: &IntPoly, g: &RatPoly) -> Result<Handle, Obstacle> {
    // A common square factor comes out first, which settles cases such as x³ = 0 → x² ≥ 0 too.
    let shared = square_free(&gcd(f, g.numer()));
    let root =
        shared.iter().fold(IntPoly::one(), |product, (factor, order)| &product * &factor.pow(order / 2));
    let square = RatPoly::from(root.pow(2));
    let (f, g) = (RatPoly::from(f.primitive()).div_rem(&square).0, g.div_rem(&square).0);

    let common = gcd(f.numer(), g.numer());
    let modulus = f.div_rem(&common.clone().into()).0;
    let clash = gcd(&common, modulus.numer());
    let minus_one = IntPoly::from_small(&[-1]);
    if least_sign(&clash, &minus_one) == Sign::Negative || least_sign(f.numer(), g.numer()) == Sign::Negative
    {
        return Err(Obstacle::NoSquares);
    } else if !clash.is_constant() {
        return Err(Obstacle::SharedComplexRoot);
    }

    let mut parts = Vec::new();
    for (base, order) in square_free(modulus.numer()) {
        let power = RatPoly::from(base.pow(order));
        let cofactor = RatPoly::from(f.div_rem(&power).0.numer().normalized());
        let residue = divide_modulo(&g, &cofactor.pow(2), &power);
        let mut squares = squares_modulo(&base, &residue.div_rem(&base.clone().into()).1);
        lift(&mut squares, &residue, &power, order);
        let squares: Vec<_> = squares.into_iter().map(|(weight, h)| cone.square(weight, &h)).collect();
        let sum = cone.program.sum(squares);
        let multiplier = cone.square(Rational::from(1), &(&cofactor * &root.clone().into()));
        parts.push(cone.program.mul(multiplier, sum));
    }
    Ok(cone.program.sum(parts))
}

/// a/b modulo m, for a b that is prime to m, by Euclid's algorithm.
fn divide_modulo(a: &RatPoly, b: &RatPoly, m: &RatPoly) -> RatPoly {
    // Each pair (r, s) has r ≡ s·b.
    let mut previous = (m.clone(), RatPoly::from(IntPoly::zero()));
    let mut current = (b.div_rem(m).1, RatPoly::from(IntPoly::one()));
    loop {
        let monic = current.0.coeff(current.0.degree()).recip();
        current = (current.0.scaled(&monic), current.1.scaled(&monic));
        if current.0.degree() == 0 {
            return (a * &current.1).div_rem(m).1;
        }
        let (quotient, remainder) = previous.0.div_rem(&current.0);
        let next = (remainder, &previous.1 - &(&quotient * &current.1));
        previous = std::mem::replace(&mut current, next);
    }
}

/// Makes a sum that is congruent to g modulo p congruent modulo `power` = p^order (Lemma 2.10).
/// Its last base h is 1 modulo p, so adding e/2ω to h cancels an error e to one more order.
fn lift(squares: &mut [(Rational, RatPoly)], g: &RatPoly, power: &RatPoly, order: u32) {
    let Some(((weight, h), others)) = squares.split_last_mut() else { return };
    let rest = others.iter().fold(g.clone(), |rest, (weight, h)| &rest - &h.pow(2).scaled(weight));
    let wanted = rest.scaled(&weight.clone().recip());
    for _ in 1..order {
        let error = (&wanted - &h.pow(2)).div_rem(power).1;
        *h = &*h + &error.scaled(&Rational::from((1, 2)));
    }
}
