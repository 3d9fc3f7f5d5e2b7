//! The real value of a term that a prover computes in some sort.

use rug::Rational;

use super::Dialect::{Coq, Lean};
use super::library::{Callee, Sort};
use super::reading::{Named, Reading};
use super::setting::Environment;
use super::surface::{Definition, Form, Link, Ref, Unary};
use crate::goal::{self, Expr, Function, Op};
use crate::syntax::error::Problem;
use crate::syntax::names::Variables;
use crate::syntax::tree::{Id, Term, extra_symbols};
use crate::syntax::unfold::Unfolder;
use crate::syntax::{measure, number};

type Built = Result<Id, Problem>;

impl<'a> Reading<'a, '_> {
    /// The term, where one of this sort is expected.
    pub fn number(&mut self, phrase: Ref, sort: Sort, environment: Environment) -> Built {
        // Coq reads the arguments of a function in the scope of their type.
        let environment = Environment {
            numerals: if self.dialect == Coq { Some(sort) } else { environment.numerals },
            ..environment
        };
        self.visit(phrase, |this, form| {
            let term = match form {
                Form::Numeral(span) => {
                    let (value, text) =
                        (number::value(this.scope.text, span.clone())?, &this.scope.text[span.clone()]);
                    let marks = if text.starts_with("0x") { ['.', 'p', 'P'] } else { ['.', 'e', 'E'] };
                    if text.contains(marks) && is_whole(sort) {
                        return Err(this.not_real(phrase, sort));
                    }
                    this.budget.spend(extra_symbols(&value), span)?;
                    Term::Number(value)
                }
                Form::Unary(operator, inner) => {
                    return this.unary(*operator, *inner, phrase, sort, environment);
                }
                Form::Chain(first, rest) => return this.chain(*first, rest, phrase, sort, environment),
                Form::Pow(base, exponent) => Term::Pow(
                    this.operand(*base, sort, environment)?,
                    this.exponent(*exponent, sort, environment)?,
                ),
                Form::Fraction(a, b) => {
                    this.cast(phrase, Sort::Rational, sort)?;
                    let b = this.number(*b, Sort::Integer, environment)?;
                    Term::Chain(this.number(*a, Sort::Integer, environment)?, vec![(Op::Div, b)])
                }
                Form::Typed(inner, _) | Form::Delimited(inner, _) => {
                    let own = this.sort(phrase, environment)?.unwrap_or(sort);
                    this.cast(phrase, own, sort)?;
                    return this.number(*inner, own, environment);
                }
                Form::Let(definition, body) => {
                    let inner = this.define(definition, environment);
                    return this.number(*body, sort, inner);
                }
                Form::Apply(name, arguments) => match this.resolve(name, arguments, environment)? {
                    Named::Variable(index) => {
                        match this.variables[index].sort {
                            Some(own) => this.cast(phrase, own, sort)?,
                            None => this.infer(index, sort)?,
                        }
                        Term::Variable(this.variables[index].place.clone())
                    }
                    Named::Value(id, own) => return this.cast(phrase, own, sort).map(|()| id),
                    Named::Definition(definition, outer) => {
                        let own = this.result_sort(&definition, outer)?;
                        this.cast(phrase, own, sort)?;
                        let inner = this.with_arguments(&definition, outer, arguments, environment)?;
                        return this.number(definition.body, own, inner);
                    }
                    Named::Callee(callee) => return this.call(callee, arguments, phrase, sort, environment),
                },
                _ => return Err(this.misplaced(phrase, "number", "proposition")),
            };
            Ok(this.node(term, phrase))
        })
    }

    /// An operand of an operator or of a comparison. A leaf is computed in its own sort, and then cast.
    pub fn operand(&mut self, phrase: Ref, sort: Sort, environment: Environment) -> Built {
        let own = match self.phrases[phrase.0].form {
            Form::Chain(..) | Form::Pow(..) | Form::Unary(Unary::Neg, _) => sort,
            _ => self.sort(phrase, environment)?.unwrap_or(sort),
        };
        self.cast(phrase, own, sort)?;
        self.number(phrase, own, environment)
    }

    pub fn with_arguments(
        &mut self,
        definition: &Definition<'a>,
        outer: Environment,
        arguments: &[Ref],
        environment: Environment,
    ) -> Result<Environment, Problem> {
        let mut arguments = arguments.iter();
        self.with_parameters(definition, outer, |this, sort| {
            this.number(*arguments.next().expect("the arguments were counted"), sort, environment)
        })
    }

    fn cast(&mut self, phrase: Ref, own: Sort, wanted: Sort) -> Result<(), Problem> {
        self.has_cast |= own != wanted;
        self.is_mistyped |= !own.is_within(wanted);
        own.is_within(wanted).then_some(()).ok_or_else(|| {
            let [own, wanted] = [own, wanted].map(|sort| sort.name(self.dialect));
            let message = format!(
                "`{}` has the type `{own}`, but {:?} expects `{wanted}` here",
                self.quote(phrase),
                self.dialect
            );
            Problem::new(self.span(phrase), message)
        })
    }

    fn unary(
        &mut self,
        operator: Unary,
        inner: Ref,
        phrase: Ref,
        sort: Sort,
        environment: Environment,
    ) -> Built {
        let callee = match operator {
            Unary::Neg if Sort::Integer.is_within(sort) => {
                let inner = self.operand(inner, sort, environment)?;
                return Ok(self.node(Term::Neg(inner), phrase));
            }
            Unary::Neg => return Err(self.not_real(phrase, sort)),
            Unary::Inverse if is_whole(sort) => return Err(self.not_real(phrase, sort)),
            Unary::Cast | Unary::Norm => {
                let own =
                    self.sort(inner, environment)?.ok_or_else(|| self.not_real(inner, Sort::Natural))?;
                self.cast(phrase, if operator == Unary::Norm { Sort::Real } else { own }, sort)?;
                let id = self.number(inner, own, environment)?;
                return Ok(if operator == Unary::Norm { self.node(Term::Abs(id), phrase) } else { id });
            }
            Unary::Floor | Unary::Ceil => {
                self.cast(phrase, Sort::Integer, sort)?;
                let own =
                    self.sort(inner, environment)?.filter(|own| !is_whole(*own) && *own != Sort::NonNegative);
                let own = own.ok_or_else(|| self.not_real(inner, Sort::Natural))?;
                let function = if operator == Unary::Floor { Function::Floor } else { Function::Ceil };
                let id = self.number(inner, own, environment)?;
                return Ok(self.node(Term::Function(function, vec![id]), phrase));
            }
            Unary::Sqrt => {
                return self.call(Callee::Function(Function::Sqrt), &[inner], phrase, sort, environment);
            }
            Unary::Inverse => Callee::Inverse,
            Unary::Square => Callee::Square,
            Unary::Abs => Callee::Abs,
        };
        let inner = self.number(inner, sort, environment)?;
        Ok(self.applied(callee, &[inner], phrase))
    }

    fn call(
        &mut self,
        callee: Callee,
        arguments: &[Ref],
        phrase: Ref,
        sort: Sort,
        environment: Environment,
    ) -> Built {
        let own = if callee.is_generic(self.dialect) { sort } else { callee.sort() };
        self.cast(phrase, own, sort)?;
        let sort_of = |position| match callee {
            Callee::Cast(sort) => sort,
            Callee::OfNatural => Sort::Natural,
            Callee::Floor => Sort::Real,
            Callee::IntegerPower if position == 1 => Sort::Integer,
            _ => own,
        };
        let ids = arguments
            .iter()
            .enumerate()
            .map(|(position, argument)| self.number(*argument, sort_of(position), environment));
        let ids = ids.collect::<Result<Vec<_>, _>>()?;
        if callee == Callee::IntegerPower {
            self.refuse_exponent(ids[1], arguments[1])?;
        }
        Ok(self.applied(callee, &ids, phrase))
    }

    fn applied(&mut self, callee: Callee, ids: &[Id], phrase: Ref) -> Id {
        let term = match callee {
            // Lean's real power agrees with the whole one at whole exponents, and Coq's does not.
            Callee::Function(Function::RealPow) if self.dialect == Lean => Term::Pow(ids[0], ids[1]),
            Callee::IntegerPower => Term::Pow(ids[0], ids[1]),
            Callee::Function(function) => Term::Function(function, ids.to_vec()),
            Callee::Logarithm => {
                let [base, value] =
                    [ids[0], ids[1]].map(|id| self.node(Term::Function(Function::Log, vec![id]), phrase));
                Term::Chain(value, vec![(Op::Div, base)])
            }
            Callee::Abs => Term::Abs(ids[0]),
            Callee::Min => Term::Min(ids[0], ids[1]),
            Callee::Max => Term::Max(ids[0], ids[1]),
            Callee::Square => Term::Pow(ids[0], self.integer(2, phrase)),
            Callee::Inverse => Term::Chain(self.integer(1, phrase), vec![(Op::Div, ids[0])]),
            Callee::Floor => Term::Function(Function::Floor, ids.to_vec()),
            Callee::Cast(_) | Callee::OfNatural => return ids[0],
        };
        self.node(term, phrase)
    }

    fn chain(
        &mut self,
        first: Ref,
        rest: &[(Link, Ref)],
        phrase: Ref,
        sort: Sort,
        environment: Environment,
    ) -> Built {
        let (mut first, mut links) = (self.operand(first, sort, environment)?, Vec::new());
        for &(link, operand) in rest {
            let right = self.operand(operand, sort, environment)?;
            let rounds = match link {
                Link::Op(Op::Sub) => matches!(sort, Sort::Natural | Sort::NonNegative),
                Link::Op(Op::Div) => is_whole(sort),
                Link::Op(_) => false,
                Link::Remainder if is_whole(sort) => true,
                Link::Remainder => {
                    return Err(Problem::new(self.span(phrase), "a remainder is read only among integers"));
                }
            };
            match link {
                Link::Op(op) if !rounds => links.push((op, right)),
                _ => {
                    let left = self.linked(first, std::mem::take(&mut links), phrase);
                    first = self.rounded(link, [left, right], sort, phrase)?;
                }
            }
        }
        Ok(self.linked(first, links, phrase))
    }

    fn linked(&mut self, first: Id, links: Vec<(Op, Id)>, phrase: Ref) -> Id {
        if links.is_empty() { first } else { self.node(Term::Chain(first, links), phrase) }
    }

    /// A difference that stops at 0, or a whole quotient or remainder. Between constants it must be exact, since one
    /// that rounds there is nearly always a slip.
    fn rounded(&mut self, link: Link, [left, mut right]: [Id; 2], sort: Sort, phrase: Ref) -> Built {
        if let (Link::Op(op), true) = (link, is_whole(sort)) {
            let plain = self.linked(left, vec![(op, right)], phrase);
            if let Some(value) = self.constant(plain, phrase)? {
                self.rounds |= !value.is_integer() || value < 0 && sort == Sort::Natural;
                return if self.rounds { Err(self.not_real(phrase, sort)) } else { Ok(plain) };
            }
        }
        // Lean's remainder is never negative: it divides by |b|, and gives the quotient the sign of b.
        let is_positive = self.constant(right, phrase)?.is_some_and(|value| value > 0);
        let is_euclidean = (self.dialect, sort) == (Lean, Sort::Integer) && !is_positive;
        let divisor = right;
        if is_euclidean {
            right = self.node(Term::Abs(right), phrase);
        }
        let term = match link {
            Link::Remainder => Term::Function(Function::Mod, vec![left, right]),
            Link::Op(Op::Sub) => {
                Term::Max(self.linked(left, vec![(Op::Sub, right)], phrase), self.integer(0, phrase))
            }
            Link::Op(_) if is_euclidean => {
                let remainder = self.node(Term::Function(Function::Mod, vec![left, right]), phrase);
                let multiple = self.linked(left, vec![(Op::Sub, remainder)], phrase);
                Term::Function(Function::Floor, vec![self.linked(multiple, vec![(Op::Div, divisor)], phrase)])
            }
            Link::Op(_) => {
                Term::Function(Function::Floor, vec![self.linked(left, vec![(Op::Div, right)], phrase)])
            }
        };
        Ok(self.node(term, phrase))
    }

    /// The expression of a term, in the variables so far.
    fn expression(&mut self, id: Id, phrase: Ref) -> Result<Expr, Problem> {
        let (names, places) =
            self.variables.iter().map(|variable| (variable.name, variable.place.clone())).unzip();
        let (known, span, sorts) =
            (Variables { names, places, are_bound: true }, self.span(phrase), self.sorts());
        let mut unfolder = Unfolder::new(self.scope, self.budget, &known, span);
        unfolder.sorts = sorts;
        unfolder.expression(id)
    }

    fn constant(&mut self, id: Id, phrase: Ref) -> Result<Option<Rational>, Problem> {
        let (expr, span) = (self.expression(id, phrase)?, self.span(phrase));
        measure::constant(&expr, self.budget, &span)
    }

    /// Refuses a whole exponent that a goal would take for a real one. The two differ where the base is not positive.
    fn refuse_exponent(&mut self, id: Id, phrase: Ref) -> Result<(), Problem> {
        let expr = self.expression(id, phrase)?;
        if self.constant(id, phrase)?.is_some() || self.sorts().of(&expr) == goal::Sort::Natural {
            return Ok(());
        }
        Err(Problem::new(self.span(phrase), format!("the exponent `{}` is not read", self.quote(phrase)))
            .help("an exponent that varies may have natural variables, numerals, `+`, `*` and `^`"))
    }

    /// The exponent has a type of its own: a natural, unless Lean finds another in it.
    fn exponent(&mut self, phrase: Ref, base: Sort, environment: Environment) -> Built {
        let own = if self.dialect == Lean {
            self.standing_sort(&[phrase], environment)?
        } else if base == Sort::Integer {
            Some(Sort::Integer)
        } else {
            Some(Sort::Natural)
        };
        let Some(own) = own else { return Ok(self.integer(1, phrase)) };
        let has_instance = match own {
            Sort::Natural => true,
            Sort::Integer => !is_whole(base) || self.dialect == Coq,
            Sort::Real => Sort::NonNegative.is_within(base),
            Sort::Rational | Sort::NonNegative => false,
        };
        let (span, written) = (self.span(phrase), self.quote(phrase));
        if !has_instance {
            let [base, own] = [base, own].map(|sort| sort.name(Lean));
            return Err(Problem::new(
                span,
                format!("a power of `{base}` with an exponent in `{own}` is not read"),
            ));
        }
        let bare = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(&written);
        let is_about_it = |problem: &Problem| own == Sort::Natural && span.contains(&problem.span.start);
        let id = self.number(phrase, own, environment).map_err(|problem| match self.dialect {
            _ if !(self.is_mistyped && is_about_it(&problem)) => problem,
            Lean => {
                Problem::new(span.clone(), format!("Lean does not read the exponent `{written}` as a real"))
                    .help(format!("it tries ℕ, where 1/2 and 1 - 2 are 0; write `({bare} : ℝ)`"))
            }
            Coq => Problem::new(span.clone(), format!("Coq's `^` takes a natural number, not `{written}`"))
                .help("among the naturals 1/2 and 1 - 2 are 0; write a numeral, or use `Rpower`"),
        })?;
        if is_whole(own) {
            self.refuse_exponent(id, phrase)?;
        }
        // Coq's negative powers of an integer are 0.
        if is_whole(base) && self.constant(id, phrase)?.is_some_and(|value| value < 0) {
            return Err(self.not_real(phrase, base));
        }
        Ok(id)
    }

    fn not_real(&mut self, phrase: Ref, sort: Sort) -> Problem {
        self.is_mistyped = true;
        let (dialect, sort) = (self.dialect, sort.name(self.dialect));
        let message = format!(
            "{dialect:?} does not read these numbers as reals: it computes `{}` in `{sort}`",
            self.quote(phrase)
        );
        Problem::new(self.span(phrase), message).help(match dialect {
            Lean => "give one of them its type, as in `(1 : ℝ) / 2`",
            Coq => "write the value, or compute it under `R_scope`",
        })
    }
}

fn is_whole(sort: Sort) -> bool {
    sort.is_within(Sort::Integer)
}
