//! The real value of a term that a prover computes in some sort.

use rug::Rational;

use super::Dialect::{Coq, Lean};
use super::library::{Callee, Sort};
use super::reading::{Named, Reading};
use super::setting::Environment;
use super::surface::{Definition, Form, Ref, Unary};
use crate::goal::{Function, Op};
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
        let own = if callee.is_generic(self.dialect) { sort } else { Sort::Real };
        self.cast(phrase, own, sort)?;
        let sort_of = |position| match callee {
            Callee::Cast(sort) => sort,
            Callee::IntegerPower if position == 1 => Sort::Integer,
            _ => own,
        };
        let ids = arguments
            .iter()
            .enumerate()
            .map(|(position, argument)| self.number(*argument, sort_of(position), environment));
        let ids = ids.collect::<Result<Vec<_>, _>>()?;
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
            Callee::Cast(_) => return ids[0],
        };
        self.node(term, phrase)
    }

    fn chain(
        &mut self,
        first: Ref,
        rest: &[(Op, Ref)],
        phrase: Ref,
        sort: Sort,
        environment: Environment,
    ) -> Built {
        let (mut first, mut links) = (self.operand(first, sort, environment)?, Vec::new());
        for &(op, operand) in rest {
            links.push((op, self.operand(operand, sort, environment)?));
            if (op, sort) == (Op::Sub, Sort::NonNegative) {
                let difference = self.node(Term::Chain(first, std::mem::take(&mut links)), phrase);
                let zero = self.integer(0, phrase);
                first = self.node(Term::Max(difference, zero), phrase);
            } else if (op, sort) == (Op::Sub, Sort::Natural) || op == Op::Div && is_whole(sort) {
                let so_far = self.node(Term::Chain(first, links.clone()), phrase);
                let value = self.constant(so_far, phrase)?;
                if !value.is_integer() || value < 0 && sort == Sort::Natural {
                    self.rounds = true;
                    return Err(self.not_real(phrase, sort));
                }
            }
        }
        Ok(if links.is_empty() { first } else { self.node(Term::Chain(first, links), phrase) })
    }

    /// The value of a term of a whole sort. No variable has one, so it is constant.
    fn constant(&mut self, id: Id, phrase: Ref) -> Result<Rational, Problem> {
        let (none, span) =
            (Variables { names: Vec::new(), places: Vec::new(), are_bound: true }, self.span(phrase));
        let expr = Unfolder::new(self.scope, self.budget, &none, span.clone()).expression(id)?;
        Ok(measure::constant(&expr, self.budget, &span)?.expect("it has no variable and no function"))
    }

    /// The exponent has a type of its own: a natural, unless Lean finds another in it.
    fn exponent(&mut self, phrase: Ref, base: Sort, environment: Environment) -> Built {
        let own = if self.dialect == Lean {
            self.standing_sort(&[phrase], environment)?
        } else {
            Some(Sort::Natural)
        };
        let Some(own) = own else { return Ok(self.integer(1, phrase)) };
        let has_instance = match own {
            Sort::Natural => true,
            Sort::Integer => !is_whole(base),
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
        self.number(phrase, own, environment).map_err(|problem| match self.dialect {
            _ if !(self.is_mistyped && is_about_it(&problem)) => problem,
            Lean => {
                Problem::new(span.clone(), format!("Lean does not read the exponent `{written}` as a real"))
                    .help(format!("it tries ℕ, where 1/2 and 1 - 2 are 0; write `({bare} : ℝ)`"))
            }
            Coq => Problem::new(span.clone(), format!("Coq's `^` takes a natural number, not `{written}`"))
                .help("among the naturals 1/2 and 1 - 2 are 0; write a numeral, or use `Rpower`"),
        })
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
