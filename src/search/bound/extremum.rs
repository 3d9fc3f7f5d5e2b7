//! The infimum and the supremum of a graph. It is monotone on each gap, so they are among the values at
//! its points and the limits at the ends of its gaps.

use rug::Rational;

use super::digits::Decimal;
use super::graph::{Graph, Quotient};
use super::value::Value;
use crate::algebra::about;
use crate::algebra::{IntPoly, Sign};
use crate::real::places::{digits_for, list, number, stretch};

/// Irrational values that agree in this many bits beyond the digits asked for count as one extremum.
/// That decides only which places are listed: the bound is rounded from each of them exactly.
const TIE_BITS: u32 = 256;

pub use crate::search::case::Side;

/// Where a value is reached or approached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Site {
    /// All over the cell with this index.
    Cell(usize),
    /// The limit at the end of a gap; `None` is infinite.
    Limit { end: Option<usize>, from_above: bool },
}

pub struct Extremum {
    pub side: Side,
    /// `None` if the expression is unbounded on this side or, where there is no place, if no bound was found.
    pub finite: Option<Finite>,
    pub attained: bool,
    /// Each such as `at x = 0`, `on [1, 2]` or `as x -> 0+`.
    pub places: Vec<String>,
    /// It was also seen at places that are not listed.
    pub has_more_places: bool,
}

pub struct Finite {
    /// Rounded outward.
    pub bound: Decimal,
    /// The extremum, if it was found to be rational.
    pub exact: Option<Rational>,
    /// Agrees with the extremum far beyond the digits asked for.
    pub near: Rational,
}

impl Finite {
    /// `1/3`, or `≈-0.384900` for an irrational.
    pub fn describe(&self) -> String {
        self.exact.as_ref().map_or_else(|| about(&self.near), number)
    }
}

impl Extremum {
    /// The graph must have a cell.
    pub fn find(graph: &Graph, side: Side, digits: u32, variable: &str) -> Extremum {
        // The supremum is the infimum of the negation.
        let (mut values, mut poles) = (Vec::new(), Vec::new());
        for (site, Quotient { numer, denom }) in sites(graph) {
            let numer = if side == Side::Lower { numer.clone() } else { -numer };
            match value(graph, site, &numer, denom) {
                Ok(value) => values.push((site, value)),
                Err(Sign::Negative) => poles.push(site),
                Err(_) => {}
            }
        }
        if !poles.is_empty() {
            return Extremum {
                side,
                finite: None,
                attained: false,
                places: places(graph, &poles, variable),
                has_more_places: false,
            };
        }
        let exact = keep_least(&mut values, 4 * digits + TIE_BITS);
        let floors = values.iter_mut().map(|(_, value)| value.floor(digits));
        let bound = floors.min_by_key(Decimal::value).expect("a function that is bounded below has a value");
        let near = values[0].1.lo.clone();
        let finite = match side {
            Side::Lower => Finite { bound, exact, near },
            Side::Upper => Finite { bound: -bound, exact: exact.map(|exact| -exact), near: -near },
        };
        let attained = values.iter().any(|(site, _)| matches!(site, Site::Cell(_)));
        let sites = values.into_iter().map(|(site, _)| site);
        let sites: Vec<Site> = sites.filter(|site| matches!(site, Site::Cell(_)) == attained).collect();
        Extremum {
            side,
            finite: Some(finite),
            attained,
            places: places(graph, &sites, variable),
            has_more_places: false,
        }
    }

    /// Such as `minimum 0, at x = 1 and at x = 2`.
    pub fn describe(&self) -> String {
        let (places, lower) = (
            list(
                [self.places.clone(), Vec::from_iter(self.has_more_places.then(|| "in more places".into()))]
                    .concat(),
            ),
            self.side == Side::Lower,
        );
        let comma = if places.is_empty() { "" } else { ", " };
        match (self.finite.as_ref().map(Finite::describe), self.attained) {
            (None, _) if places.is_empty() => {
                format!("no {} bound was found", if lower { "lower" } else { "upper" })
            }
            (None, _) => format!("unbounded {}, {places}", if lower { "below" } else { "above" }),
            (Some(value), true) => {
                format!("{} {value}{comma}{places}", if lower { "minimum" } else { "maximum" })
            }
            (Some(value), false) => {
                format!(
                    "{} {value}, approached {places} but not reached",
                    if lower { "infimum" } else { "supremum" }
                )
            }
        }
    }
}

