//! The formula of a proposition. Quantifiers move to the front as its parts are joined.

use super::Dialect::{Coq, Lean};
use super::library::Sort;
use super::reading::{Named, Reading};
use super::setting::{Environment, Meaning};
use super::surface::{Binder, Form, Ref};
use crate::goal::{Quantifier, Relation};
use crate::syntax::error::Problem;
use crate::syntax::tree::{Id, Term};

#[derive(Clone, Copy)]
pub struct Proposition {
    pub id: Id,
    /// What binds its variables, once they stand at its front.
    pub quantifier: Option<Quantifier>,
}

type Read = Result<Proposition, Problem>;

impl<'a> Reading<'a, '_> {
    /// A theorem's statement, under the variables and hypotheses of the sections around it.
    pub fn statement(&mut self, phrase: Ref, environment: Environment) -> Read {
        let (mut included, mut assumed) = (Vec::new(), Vec::new());
        for (_, binding) in self.in_force(environment) {
            match &binding.meaning {
                Meaning::Obstacle(problem) => return Err(problem.clone()),
                Meaning::Included => included.push(binding.name.name()),
                Meaning::Assumed(Some(kind), outer)
                    if self.dialect == Coq || included.contains(&binding.name.name()) =>
                {
                    assumed.push((*kind, *outer));
                }
                _ => {}
            }
        }
        self.budget.compute(self.bindings.len() as u64, &self.span(phrase))?;
        let mut hypotheses = Vec::new();
        for (kind, outer) in assumed.into_iter().rev() {
            if self.is_proposition(kind, outer)? {
                hypotheses.push(self.proposition(kind, outer)?);
            }
        }
        let body = self.proposition(phrase, environment)?;
        let of_sections = Vec::from_iter(
            (0..self.variables.len()).filter(|&index| self.variables[index].assumed.is_some()),
        );
        let signs = Vec::from_iter(of_sections.iter().filter_map(|&index| self.sign(index, phrase)));
        let binds = (!of_sections.is_empty()).then_some(Quantifier::Forall);
        self.under(Quantifier::Forall, binds, [signs, hypotheses].concat(), body, phrase)
    }

    fn proposition(&mut self, phrase: Ref, environment: Environment) -> Read {
        self.visit(phrase, |this, form| match form {
            Form::Compare(first, rest) => this.comparison(*first, rest, phrase, environment),
            Form::Member(element, set) => this.membership(*element, environment, *set, environment, None),
            Form::Not(inner) => {
                let inner = this.proposition(*inner, environment)?;
                Ok(Proposition {
                    id: this.node(Term::Not(inner.id), phrase),
                    quantifier: inner.quantifier.map(dual),
                })
            }
            Form::And(parts) | Form::Or(parts) => {
                let parts = parts
                    .iter()
                    .map(|part| this.proposition(*part, environment))
                    .collect::<Result<Vec<_>, _>>()?;
                this.junction(if matches!(form, Form::And(_)) { Term::And } else { Term::Or }, &parts, phrase)
            }
            Form::Implies(a, b) => {
                let (a, b) = (this.proposition(*a, environment)?, this.proposition(*b, environment)?);
                this.under(Quantifier::Forall, None, vec![a], b, phrase)
            }
            Form::Iff(a, b) => match (this.proposition(*a, environment)?, this.proposition(*b, environment)?)
            {
                (a, b) if a.quantifier.or(b.quantifier).is_none() => {
                    Ok(this.plain(Term::Iff(a.id, b.id), phrase))
                }
                _ => {
                    Err(Problem::new(this.span(phrase), "a side of an equivalence cannot have a quantifier"))
                }
            },
            Form::Bind(quantifier, binders, body) => {
                this.quantified(*quantifier, binders, *body, phrase, environment)
            }
            Form::Let(definition, body) => {
                let inner = this.define(definition, environment);
                this.proposition(*body, inner)
            }
            Form::Delimited(inner, key) => this.proposition(*inner, this.delimited(key, environment)?),
            Form::Apply(name, none)
                if none.is_empty()
                    && ["True", "False"].contains(&name.text)
                    && this.binding(name, environment)?.is_none() =>
            {
                let (zero, relation) =
                    (this.integer(0, phrase), if name.text == "True" { Relation::Le } else { Relation::Lt });
                Ok(this.plain(Term::Compare(zero, vec![(relation, zero)]), phrase))
            }
            Form::Apply(name, arguments) => match this.resolve(name, arguments, environment)? {
                Named::Definition(definition, outer) => {
                    let inner = this.with_arguments(&definition, outer, arguments, environment)?;
                    this.proposition(definition.body, inner)
                }
                _ => Err(this.misplaced(phrase, "proposition", "number")),
            },
            _ => Err(this.misplaced(phrase, "proposition", "number")),
        })
    }

    fn plain(&mut self, term: Term, phrase: Ref) -> Proposition {
        Proposition { id: self.node(term, phrase), quantifier: None }
    }

    /// It stands for a comparison whose sort the first pass does not know yet.
    fn postponed(&mut self, phrase: Ref) -> Result<Proposition, Problem> {
        if self.is_first_pass {
            return Ok(self.plain(Term::And(Vec::new()), phrase));
        }
        let message = format!("nothing makes the numbers in `{}` real", self.quote(phrase));
        Err(Problem::new(self.span(phrase), message).help("write `Open Scope R_scope.` after the imports"))
    }

    fn comparison(
        &mut self,
        first: Ref,
        rest: &[(Relation, Ref)],
        phrase: Ref,
        environment: Environment,
    ) -> Read {
        let sides = Vec::from_iter([first].into_iter().chain(rest.iter().map(|(_, side)| *side)));
        let Some(sort) = self.standing_sort(&sides, environment)? else { return self.postponed(phrase) };
        if (self.dialect, sort) == (Coq, Sort::Rational) {
            let problem = Problem::new(
                self.span(phrase),
                "Coq compares these numbers in `Q`, where `1#2 = 2#4` is false",
            );
            return Err(problem.help("write `Open Scope R_scope.` after the imports, or use `Q2R`"));
        }
        let first = self.operand(first, sort, environment)?;
        let links =
            rest.iter().map(|&(relation, side)| Ok((relation, self.operand(side, sort, environment)?)));
        let links = links.collect::<Result<_, Problem>>()?;
        self.end_comparison()?;
        Ok(self.plain(Term::Compare(first, links), phrase))
    }

    /// Membership in one of Mathlib's intervals, or in a name for one. In `Ico`, the lower end is closed and the upper
    /// open. The element and the set have their own environments.
    fn membership(
        &mut self,
        element: Ref,
        around: Environment,
        set: Ref,
        environment: Environment,
        sort: Option<Sort>,
    ) -> Read {
        const INTERVALS: [&str; 8] = ["Icc", "Ico", "Ioc", "Ioo", "Ici", "Ioi", "Iic", "Iio"];
        self.visit(set, |this, form| {
            let refusal = Problem::new(
                this.span(set),
                format!("expected an interval such as `Set.Icc 0 1`, found `{}`", this.quote(set)),
            );
            let (name, ends) = match form {
                Form::Typed(inner, kind) => {
                    let sort = this.member_sort(*kind, environment)?;
                    return this.membership(element, around, *inner, environment, Some(sort));
                }
                Form::Apply(name, ends) if this.dialect == Lean => (name, ends),
                _ => return Err(refusal),
            };
            if this.binding(name, environment)?.is_some() {
                let Named::Definition(definition, outer) = this.resolve(name, ends, environment)? else {
                    return Err(refusal);
                };
                let sort = this.member_sort(definition.kind.ok_or(refusal)?, outer)?;
                let inner = this.with_arguments(&definition, outer, ends, environment)?;
                return this.membership(element, around, definition.body, inner, Some(sort));
            }
            let shape = name.text.strip_prefix("Set.").unwrap_or(name.text);
            let marks = Vec::from_iter(shape.char_indices().skip(1).filter(|(_, mark)| *mark != 'i'));
            if !INTERVALS.contains(&shape) || marks.len() != ends.len() {
                return Err(refusal);
            }
            // The element fixes the type, and the ends are cast to it.
            let (of_ends, own) = (sort.or(this.common_sort(ends, environment)?), this.sort(element, around)?);
            let Some(sort) = own.or(of_ends).or((!this.is_first_pass).then_some(Sort::Natural)) else {
                return this.postponed(set);
            };

            let mut sides = vec![this.number(element, sort, around)?];
            let mut relations = Vec::new();
            for ((position, mark), end) in marks.into_iter().zip(ends) {
                let end = this.number(*end, sort, environment)?;
                sides.insert((position - 1) * sides.len(), end);
                relations.push(if mark == 'c' { Relation::Le } else { Relation::Lt });
            }
            this.end_comparison()?;
            Ok(this.plain(
                Term::Compare(sides[0], relations.into_iter().zip(sides[1..].iter().copied()).collect()),
                set,
            ))
        })
    }

    /// The sort of the members of `Set ℝ`.
    fn member_sort(&mut self, kind: Ref, environment: Environment) -> Result<Sort, Problem> {
        match &self.phrases[kind.0].form {
            Form::Apply(name, member)
                if name.text == "Set"
                    && member.len() == 1
                    && self.written_sort(member[0], environment)? == Sort::Real =>
            {
                Ok(Sort::Real)
            }
            _ => {
                Err(Problem::new(self.span(kind), format!("expected `Set ℝ`, found `{}`", self.quote(kind))))
            }
        }
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        binders: &[Binder<'a>],
        body: Ref,
        phrase: Ref,
        mut environment: Environment,
    ) -> Read {
        let (mut hypotheses, mut binds) = (Vec::new(), None);
        for Binder { names, kind, bound, .. } in binders {
            let outer = environment;
            if let Some(kind) = *kind
                && self.is_proposition(kind, outer)?
            {
                hypotheses.push(self.proposition(kind, outer)?);
                continue;
            }
            for name in names {
                let index = self.declare(name, *kind, outer)?;
                environment = self.bind(name, Meaning::Variable(index), environment);
                hypotheses.extend(self.sign(index, phrase));
            }
            hypotheses.extend(bound.map(|bound| self.proposition(bound, environment)).transpose()?);
            binds = Some(quantifier);
        }
        let body = self.proposition(body, environment)?;
        self.under(quantifier, binds, hypotheses, body, phrase)
    }

    /// What the type of a variable says of its sign.
    fn sign(&mut self, index: usize, phrase: Ref) -> Option<Proposition> {
        let (relation, place) = (self.variables[index].sign?, self.variables[index].place.clone());
        let (zero, variable) = (self.integer(0, phrase), self.node(Term::Variable(place), phrase));
        Some(self.plain(Term::Compare(zero, vec![(relation, variable)]), phrase))
    }

    /// The body under hypotheses, which imply it or, for an `exists`, join it.
    fn under(
        &mut self,
        quantifier: Quantifier,
        binds: Option<Quantifier>,
        hypotheses: Vec<Proposition>,
        mut body: Proposition,
        phrase: Ref,
    ) -> Read {
        for hypothesis in hypotheses.into_iter().rev() {
            body = match quantifier {
                Quantifier::Exists => self.junction(Term::And, &[hypothesis, body], phrase)?,
                Quantifier::Forall => {
                    let id = self.node(Term::Implies(hypothesis.id, body.id), phrase);
                    self.joined(id, [hypothesis.quantifier.map(dual), body.quantifier], phrase)?
                }
            };
        }
        self.joined(body.id, [binds, body.quantifier], phrase)
    }

    fn junction(&mut self, join: fn(Vec<Id>) -> Term, parts: &[Proposition], phrase: Ref) -> Read {
        let id = self.node(join(parts.iter().map(|part| part.id).collect()), phrase);
        self.joined(id, parts.iter().map(|part| part.quantifier), phrase)
    }

    /// The proposition with the one quantifier that all of these are.
    fn joined(&self, id: Id, all: impl IntoIterator<Item = Option<Quantifier>>, phrase: Ref) -> Read {
        let mut all = all.into_iter().flatten();
        let quantifier = all.next();
        if all.any(|other| Some(other) != quantifier) {
            return Err(Problem::new(self.span(phrase), "a goal cannot mix `forall` and `exists`")
                .help("a `forall` in a hypothesis or under a negation counts as an `exists`"));
        }
        Ok(Proposition { id, quantifier })
    }
}

fn dual(quantifier: Quantifier) -> Quantifier {
    if quantifier == Quantifier::Forall { Quantifier::Exists } else { Quantifier::Forall }
}
