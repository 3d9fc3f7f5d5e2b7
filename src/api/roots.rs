//! The real roots of polynomials that are given as text.

use crate::algebra::{IntPoly, RatPoly, Sign, gcd};
use crate::goal::{Bound, Domain, Expr};
use crate::real::{Algorithm, Family, Root, Tableau};
use crate::reduce::ReduceError;
use crate::reduce::closure;
use crate::reduce::fraction::{Fraction, Question, expand};
use crate::syntax::{ParseError, parse_domain, parse_equation, quote};

/// Why [`roots`] has no list of roots to give.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RootsError {
    /// The expression or the domain is not in the goal language.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// The expression is not a polynomial in one variable, for this reason.
    #[error("expected a polynomial in one variable, but {0}")]
    NotAPolynomial(String),
    /// An end of the domain holds this function or constant.
    #[error("expected a domain with rational ends, but one holds `{0}`")]
    IrrationalEnd(String),
    /// The expression expands to zero.
    #[error("the polynomial is zero, so every number is a root")]
    ZeroPolynomial,
    /// The polynomial passes a limit, which this names.
    #[error("the polynomial is too large: {0}")]
    TooLarge(String),
}

impl From<ReduceError> for RootsError {
    fn from(fault: ReduceError) -> RootsError {
        RootsError::TooLarge(fault.to_string())
    }
}

/// What [`roots`] looks for, and how.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RootOptions {
    /// Where to look, in the goal language: `[0, 1)`. The default is the whole line.
    pub domain: Option<String>,
    /// How to isolate the roots.
    pub algorithm: Algorithm,
}

/// The distinct real roots, in ascending order, of a polynomial or a quotient of such in the goal language.
/// A point at which a divisor is zero is no root.
///
/// ```
/// let mut options = posicert::RootOptions::default();
/// options.domain = Some("(0, inf)".into());
/// let roots = posicert::roots("x * (3*x - 1)^2 * (x^2 - 2)", &options)?;
/// assert_eq!(roots.len(), 2);
/// assert_eq!(roots[0].between().map(ToString::to_string), ["1/3", "1/3"]);
/// assert_eq!(roots[0].multiplicity(), 2);
/// assert_eq!(roots[1].decimal(10), "1.4142135624");
/// # Ok::<(), posicert::RootsError>(())
/// ```
pub fn roots(polynomial: &str, options: &RootOptions) -> Result<Vec<Root>, RootsError> {
    let family = Family::parse_with(&[polynomial], options.domain.as_deref(), true)?;
    if family.polys[0].is_zero() {
        return Err(RootsError::ZeroPolynomial);
    }
    Ok(Tableau::new(&family, options.algorithm).roots)
}

impl Family {
    pub fn parse(expressions: &[impl AsRef<str>], domain: Option<&str>) -> Result<Family, RootsError> {
        Family::parse_with(expressions, domain, false)
    }

    /// If it `takes_quotients`, each has a polynomial with the same roots, but not the same signs.
    fn parse_with(
        expressions: &[impl AsRef<str>],
        domain: Option<&str>,
        takes_quotients: bool,
    ) -> Result<Family, RootsError> {
        let domain: Domain = domain.map(parse_domain).transpose()?.unwrap_or_default();
        let parsed =
            expressions.iter().map(|text| parse_equation(text.as_ref())).collect::<Result<Vec<_>, _>>()?;
        let mut names = parsed.iter().filter_map(|(_, name)| name.as_deref());
        let variable = names.next().unwrap_or("x");
        if let Some(other) = names.find(|&name| name != variable) {
            return Err(RootsError::NotAPolynomial(format!(
                "the expressions use both `{variable}` and `{other}`"
            )));
        }
        let ends = [&domain.lower, &domain.upper].into_iter().flatten();
        if let Some(call) = ends.filter_map(|end| first_call(&end.value, variable)).next() {
            return Err(RootsError::IrrationalEnd(call));
        }
        let is_open = |bound: &Option<Bound>| bound.as_ref().is_some_and(|bound| bound.strict);
        Ok(Family {
            variable: variable.into(),
            polys: parsed
                .iter()
                .map(|(expr, _)| polynomial(expr, variable, takes_quotients))
                .collect::<Result<_, _>>()?,
            closure: closure(&domain)?,
            open: [&domain.lower, &domain.upper].map(is_open),
        })
    }
}

fn first_call(expr: &Expr, variable: &str) -> Option<String> {
    let call = expr.parts().find(|part| matches!(part, Expr::Call(..)))?;
    Some(quote(&call.display(&[variable]).to_string()))
}

fn polynomial(expr: &Expr, variable: &str, takes_quotients: bool) -> Result<RatPoly, RootsError> {
    if let Some(call) = first_call(expr, variable) {
        return Err(RootsError::NotAPolynomial(format!("the expression holds `{call}`")));
    }
    let (mut obstacle, mut divisors) = (None, Vec::new());
    let expanded = expand(expr, &Fraction::variable(), &mut |on, question| {
        if takes_quotients && question == Question::Divisor {
            divisors.push(on.numer.clone());
            return Ok(Sign::Positive);
        }

        let on = quote(&RatPoly::new(on.numer.clone(), on.scale.clone()).display(variable));
        obstacle = Some(match question {
            Question::Divisor => format!("the expression divides by `{on}`"),
            Question::Side => format!("an abs, min or max depends on the sign of `{on}`"),
        });
        Err(ReduceError::CaseLength)
    });
    match obstacle {
        Some(reason) => Err(RootsError::NotAPolynomial(reason)),
        None => Ok(expanded.map(|fraction| {
            RatPoly::new(divisors.iter().fold(fraction.numer, without_roots_of), fraction.scale)
        })?),
    }
}

/// A point at which a divisor is zero is no root.
fn without_roots_of(mut poly: IntPoly, divisor: &IntPoly) -> IntPoly {
    loop {
        let common = gcd(&poly, divisor);
        match poly.div_exact(&common).filter(|_| !common.is_constant() && !poly.is_zero()) {
            Some(smaller) => poly = smaller,
            None => return poly,
        }
    }
}
