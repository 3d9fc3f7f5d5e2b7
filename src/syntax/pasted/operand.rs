//! Prefix and postfix operators, calls, brackets and intervals.

use super::Dialect;
use super::binders::Sort;
use super::lexer::Kind;
use super::parser::{Parsed, Parser, Value, dual, level};
use crate::goal::{Function, Op, Quantifier, Relation};
use crate::syntax::error::{Problem, quote};
use crate::syntax::number;
use crate::syntax::tree::{Id, Term, extra_symbols};

#[derive(Clone, Copy)]
enum Callee {
    Function(Function),
    Abs,
    Min,
    Max,
    Square,
    Inverse,
}

fn callee(name: &str, dialect: Dialect) -> Option<Callee> {
    let modules: &[&str] = match dialect {
        Dialect::Coq => &["R_sqrt", "Rtrigo_def", "Rtrigo1", "Rpower", "Ratan"],
        Dialect::Lean => &["Real"],
    };
    let name =
        name.split_once('.').filter(|(module, _)| modules.contains(module)).map_or(name, |(_, name)| name);
    Some(match (dialect, name) {
        (Dialect::Coq, "Rabs") | (Dialect::Lean, "abs") => Callee::Abs,
        (Dialect::Coq, "Rmin") | (Dialect::Lean, "min") => Callee::Min,
        (Dialect::Coq, "Rmax") | (Dialect::Lean, "max") => Callee::Max,
        (Dialect::Coq, "Rsqr") => Callee::Square,
        (Dialect::Coq, "Rinv") => Callee::Inverse,
        (Dialect::Lean, "π") => Callee::Function(Function::Pi),
        (Dialect::Lean, "rexp") => Callee::Function(Function::Exp),
        (Dialect::Coq, _) => Callee::Function(Function::ALL.into_iter().find(|f| f.row().coq == name)?),
        (Dialect::Lean, _) => Callee::Function(Function::ALL.into_iter().find(|f| f.row().lean == name)?),
    })
}

impl Parser<'_, '_> {
    /// An operand with its prefix operators, or a function with its arguments.
    pub fn prefixed(&mut self) -> Parsed {
        let start = self.token.span.start;
        match self.token.text {
            "forall" | "∀" => self.quantifier(Quantifier::Forall),
            "exists" | "∃" => self.quantifier(Quantifier::Exists),
            "~" | "¬" => {
                self.advance();
                let inner = self.proposition(level::NOT)?;
                Ok(Value { quantifier: inner.quantifier.map(dual), ..self.node(Term::Not(inner.id), start) })
            }
            "-" => {
                self.advance();
                let inner = self.number(level::POWER)?;
                Ok(Value { is_lossy: true, ..self.arithmetic(Term::Neg(inner.id), vec![inner], start) })
            }
            "/" if self.dialect == Dialect::Coq => {
                self.advance();
                let inner = self.number(level::POWER)?;
                self.call(Callee::Inverse, vec![inner], start)
            }
            "IZR" | "INR" if self.dialect == Dialect::Coq && self.variable(self.token.text).is_none() => {
                self.cast()
            }
            name => {
                let known = callee(name, self.dialect).filter(|_| self.variable(name).is_none());
                let arity = match known {
                    None => 0,
                    Some(Callee::Function(function)) => function.row().arity,
                    Some(Callee::Min | Callee::Max) => 2,
                    Some(Callee::Abs | Callee::Square | Callee::Inverse) => 1,
                };
                let Some(known) = known.filter(|_| arity > 0) else { return self.postfixed() };
                self.advance();
                let arguments = (0..arity).map(|_| self.argument()).collect::<Result<_, _>>()?;
                self.call(known, arguments, start)
            }
        }
    }

    /// Of a numeral only: Coq computes any other argument in `Z` or `nat`.
    fn cast(&mut self) -> Parsed {
        let (name, value) = (self.advance(), self.argument()?);
        if self.is_numeral(value.id) || name.text == "IZR" && self.is_negative_numeral(value.id) {
            return Ok(value);
        }
        let span = name.span.start..self.end();
        Err(Problem::new(span, format!("`{}` is read only of a numeral", name.text))
            .help("write the value, or a real variable in its place"))
    }

    fn is_numeral(&self, id: Id) -> bool {
        matches!(&self.scope.nodes[id].term, Term::Number(number) if number.is_integer())
    }

    fn is_negative_numeral(&self, id: Id) -> bool {
        matches!(self.scope.nodes[id].term, Term::Neg(inner) if self.is_numeral(inner))
    }

    fn argument(&mut self) -> Parsed {
        let value = self.nested(Self::postfixed)?;
        self.require(value, false)
    }

    fn call(&mut self, callee: Callee, mut arguments: Vec<Value>, start: usize) -> Parsed {
        let ids: Vec<_> = arguments.iter().map(|argument| argument.id).collect();
        let term = match callee {
            // Lean's real power agrees with the whole one at whole exponents, and Coq's does not.
            Callee::Function(Function::RealPow) if self.dialect == Dialect::Lean => Term::Pow(ids[0], ids[1]),
            Callee::Function(function) => Term::Function(function, ids),
            Callee::Abs => Term::Abs(ids[0]),
            Callee::Min => Term::Min(ids[0], ids[1]),
            Callee::Max => Term::Max(ids[0], ids[1]),
            Callee::Square => Term::Pow(ids[0], self.node(Term::Number(2.into()), start).id),
            Callee::Inverse => {
                arguments[0].is_lossy = true;
                Term::Chain(self.node(Term::Number(1.into()), start).id, vec![(Op::Div, ids[0])])
            }
        };
        let value = self.arithmetic(term, arguments, start);
        Ok(if matches!(callee, Callee::Function(_)) { self.as_real(value) } else { value })
    }

