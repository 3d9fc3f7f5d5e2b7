//! The tightest enclosure of an expression on a domain, to a number of significant digits.
//!
//! Nothing here is trusted: the enclosure is a goal, which is then proved like any other.

mod boxed;
pub(crate) mod digits;
mod extremum;
pub(crate) mod graph;
mod sampled;
#[cfg(test)]
mod tests;
mod value;
mod whole;

pub use extremum::{Extremum, Side};

use rug::Float;
use rug::float::Round;

use self::boxed::OnBox;
use self::digits::Decimal;
use self::graph::Graph;
use crate::algebra::Interval;
use crate::certificate::{Proof, Univariate};
use crate::goal::{Domain, Expr, Formula, Goal, Quantifier, Relation, Term};
use crate::price::Prices;
use crate::search::{Method, Search, Unsettled};
use crate::syntax::{ParseError, parse_domain, parse_expr, parse_expr_on};

/// An expression on a domain.
pub struct Function {
    expr: Expr,
    /// `None` for a constant with no domain.
    variable: Option<String>,
    domain: Domain,
    /// In place of those two, if there are several variables or an integer.
    on_box: Option<OnBox>,
    /// `abs(F)`, if the bounds are multiples of that.
    unit: Option<Expr>,
}

/// How the ends of an enclosure are written.
#[derive(Clone, Copy)]
pub struct Rounding {
    pub digits: u32,
    /// A rational extremum is not rounded.
    pub exact: bool,
}

pub struct Enclosure {
    pub function: Function,
    /// The lower, then the upper.
    pub ends: [End; 2],
}

pub struct End {
    pub extremum: Extremum,
    /// A number in the goal language; `None` if this side is unbounded.
    pub bound: Option<String>,
    /// The bound is the extremum itself, and is not attained.
    pub strict: bool,
}

impl Function {
    /// Reads `EXPR on DOMAIN`, or `EXPR` for the whole line.
    pub fn parse(text: &str) -> Result<Function, ParseError> {
        let ((expr, mut variables, mut domains), sorts) = parse_expr_on(text)?;
        Ok(match variables.len() {
            0 | 1 if sorts.are_real() => {
                Function::new(expr, variables.pop(), domains.pop().unwrap_or_default().1)
            }
            _ => Function {
                on_box: Some(OnBox { variables, sorts, domains }),
                ..Function::new(expr, None, Domain::LINE)
            },
        })
    }

    /// The same, or `EXPR` with its domain given apart.
    pub fn parse_on(text: &str, domain: Option<&str>) -> Result<Function, ParseError> {
        let Some(domain) = domain else { return Function::parse(text) };
        let joined = format!("{} on {domain}", text.trim_end());
        if [text, &joined]
            .iter()
            .any(|text| Function::parse(text).is_ok_and(|function| function.on_box.is_some()))
        {
            return Function::parse(&joined);
        }
        let (expr, variable) = parse_expr(text)?;
        Ok(Function::new(expr, variable, parse_domain(domain)?))
    }

    fn new(expr: Expr, variable: Option<String>, domain: Domain) -> Function {
        let variable = variable.or_else(|| (domain != Domain::default()).then(|| "x".into()));
        Function { expr, variable, domain, on_box: None, unit: None }
    }

    /// Its bounds become multiples of `abs(unit)`. `None` unless the two have one variable between them.
    pub fn relative_to(self, (unit, variable): (Expr, Option<String>)) -> Option<Function> {
        let is_named = self.expr.parts().any(|part| matches!(part, Expr::Var(_)));
        let is_shared =
            self.on_box.is_none() && (variable.is_none() || !is_named || variable == self.variable);
        let unit = Some(if matches!(unit, Expr::Abs(_)) { unit } else { Expr::Abs(unit.into()) });
        is_shared.then(|| Function { variable: variable.or(self.variable), unit, ..self })
    }

    /// Whether its extrema are found by their values, since no polynomials give them.
    fn is_sampled(&self) -> bool {
        let mut ends = self.domain.lower.iter().chain(&self.domain.upper);
        self.unit.is_some() || self.expr.has_function() || ends.any(|end| end.value.has_function())
    }

    /// `None` if the domain is empty.
    pub fn enclose(self, rounding: Rounding) -> Result<Option<Enclosure>, Unsettled> {
        if let Some(on_box) = &self.on_box {
            let extrema = on_box.extrema(&self.expr, rounding.digits)?;
            let ends = extrema.map(|extrema| extrema.map(|extremum| End::new(extremum, rounding)));
            return Ok(ends.map(|ends| Enclosure { function: self, ends }));
        }
        if self.is_sampled() {
            return Ok(sampled::ends(&self, rounding)?.map(|ends| Enclosure { function: self, ends }));
        }
        let graph = Graph::new(&self.expr, &self.domain)?;
        if graph.cells.is_empty() {
            return Ok(None);
        }
        let ends = [Side::Lower, Side::Upper].map(|side| {
            let mut extremum = Extremum::find(&graph, side, rounding.digits, self.variable_name());
            if self.variable.is_none() {
                (extremum.places, extremum.has_more_places) = Default::default();
            }
            End::new(extremum, rounding)
        });
        Ok(Some(Enclosure { function: self, ends }))
    }

