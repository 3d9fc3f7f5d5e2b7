//! Polynomials that are given as lists of coefficients.

use super::error::{ParseError, Problem};
use super::grammar::{self, Rule};
use super::{fragment, statement};

/// Systems disagree on which end of a list is the constant, so the user has to say.
pub fn refuse_list(text: &str) -> Result<(), Problem> {
    if !text.trim_start().starts_with(['[', '{']) || grammar::parse(Rule::list, text, 0..text.len()).is_err()
    {
        return Ok(());
    }
    Err(Problem::new(0..text.len(), "the order of a list of coefficients is ambiguous").help(
        "add `--coefficients descending` if the highest power comes first, \
         or `--coefficients ascending` if the constant does",
    ))
}

/// The polynomial in `x`, in the goal language.
pub fn polynomial_of_list(list: &str, highest_first: bool) -> Result<String, ParseError> {
    fragment(list, |text| {
        let mut entries = Vec::new();
        for entry in
            grammar::parse(Rule::list, text, 0..text.len())?.filter(|pair| pair.as_rule() == Rule::arithmetic)
        {
            let span = entry.as_span().start()..entry.as_span().end();
            let read = statement::expression(Rule::lone_expression, entry.as_str());
            let shifted = |problem: Problem| Problem {
                span: span.start + problem.span.start..span.start + problem.span.end,
                ..problem
            };
            let (value, variable, _) = read.map_err(shifted)?;
            if variable.is_some() {
                return Err(Problem::new(span, "a coefficient must be constant"));
            }
            entries.push(value);
        }
        if highest_first {
            entries.reverse();
        }
        let terms =
            entries.iter().enumerate().map(|(power, value)| format!("({})*x^{power}", value.display(&["x"])));
        Ok(terms.collect::<Vec<_>>().join(" + "))
    })
}