/// The points, the gaps on which the function is constant, and the limits that are not a point's value.
fn sites(graph: &Graph) -> Vec<(Site, &Quotient)> {
    let mut sites = Vec::new();
    for (k, &(cell, index)) in graph.cells.iter().enumerate() {
        let function = &graph.functions[index];
        if cell % 2 == 1 || function.is_constant() {
            sites.push((Site::Cell(cell), function));
            continue;
        }
        let neighbours = [k.checked_sub(1).map(|before| &graph.cells[before]), graph.cells.get(k + 1)];
        for ((end, neighbour), from_above) in graph.ends(cell).into_iter().zip(neighbours).zip([true, false])
        {
            if neighbour.is_none_or(|&(_, other)| other != index) {
                sites.push((Site::Limit { end, from_above }, function));
            }
        }
    }
    sites
}

/// The value at a site, or the sign of an infinite limit.
fn value(graph: &Graph, site: Site, numer: &IntPoly, denom: &IntPoly) -> Result<Value, Sign> {
    let ratio = || Rational::from((numer.coeff(denom.degree()), denom.leading()));
    match site {
        _ if numer.is_constant() && denom.is_constant() => Ok(Value::rational(ratio())),
        Site::Cell(cell) => Ok(Value::at(numer, denom, &graph.points[cell / 2])),
        Site::Limit { end: Some(end), .. } if graph.points[end].is_root_of(denom) => {
            Err(graph.points[end].clone().sign_of(numer))
        }
        Site::Limit { end: Some(end), .. } => Ok(Value::at(numer, denom, &graph.points[end])),
        Site::Limit { end: None, .. } if numer.degree() <= denom.degree() => Ok(Value::rational(ratio())),
        Site::Limit { end: None, from_above } => {
            let leading = Sign::from(numer.leading().cmp0());
            Err(if from_above && numer.degree() % 2 == 1 { -leading } else { leading })
        }
    }
}

/// Drops all values but the least ones, and gives that value if it is rational.
fn keep_least(values: &mut Vec<(Site, Value)>, tie_bits: u32) -> Option<Rational> {
    let mut bits = 4;
    loop {
        values.iter_mut().for_each(|(_, value)| value.narrow_to(bits));
        let ceiling = values.iter().map(|(_, value)| &value.hi).min()?.clone();
        values.retain(|(_, value)| value.lo <= ceiling);
        if bits >= tie_bits {
            let exact = values.iter().find_map(|(_, value)| value.as_rational());
            if exact.as_ref().is_none_or(|exact| values.iter().all(|(_, value)| value.equals(exact))) {
                return exact;
            }
        }
        bits = if bits < tie_bits { tie_bits.min(4 * bits) } else { 2 * bits };
    }
}

fn places(graph: &Graph, sites: &[Site], x: &str) -> Vec<String> {
    let point = |index: Option<usize>| index.map(|index| graph.points[index].clone());
    let adjoin = |a: &Site, b: &Site| match (*a, *b) {
        (Site::Cell(a), Site::Cell(b)) => a + 1 == b,
        (Site::Limit { end: a, .. }, Site::Limit { end: b, .. }) => a.is_some() && a == b,
        _ => false,
    };
    let cells = |run: &[Site]| match run[0] {
        Site::Cell(first) => Some([first, first + run.len() - 1]),
        Site::Limit { end, .. } => end.map(|point| [2 * point + 1; 2]),
    };
    let digits = digits_for(&graph.points, sites.chunk_by(adjoin).filter_map(cells));
    let place = |run: &[Site]| match *run {
        [Site::Cell(first), ..] => stretch(x, &graph.points, [first, first + run.len() - 1], digits),
        [Site::Limit { end, from_above }, ref other_side @ ..] => {
            let side = if !other_side.is_empty() {
                ""
            } else if from_above {
                "+"
            } else {
                "-"
            };
            match point(end).map(|mut end| end.describe_with(digits)) {
                Some(end) => format!("as {x} -> {end}{side}"),
                None => format!("as {x} -> {}", if from_above { "-inf" } else { "inf" }),
            }
        }
        [] => String::new(),
    };
    sites.chunk_by(adjoin).map(place).collect()
}
