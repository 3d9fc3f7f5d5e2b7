//! The operands of a row: numbers, names, calls, brackets and intervals.

use pest::iterators::Pair;

use super::error::{Problem, Span};
use super::grammar::Rule;
use super::names::{Builtin, builtin, check_length, unknown_function};
use super::number;
use super::term::{Builder, Built, Row, next_rule, starts_operand, take};
use super::tree::{End, Id, Range, Term, extra_symbols};
use crate::goal::words::Predefined;
use crate::goal::{Function, Op, Relation, Sort};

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
            Rule::root => self.nested(&pair, |this| this.radical(span, row)),
            Rule::bars => {
                let inner = self.contents(pair)?[0];
                self.add(Term::Abs(self.as_expression(inner)?), span)
            }
            rule @ (Rule::floored | Rule::ceiled) => {
                let function = if rule == Rule::floored { Function::Floor } else { Function::Ceil };
                let inner = self.contents(pair)?[0];
                self.add(Term::Function(function, vec![self.as_expression(inner)?]), span)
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

    /// What follows `√`. Without brackets, nothing may leave in doubt where it ends.
    fn radical(&mut self, sign: Span, row: &mut Row<'a>) -> Built {
        let is_closed =
            matches!(next_rule(row), Some(Rule::group | Rule::bars | Rule::floored | Rule::ceiled));
        let inner = self.atom(row)?;
        let mut after = None;
        if !is_closed {
            after = self.exponent(row)?.map(|exponent| ("^", exponent));
            if after.is_none()
                && next_rule(row).is_some_and(|rule| rule != Rule::root && starts_operand(rule))
            {
                after = Some(("*", self.power(row)?));
            }
        }
        if let Some((operator, next)) = after {
            let (a, b) = (self.quote(inner), number::lowered(&self.quote(next)));
            let readings = [format!("sqrt({a}){operator}{b}"), format!("sqrt({a}{operator}{b})")];
            return Err(Problem::ambiguous(sign.start..self.place(next).end, self.scope.text, readings));
        }
        let root = Term::Function(Function::Sqrt, vec![self.as_expression(inner)?]);
        self.add(root, sign.start..self.place(inner).end)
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
        let group = row.peek().filter(|pair| pair.as_rule() == Rule::group);
        let (is_applied, has_several) =
            (group.is_some(), group.is_some_and(|group| group.clone().into_inner().len() > 2));
        let group = group.map(|group| self.span(group));
        let Some(definition) = self.scope.definitions.get(name) else {
            // Beside `let pi`, `Pi` is more likely a slip than the constant.
            let is_hidden = || {
                self.free.is_bound(name) || self.scope.definitions.contains_key(&*name.to_ascii_lowercase())
            };
            match Predefined::named(name).filter(|_| !is_hidden()) {
                Some(Predefined::Function(Function::Pi)) => {
                    return self.add(Term::Function(Function::Pi, Vec::new()), span);
                }
                // With one value in the brackets, `fma` is a factor, as any other name.
                Some(function) if has_several || is_applied && function != Predefined::Fma => {
                    return self.predefined(function, span, row);
                }
                _ if has_several
                    && !self.free.is_bound(name)
                    && number::decimal_comma(self.scope.text, group.clone().unwrap_or_default())
                        .is_none() =>
                {
                    return Err(unknown_function(name, span));
                }
                _ => self.free.record(name, span.clone(), is_applied),
            }
            return self.add(Term::Variable(span.clone()), span);
        };
        let (body, parameters) = (definition.body, definition.parameters.len());
        self.budget.spend(definition.variables.len(), &span)?;
        definition.variables.iter().for_each(|variable| self.free.record(variable, span.clone(), false));
        if parameters == 0 && is_applied && !definition.variables.is_empty() {
            let variable = definition.variables.join(", ");
            let message = format!(
                "`{name}(...)` is ambiguous: write `{name}*(...)` for a product, \
                     or define `let {name}({variable}) = ...` to substitute"
            );
            return Err(Problem::new(span, message));
        }
        if parameters == 0 {
            return self.add(Term::Call(body, Vec::new()), span);
        }
        let (arguments, span) = self.arguments(span, row, parameters, false)?;
        self.add(Term::Call(body, arguments), span)
    }

    fn predefined(&mut self, function: Predefined, name: Span, row: &mut Row<'a>) -> Built {
        let (arguments, span) = self.arguments(name, row, function.arity(), false)?;
        let mut add = |term| self.add(term, span.clone());
        let (x, call) = (arguments[0], |function, argument| Term::Function(function, vec![argument]));
        let term = match function {
            Predefined::Function(function) => Term::Function(function, arguments.clone()),
            Predefined::LogToBase(base) => {
                let base = add(Term::Number(base.into()))?;
                Term::Chain(add(call(Function::Log, x))?, vec![(Op::Div, add(call(Function::Log, base))?)])
            }
            Predefined::Expm1 => {
                Term::Chain(add(call(Function::Exp, x))?, vec![(Op::Sub, add(Term::Number(1.into()))?)])
            }
            Predefined::Log1p => {
                let one = add(Term::Number(1.into()))?;
                call(Function::Log, add(Term::Chain(one, vec![(Op::Add, x)]))?)
            }
            Predefined::Exp2 => Term::Pow(add(Term::Number(2.into()))?, x),
            Predefined::Pow => Term::Pow(x, arguments[1]),
            Predefined::Fma => Term::Chain(
                add(Term::Chain(x, vec![(Op::Mul, arguments[1])]))?,
                vec![(Op::Add, arguments[2])],
            ),
        };
        add(term)
    }

    /// A name that a definition, a parameter or a quantifier introduces.
    pub fn new_name(&self, pair: &Pair<'a, Rule>) -> Result<&'a str, Problem> {
        let (name, span) = (pair.as_str(), self.span(pair));
        check_length(name, &span)?;
        match builtin(name) {
            Some(_) => {
                Err(Problem::new(span, format!("`{name}` is a built-in function: choose another name")))
            }
            None => Ok(name),
        }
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
        let Range { lower, upper, sort, span } = self.nested(&domain.clone(), |this| this.range(domain))?;
        if sort != Sort::Real {
            // A natural is the greater of its floor and 0.
            let mut whole = self.add(Term::Function(Function::Floor, vec![element]), span.clone())?;
            if sort == Sort::Natural {
                let zero = self.add(Term::Number(0.into()), span.clone())?;
                whole = self.add(Term::Max(whole, zero), span.clone())?;
            }
            return self.add(
                Term::Compare(element, vec![(Relation::Eq, whole)]),
                self.place(element).start..span.end,
            );
        }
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
        let sort = match domain.as_rule() {
            Rule::naturals => Sort::Natural,
            Rule::integers => Sort::Integer,
            _ => Sort::Real,
        };
        let parts: Vec<_> = domain.into_inner().collect();
        let Ok([opening, lower, _, upper, closing]) = <[_; 5]>::try_from(parts) else {
            return Ok(Range { sort, span, ..Range::default() });
        };
        Ok(Range {
            lower: self.end(lower, opening.as_rule() == Rule::lower_open, true)?,
            upper: self.end(upper, closing.as_rule() == Rule::upper_open, false)?,
            sort,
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
