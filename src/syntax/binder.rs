//! Quantifiers, and the intervals that they or `on` give to variables.

use pest::iterators::Pair;

use super::error::{Problem, Span};
use super::grammar::Rule;
use super::names::too_many_variables;
use super::number::decimal_comma;
use super::term::{Builder, Row, relation, take};
use super::tree::{End, Range};
use crate::goal::limits::MAX_VARIABLES;
use crate::goal::{Quantifier, Relation, Sort};

/// An interval, and the variable that it is for. `on [a, b]` names none.
pub struct Restriction<'a> {
    pub variable: Option<&'a str>,
    pub range: Range,
}

impl<'a> Builder<'a, '_> {
    /// Reads the quantifiers that start a goal.
    pub fn binders(&mut self, row: &mut Row<'a>) -> Result<(Quantifier, Vec<Restriction<'a>>), Problem> {
        let (mut quantifier, mut restrictions) = (None, Vec::new());
        while let Some(binder) = take(row, Rule::binder) {
            let mut parts = binder.into_inner();
            let word = parts.next().expect("a binder starts with its quantifier");
            let kind = if word.as_rule() == Rule::exists { Quantifier::Exists } else { Quantifier::Forall };
            if *quantifier.get_or_insert(kind) != kind {
                return Err(Problem::new(self.span(&word), "a goal cannot mix `forall` and `exists`"));
            }
            for group in parts.filter(|part| part.as_rule() == Rule::bound) {
                self.bind(group, &mut restrictions)?;
            }
        }
        Ok((quantifier.unwrap_or(Quantifier::Forall), restrictions))
    }

    /// Some names, and perhaps an interval for each of them.
    fn bind(&mut self, group: Pair<'a, Rule>, all: &mut Vec<Restriction<'a>>) -> Result<(), Problem> {
        let first = self.free.bound.len();
        let mut parts = group.into_inner();
        while let Some(part) = parts.next() {
            let range = match part.as_rule() {
                Rule::name => {
                    let (name, span) = self.variable_name(&part)?;
                    if self.free.bound.len() == MAX_VARIABLES {
                        return Err(too_many_variables(span));
                    }
                    if self.free.is_bound(name) {
                        return Err(Problem::new(span, format!("the variable `{name}` is repeated")));
                    }
                    self.free.bound.push((name, span));
                    continue;
                }
                Rule::on | Rule::member => self.range(parts.next().expect("a domain follows"))?,
                Rule::half_line => self.half_line(part.clone())?,
                _ => continue,
            };
            match &self.free.bound[first..] {
                [_, _, ..] if part.as_rule() == Rule::on => all.push(Restriction { variable: None, range }),
                names => all.extend(
                    names.iter().map(|(name, _)| Restriction { variable: Some(name), range: range.clone() }),
                ),
            }
        }
        Ok(())
    }

    fn variable_name(&self, pair: &Pair<'a, Rule>) -> Result<(&'a str, Span), Problem> {
        let (name, span) = (self.new_name(pair)?, self.span(pair));
        if self.scope.definitions.contains_key(name) {
            return Err(Problem::new(span, format!("`{name}` is a `let` name, so it cannot be a variable")));
        }
        Ok((name, span))
    }

    /// The `> 0` of `forall x > 0, ...`.
    fn half_line(&mut self, pair: Pair<'a, Rule>) -> Result<Range, Problem> {
        let span = self.span(&pair);
        let mut parts = pair.into_inner();
        let relation = parts.next().and_then(|pair| relation(pair.as_rule()));
        let value = self.expression(parts.next().expect("an end follows the relation"))?;
        // In `forall x > 0,5*x > 0` the end may have been meant as 0.5.
        if let Some(problem) = decimal_comma(self.scope.text, span.end..span.end + 1) {
            return Err(problem);
        }
        let end = Some(End { value, strict: matches!(relation, Some(Relation::Lt | Relation::Gt)) });
        Ok(match relation {
            Some(Relation::Gt | Relation::Ge) => Range { lower: end, upper: None, sort: Sort::Real, span },
            _ => Range { lower: None, upper: end, sort: Sort::Real, span },
        })
    }

    /// What follows `on` at the end of a statement.
    pub fn restrictions(&mut self, row: &mut Row<'a>) -> Result<Vec<Restriction<'a>>, Problem> {
        let mut all = Vec::new();
        if take(row, Rule::on).is_none() {
            return Ok(all);
        }
        for pair in row {
            match pair.as_rule() {
                Rule::reals | Rule::integers | Rule::naturals | Rule::interval => {
                    all.push(Restriction { variable: None, range: self.range(pair)? })
                }
                Rule::restriction => {
                    let mut parts = pair.into_inner();
                    let range = self.range(parts.next_back().expect("it ends with a domain"))?;
                    for name in parts.filter(|part| part.as_rule() == Rule::name) {
                        let (name, span) = self.variable_name(&name)?;
                        self.free.record(name, span, false);
                        all.push(Restriction { variable: Some(name), range: range.clone() });
                    }
                }
                _ => {}
            }
        }
        Ok(all)
    }
}

/// Each interval or sort with the index of its variable. A variable may have one of each.
pub fn resolve(restrictions: Vec<Restriction>, variables: &[&str]) -> Result<Vec<(usize, Range)>, Problem> {
    let mut ranges: Vec<(usize, Range)> = Vec::new();
    for Restriction { variable, range } in restrictions {
        let index = match (variable, variables) {
            (Some(name), _) => variables.iter().position(|known| *known == name).expect("it was recorded"),
            (None, _) if range.sort != Sort::Real => {
                ranges.extend((0..variables.len()).map(|index| (index, range.clone())));
                continue;
            }
            (None, [] | [_]) => 0,
            (None, _) if range.lower.is_none() && range.upper.is_none() => continue,
            (None, [x, y, ..]) => {
                let message = format!(
                    "this goal has several variables, so each interval must name one: \
                     write `on {x} in [a, b], {y} in [c, d]`"
                );
                return Err(Problem::new(range.span, message).help(format!(
                    "every name that no `let` defines is a variable; if `{y}` is a constant, write `let {y} = ...`"
                )));
            }
        };
        if ranges
            .iter()
            .any(|(known, other)| *known == index && (other.sort == Sort::Real) == (range.sort == Sort::Real))
        {
            let subject =
                if variables.len() > 1 { format!("`{}`", variables[index]) } else { "this goal".into() };
            return Err(Problem::new(range.span, format!("{subject} already has a domain")));
        }
        ranges.push((index, range));
    }
    Ok(ranges)
}