    /// The goal that states these ends; `None` if none has a bound.
    fn goal<'a>(
        &self,
        name: &str,
        ends: impl IntoIterator<Item = &'a End>,
    ) -> Result<Option<Goal>, ParseError> {
        let Function { expr, variable, domain, on_box, unit } = self;
        let mut parts = Vec::new();
        for end in ends {
            let Some(bound) = &end.bound else { continue };
            let (number, expr) = (parse_expr(bound)?.0, expr.clone());
            let bound = match unit.clone().filter(|_| bound != "0") {
                Some(unit) => (Term::from(&number) * &unit).to_expr(),
                None => number,
            };
            let (left, right) = if end.extremum.side == Side::Lower { (bound, expr) } else { (expr, bound) };
            parts.push(Formula::Compare(left, end.relation(), right));
        }
        let formula = if parts.len() == 2 { Some(Formula::And(parts)) } else { parts.pop() };
        let state = |formula| match on_box {
            Some(on_box) => on_box.goal(name, formula),
            None => Goal::univariate(name, variable.as_deref(), Quantifier::Forall, domain.clone(), formula),
        };
        Ok(formula.map(state))
    }

    /// The expression, or its quotient by the unit, and each variable with its range.
    pub fn graph(&self) -> (Term, Vec<(String, Interval)>) {
        let term = self.unit.iter().fold(Term::from(&self.expr), |term, unit| term / unit);
        let line = OnBox {
            variables: vec![self.variable_name().into()],
            sorts: Default::default(),
            domains: vec![(0, self.domain.clone())],
        };
        let on_box = self.on_box.as_ref().unwrap_or(&line);
        (term, on_box.variables.iter().cloned().zip(on_box.ranges()).collect())
    }

    fn variable_name(&self) -> &str {
        self.variable.as_deref().unwrap_or("x")
    }
}

impl End {
    fn new(extremum: Extremum, rounding: Rounding) -> End {
        let Some(finite) = &extremum.finite else { return End { extremum, bound: None, strict: false } };
        let (bound, is_exact) = match &finite.exact {
            Some(exact) if *exact == finite.bound.value() => (finite.bound.to_string(), true),
            Some(exact) if rounding.exact => (exact.to_string(), true),
            _ => (finite.bound.to_string(), false),
        };
        End { bound: Some(bound), strict: is_exact && !extremum.attained, extremum }
    }

    fn relation(&self) -> Relation {
        if self.strict { Relation::Lt } else { Relation::Le }
    }
}

impl Enclosure {
    /// The goal that states it; `None` if both sides are unbounded.
    pub fn goal(&self, name: &str) -> Result<Option<Goal>, ParseError> {
        self.function.goal(name, &self.ends)
    }

    /// For an error: a k of so many digits such that both bounds are at most 2ᵏ in size.
    pub fn log2(&self, digits: u32) -> Option<Decimal> {
        let is_error = self.function.unit.is_some() || matches!(self.function.expr, Expr::Abs(_));
        let sizes = self.ends.each_ref().map(|end| Some(end.extremum.finite.as_ref()?.bound.value().abs()));
        let size = sizes[0].as_ref()?.max(sizes[1].as_ref()?);
        let (mut log, _) = Float::with_val_round(4 * digits + 32, size, Round::Up);
        log.log2_round(Round::Up);
        Some(-Decimal::floor(&-log.to_rational().filter(|_| is_error)?, digits))
    }

    /// The enclosure with its ends as decimals, such as `-0.384901 <= x^3 - x <= 0 on [0, 1]`.
    pub fn statement(&self) -> String {
        let (function, [lower, upper]) = (&self.function, &self.ends);
        let scaled = |bound: &String| match function.unit.as_ref().filter(|_| bound != "0") {
            Some(unit) => format!("{bound}*{}", unit.display(&[function.variable_name()])),
            None => bound.clone(),
        };
        let left = lower.bound.as_ref().map(|bound| format!("{} {} ", scaled(bound), lower.relation()));
        let right = upper.bound.as_ref().map(|bound| format!(" {} {}", upper.relation(), scaled(bound)));
        let domain = function.variable.as_ref().map(|_| format!(" on {}", function.domain));
        let [left, right, domain] = [left, right, domain].map(Option::unwrap_or_default);
        match &function.on_box {
            Some(on_box) => format!("{left}{}{right} on {on_box}", function.expr.display(&on_box.variables)),
            None => format!("{left}{}{right}{domain}", function.expr.display(&[function.variable_name()])),
        }
    }
}

/// The values at which a goal about a bound fails, or `None` once it is proved. Variable 0 stands for a value that is
/// known only by what it satisfies.
fn counterexample(goal: &Goal) -> Result<Option<Vec<Term>>, Unsettled> {
    let (answer, _) = Search::new(&Prices::of(Default::default())).settle(goal, Method::Auto)?;
    Ok((!answer.is_true).then(|| match answer.found.proof {
        Proof::Script(script) => script.witness.map(|witness| witness.values).unwrap_or_default(),
        Proof::Univariate(Univariate::Point(point) | Univariate::Root { lo: point, .. }) => {
            vec![Term::from(&point)]
        }
        Proof::Univariate(_) => vec![Term::var(0)],
    }))
}