    fn postfixed(&mut self) -> Parsed {
        let start = self.token.span.start;
        let mut value = self.atom()?;
        loop {
            let callee = match (self.token.text, self.dialect) {
                ("⁻¹", Dialect::Lean) => Callee::Inverse,
                ("²", _) => Callee::Square,
                ("%", Dialect::Coq) => {
                    self.advance();
                    value = self.ascribe(value)?;
                    continue;
                }
                _ => return Ok(value),
            };
            self.advance();
            value = self.call(callee, vec![self.require(value, false)?], start)?;
        }
    }

    fn atom(&mut self) -> Parsed {
        let start = self.token.span.start;
        if self.take("(") {
            let mut inner = self.term(0)?;
            if self.take(":") {
                inner = self.ascribe(inner)?;
            }
            self.expect(")")?;
            self.scope.nodes[inner.id].span = start..self.end();
            return Ok(inner);
        }
        if let (Dialect::Lean, bar @ ("|" | "‖")) = (self.dialect, self.token.text) {
            self.advance();
            let inner = self.number(0)?;
            self.expect(bar)?;
            return self.call(Callee::Abs, vec![inner], start);
        }
        if self.take("√") {
            let inner = self.argument()?;
            return self.call(Callee::Function(Function::Sqrt), vec![inner], start);
        }
        match self.token.kind {
            Kind::Number => {
                let token = self.advance();
                let value = number::value(self.scope.text, token.span.clone())?;
                self.budget.spend(extra_symbols(&value), &token.span)?;
                let marks = if token.text.starts_with("0x") { ['.', 'p', 'P'] } else { ['.', 'e', 'E'] };
                Ok(Value { is_lossy: token.text.contains(marks), ..self.node(Term::Number(value), start) })
            }
            Kind::Word => self.name(),
            Kind::Symbol | Kind::End => Err(self.expected("an expression")),
        }
    }

    fn name(&mut self) -> Parsed {
        let token = self.advance();
        let (name, start) = (token.text, token.span.start);
        if let Some(index) = self.variable(name) {
            return Ok(self.use_variable(index, start));
        }
        match callee(name, self.dialect) {
            Some(pi @ Callee::Function(Function::Pi)) => self.call(pi, Vec::new(), start),
            Some(_) => Err(Problem::new(token.span, format!("put `{name}` and its arguments in brackets"))),
            None if name == "True" || name == "False" => {
                let zero = self.node(Term::Number(0.into()), start).id;
                let relation = if name == "True" { Relation::Le } else { Relation::Lt };
                Ok(self.node(Term::Compare(zero, vec![(relation, zero)]), start))
            }
            None => Err(Problem::new(token.span, format!("`{}` is not known", quote(name))).help(
                "a pasted statement must bind its own variables, and can use only the prover's standard functions",
            )),
        }
    }

    /// Reads the type or the scope that `value` is given.
    fn ascribe(&mut self, value: Value) -> Parsed {
        let is_negative = self.is_negative_numeral(value.id);
        let typed = match Sort::named(self.token.text) {
            Some(Sort::Real) if self.scope.nodes[value.id].term.is_formula() => value,
            Some(Sort::Real) => self.as_real(value),
            Some(Sort::Natural | Sort::Integer) if self.is_numeral(value.id) => value,
            Some(Sort::Integer) if is_negative && !value.is_real && self.dialect == Dialect::Lean => {
                Value { is_lossy: false, ..value }
            }
            _ => {
                let message = format!("expected the reals, found `{}`", quote(self.token.text));
                return Err(Problem::new(self.token.span.clone(), message));
            }
        };
        self.advance();
        Ok(typed)
    }

    /// What follows `∈`: one of Mathlib's intervals. In `Ico`, the lower end is closed and the upper open.
    pub fn membership(&mut self, element: Value, start: usize) -> Parsed {
        if self.take("(") {
            let inner = self.nested(|this| this.membership(element, start))?;
            return self.expect(")").map(|()| inner);
        }
        let name = self.token.text.strip_prefix("Set.").unwrap_or(self.token.text);
        if !["Icc", "Ico", "Ioc", "Ioo", "Ici", "Ioi", "Iic", "Iio"].contains(&name) {
            return Err(self.expected("an interval such as `Set.Icc 0 1`"));
        }
        self.advance();
        let (mut sides, mut relations) = (vec![element], Vec::new());
        for (position, end) in name[1..].char_indices().filter(|(_, end)| *end != 'i') {
            let value = self.argument()?;
            sides.insert(position * sides.len(), value);
            relations.push(if end == 'c' { Relation::Le } else { Relation::Lt });
        }
        let links = relations.into_iter().zip(sides[1..].iter().map(|side| side.id)).collect();
        self.compare(Term::Compare(sides[0].id, links), sides, start)
    }
}
