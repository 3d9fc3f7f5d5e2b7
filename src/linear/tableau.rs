//! Finds values that satisfy linear constraints, which come one by one (Dutertre and de Moura, *A fast
//! linear-arithmetic solver for DPLL(T)*, 2006). Each monomial counts as a variable of its own.

use std::collections::BTreeMap;

use rug::Rational;

use crate::algebra::{Monomial, SignSet, SparsePoly, words};
use crate::work::spend;

/// a + b·δ, for a positive δ that is small enough. So a strict bound is a weak one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Value(Rational, Rational);

impl Value {
    fn add_multiple(&mut self, factor: &Rational, other: &Value) {
        self.0 += Rational::from(factor * &other.0);
        self.1 += Rational::from(factor * &other.1);
    }
}

#[derive(Clone, Default)]
struct Column {
    value: Value,
    lower: Option<Value>,
    upper: Option<Value>,
}

impl Column {
    fn has_room(&self, upward: bool) -> bool {
        match upward {
            true => self.upper.as_ref().is_none_or(|upper| self.value < *upper),
            false => self.lower.as_ref().is_none_or(|lower| self.value > *lower),
        }
    }

    /// The bound that its value breaks.
    fn broken(&self) -> Option<&Value> {
        let lower = self.lower.as_ref().filter(|lower| self.value < **lower);
        lower.or(self.upper.as_ref().filter(|upper| self.value > **upper))
    }
}

type Row = BTreeMap<usize, Rational>;

#[derive(Clone, Default)]
pub struct Tableau {
    columns: Vec<Column>,
    monomials: BTreeMap<Monomial, usize>,
    /// Each basic column in terms of the others, which are within their bounds.
    rows: BTreeMap<usize, Row>,
}

impl Tableau {
    /// Adds that the polynomial has one of these signs, and tells whether all constraints can still hold. That it is
    /// not zero is no constraint. After a failure the tableau is of no further use.
    pub fn assume(&mut self, poly: &SparsePoly, signs: SignSet) -> bool {
        if let Some(value) = poly.as_constant() {
            return signs.contains(value.cmp0().into());
        }
        let form = poly.terms().filter(|(monomial, _)| monomial.degree() > 0);
        let form = Vec::from_iter(form.map(|(monomial, c)| (self.column(monomial), c)));
        let (column, factor) = match form[..] {
            [(column, factor)] => (column, factor),
            _ => (self.slack(&form), Rational::ONE),
        };
        let (end, gap) = (-Rational::from(poly.coeff(&Monomial::default()) / factor), i32::from(!signs.zero));
        let signs = if *factor > 0 { signs } else { -signs };
        let Column { lower, upper, .. } = &mut self.columns[column];
        if signs.is_subset(SignSet::NON_NEGATIVE) {
            *lower = lower.take().max(Some(Value(end.clone(), gap.into())));
        }
        if signs.is_subset(SignSet::NON_POSITIVE) {
            *upper = upper.take().into_iter().chain([Value(end, (-gap).into())]).min();
        }
        if upper.is_some() && lower > upper {
            return false;
        }
        if let Some(bound) =
            self.columns[column].broken().filter(|_| !self.rows.contains_key(&column)).cloned()
        {
            let mut step = bound;
            step.add_multiple(Rational::NEG_ONE, &self.columns[column].value);
            self.shift(column, &step);
        }
        self.repair()
    }

    /// Whether the constraints allow one more.
    pub fn allows(&self, poly: &SparsePoly, signs: SignSet) -> bool {
        spend(64 * self.rows.values().map(Row::len).fold(self.columns.len(), usize::saturating_add) as u64);
        match signs == SignSet::NON_ZERO {
            true => self.allows(poly, SignSet::POSITIVE) || self.allows(poly, SignSet::NEGATIVE),
            false => self.clone().assume(poly, signs),
        }
    }

