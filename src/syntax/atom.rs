//! The operands of a row: numbers, names, calls, brackets and intervals.

use pest::iterators::Pair;

use super::error::{Problem, Span};
use super::grammar::Rule;
use super::names::{Builtin, builtin, check_length};
use super::number;
use super::term::{Builder, Built, Row, next_rule, take};
use super::tree::{End, Id, Range, Term, extra_symbols};
use crate::goal::Relation;

impl<'a> Builder<'a, '_> {
    pub fn atom(&mut self, row: &mut Row<'a>) -> Built {
        let pair = row.next().expect("the grammar puts an operand here");
        let span = self.span(&pair);
        match pair.as_rule() {
            Rule::number => {
                let value = number::value(self.scope.text, span.clone())?;
                self.budget.spend(extra_symbols(&value), &span)?;
                if number::may_hold_b(pair.as_str()) {
                    self.free.numeral_with_b.get_or_insert(span.clone());
                }
                self.add(Term::Number(value), span)
            }
            Rule::name => self.name(pair.as_str(), span, row),
            Rule::bars => {
                let inner = self.contents(pair)?[0];
                self.add(Term::Abs(self.as_expression(inner)?), span)
            }
            _ => match self.contents(pair)?[..] {
                [inner] => {
                    self.scope.nodes[inner].span = span;
                    Ok(inner)
                }
                _ => Err(number::decimal_comma(self.scope.text, span.clone()).unwrap_or_else(|| {
                    Problem::new(span, "expected one value in these brackets")
                        .help("write `on` before a domain, and a function's name before its arguments")
                })),
            },
        }
    }

    pub fn superscript(&mut self, raised: &Pair<Rule>) -> Built {
        let lowered = number::lowered(raised.as_str());
        // More digits than fit are far past the limit on exponents, which is checked later.
        let size = lowered.trim_start_matches(['+', '-']).parse().unwrap_or(u64::MAX);
        let size = self.add(Term::Number(size.into()), self.span(raised))?;
        if lowered.starts_with('-') { self.add(Term::Neg(size), self.span(raised)) } else { Ok(size) }
    }

    fn contents(&mut self, brackets: Pair<'a, Rule>) -> Result<Vec<Id>, Problem> {
        let terms = brackets.clone().into_inner().step_by(2);
        self.nested(&brackets, |this| terms.map(|term| this.term(term)).collect())
    }

    fn name(&mut self, name: &'a str, span: Span, row: &mut Row<'a>) -> Built {
        check_length(name, &span)?;
        if let Some(&position) = self.parameters.get(name) {
            return self.add(Term::Parameter(position), span);
        }
        if let Some(function) = builtin(name) {
            return self.builtin(function, span, row);
        }
        let Some(definition) = self.scope.definitions.get(name) else {
            self.free.record(name, span.clone(), next_rule(row) == Some(Rule::group));
            return self.add(Term::Variable, span);
        };
        let (body, parameters) = (definition.body, definition.parameters);
        if let Some(variable) = definition.variable {
            self.free.record(variable, span.clone(), false);
            if parameters == 0 && next_rule(row) == Some(Rule::group) {
                let message = format!(
                    "`{name}(...)` is ambiguous: write `{name}*(...)` for a product, \
                     or define `let {name}({variable}) = ...` to substitute"
                );
                return Err(Problem::new(span, message));
            }
        }
        if parameters == 0 {
            return self.add(Term::Call(body, Vec::new()), span);
        }
        let (arguments, span) = self.arguments(span, row, parameters, false)?;
        self.add(Term::Call(body, arguments), span)
    }

    fn builtin(&mut self, function: Builtin, name: Span, row: &mut Row<'a>) -> Built {
        let join = match function {
            Builtin::Min => Term::Min,
            Builtin::Max => Term::Max,
            Builtin::Abs => {
                let (arguments, span) = self.arguments(name, row, 1, false)?;
                return self.add(Term::Abs(arguments[0]), span);
            }
        };
        let (arguments, span) = self.arguments(name, row, 2, true)?;
        arguments[1..].iter().try_fold(arguments[0], |left, &right| self.add(join(left, right), span.clone()))
    }

    /// The `count` arguments after a function's name, and the span of the whole call.
    fn arguments(
        &mut self,
        name: Span,
        row: &mut Row<'a>,
        count: usize,
        or_more: bool,
    ) -> Result<(Vec<Id>, Span), Problem> {
        let text = self.scope.text;
        let takes = || {
            let (plural, more) = (if count == 1 { "" } else { "s" }, if or_more { " or more" } else { "" });
            format!("`{}` takes {count}{more} argument{plural}", &text[name.clone()])
        };
        let Some(group) = take(row, Rule::group) else {
            return Err(Problem::new(name.clone(), format!("{}, in round brackets", takes())));
        };
        let span = name.start..self.span(&group).end;
        let arguments = self.contents(group)?;
        if arguments.len() > count {
            let gap = |pair: &[Id]| self.place(pair[0]).end..self.place(pair[1]).start;
            if let Some(problem) =
                arguments.windows(2).find_map(|pair| number::decimal_comma(text, gap(pair)))
            {
                return Err(problem);
            }
        }
        if arguments.len() < count || arguments.len() > count && !or_more {
            return Err(Problem::new(span, format!("{}, not {}", takes(), arguments.len())));
        }
        arguments.iter().try_for_each(|&argument| self.as_expression(argument).map(drop))?;
        Ok((arguments, span))
    }

    /// `e in [a, b)` is the chain `a <= e < b`.
    pub fn membership(&mut self, element: Id, domain: Pair<'a, Rule>) -> Built {
        let Range { lower, upper, span } = self.nested(&domain.clone(), |this| this.range(domain))?;
        let relation = |end: End| if end.strict { Relation::Lt } else { Relation::Le };
        let below = upper.map(|end| (relation(end), end.value));
        let chain = match (lower, below) {
            (Some(end), _) => {
                Term::Compare(end.value, [(relation(end), element)].into_iter().chain(below).collect())
            }
            (None, Some(below)) => Term::Compare(element, vec![below]),
            (None, None) => return Err(Problem::new(span, "expected an interval with a finite end")),
        };
        self.add(chain, self.place(element).start..span.end)
    }

    pub fn range(&mut self, domain: Pair<'a, Rule>) -> Result<Range, Problem> {
        let span = self.span(&domain);
        let parts: Vec<_> = domain.into_inner().collect();
        let Ok([opening, lower, _, upper, closing]) = <[_; 5]>::try_from(parts) else {
            return Ok(Range { span, ..Range::default() });
        };
        Ok(Range {
            lower: self.end(lower, opening.as_rule() == Rule::lower_open, true)?,
            upper: self.end(upper, closing.as_rule() == Rule::upper_open, false)?,
            span,
        })
    }

    fn end(&mut self, pair: Pair<'a, Rule>, strict: bool, is_lower: bool) -> Result<Option<End>, Problem> {
        if pair.as_rule() != Rule::infinite {
            return Ok(Some(End { value: self.expression(pair)?, strict }));
        }
        let span = self.span(&pair);
        if pair.into_inner().any(|sign| sign.as_rule() == Rule::minus) != is_lower {
            return Err(Problem::new(span, "the ends of the interval are in the wrong order")
                .help("only the lower end can be `-inf`, and only the upper end `inf`"));
        }
        Ok(None)
    }
}