    /// A value for each monomial, at which all constraints hold.
    pub fn model(&self) -> BTreeMap<Monomial, Rational> {
        let pairs = self.columns.iter().flat_map(|Column { value, lower, upper }| {
            lower.iter().map(move |lower| (lower, value)).chain(upper.iter().map(move |upper| (value, upper)))
        });
        let room =
            pairs.filter(|(a, b)| a.1 > b.1).map(|(a, b)| (b.0.clone() - &a.0) / (a.1.clone() - &b.1)).min();
        let mut delta = Rational::from(1);
        while room.as_ref().is_some_and(|room| delta > *room) {
            spend(64 * words(delta.denom()));
            delta /= 2;
        }
        let value = |Value(a, b): &Value| Rational::from(b * &delta) + a;
        self.monomials
            .iter()
            .map(|(monomial, &column)| (monomial.clone(), value(&self.columns[column].value)))
            .collect()
    }

    /// A square is not negative.
    fn column(&mut self, monomial: &Monomial) -> usize {
        *self.monomials.entry(monomial.clone()).or_insert_with(|| {
            let lower = monomial.powers().all(|(_, exponent)| exponent % 2 == 0).then(Value::default);
            self.columns.push(Column { lower, ..Column::default() });
            self.columns.len() - 1
        })
    }

    /// A new basic column for this sum.
    fn slack(&mut self, form: &[(usize, &Rational)]) -> usize {
        let (mut row, mut value) = (Row::new(), Value::default());
        for &(column, factor) in form {
            value.add_multiple(factor, &self.columns[column].value);
            add_multiple(
                &mut row,
                factor,
                self.rows.get(&column).unwrap_or(&Row::from([(column, 1.into())])),
            );
        }
        self.rows.insert(self.columns.len(), row);
        self.columns.push(Column { value, ..Column::default() });
        self.columns.len() - 1
    }

    /// Moves a column that is not basic.
    fn shift(&mut self, column: usize, step: &Value) {
        spend(64 * self.rows.len() as u64);
        self.columns[column].value.add_multiple(Rational::ONE, step);
        for (&basic, row) in &self.rows {
            row.get(&column)
                .into_iter()
                .for_each(|factor| self.columns[basic].value.add_multiple(factor, step));
        }
    }

    /// Pivots by Bland's rule, until no bound is broken or a row shows that one must be.
    fn repair(&mut self) -> bool {
        while let Some((basic, bound)) =
            self.rows.keys().find_map(|&basic| Some((basic, self.columns[basic].broken()?)))
        {
            let (mut gap, rises) = (bound.clone(), *bound > self.columns[basic].value);
            let helps = |(column, factor): &(&usize, &Rational)| {
                self.columns[**column].has_room(rises == (**factor > 0))
            };
            let Some((&entering, factor)) = self.rows[&basic].iter().find(helps) else { return false };
            let (scale, mut step) = (factor.clone().recip(), Value::default());
            gap.add_multiple(Rational::NEG_ONE, &self.columns[basic].value);
            step.add_multiple(&scale, &gap);
            self.shift(entering, &step);
            let mut solved = self.rows.remove(&basic).expect("the column is basic");
            solved.remove(&entering);
            solved.insert(basic, (-1).into());
            solved.values_mut().for_each(|factor| *factor *= -scale.clone());
            for row in self.rows.values_mut() {
                row.remove(&entering).into_iter().for_each(|factor| add_multiple(row, &factor, &solved));
            }
            self.rows.insert(entering, solved);
        }
        true
    }
}

/// Adds a multiple of one sparse row to another.
pub(super) fn add_multiple(row: &mut Row, factor: &Rational, other: &Row) {
    for (&column, c) in other {
        let entry = row.entry(column).or_default();
        *entry += Rational::from(c * factor);
        spend(128 + 32 * words(entry.numer()) * words(entry.denom()));
        if entry.is_zero() {
            row.remove(&column);
        }
    }
}
