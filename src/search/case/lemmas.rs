//! Small steps that add one fact, and lemmas that are proved once and used at several terms.

use super::atoms::Atoms;
use super::builder::{Case, FactId};
use super::course::Effort;
use super::failure::Failure;
use super::{Attempt, Solve};
use crate::certificate::{Cone, Rule};
use crate::goal::{Condition, Term};
use crate::reduce::{Context, Law};

/// For all values of its variables, some comparisons imply a condition.
#[derive(Clone)]
pub struct Lemma {
    denial: Condition,
    proof: Vec<Rule>,
}

impl Lemma {
    /// `close` gets the case that has the premises and then the denial of the conclusion.
    pub fn new(
        case: &Case,
        premises: &[Condition],
        conclusion: &Condition,
        close: impl FnOnce(Case) -> Attempt,
    ) -> Result<Lemma, Failure> {
        let parts = premises.iter().cloned().chain([conclusion.negate()]);
        let denial = Condition::join(parts, Condition::and).expect("there is a conclusion");
        let closing = close(case.with_facts(Context::from_iter([denial.clone()])));
        Ok(Lemma { denial, proof: closing.map_err(|failure| failure.in_parent(|_| Default::default()))? })
    }
}

impl Case {
    /// Takes for a variable whatever is no polynomial.
    pub fn name_atoms(&mut self) {
        let mut atoms = Atoms::new();
        self.terms().for_each(|term| _ = atoms.generalize(term));
        self.name_parts(atoms.terms());
    }

    /// Takes for a variable each of these terms that is neither one nor a rational number.
    pub fn name_parts(&mut self, parts: &[Term]) {
        _ = self.rename_parts(parts);
    }

    /// The same. The result gives any term in the new variables.
    pub fn rename_parts(&mut self, parts: &[Term]) -> impl Fn(&Term) -> Term + use<> {
        let mut named: Vec<Term> = Vec::new();
        for part in parts {
            if part.as_variable().is_none()
                && (part.variables() > 0 || part.has_function())
                && !named.contains(part)
            {
                named.push(part.clone());
            }
        }
        let rename = (!named.is_empty()).then(|| self.generalize(named));
        move |term| rename.as_ref().map_or_else(|| term.clone(), |rename| rename(term))
    }

    /// Adds a comparison, once the case with these facts and its denial is closed.
    pub fn have_from(
        &mut self,
        lemma: &Condition,
        premises: &[FactId],
        close: impl FnOnce(Case, FactId) -> Attempt,
    ) -> Result<FactId, Failure> {
        if let Some(known) = self.find(lemma) {
            return Ok(known);
        }
        let result = self.have(lemma, |mut other, denial| {
            let distinct = premises.iter().enumerate().filter(|(at, id)| !premises[..*at].contains(id));
            other.keep(distinct.map(|(_, id)| *id).chain([denial]));
            close(other, denial)
        });
        result.map_err(|failure| failure.in_parent(|_| Default::default()))
    }

    /// Adds a comparison that follows from these facts in a few steps, whatever the values of these parts.
    pub fn derive(
        &mut self,
        lemma: &Condition,
        premises: &[FactId],
        parts: &[Term],
        solver: &mut dyn Solve,
    ) -> Result<FactId, Failure> {
        self.have_from(lemma, premises, |mut other, _| {
            other.name_parts(parts);
            other.course.method = Default::default();
            solver.close_aside(other, Effort::QUICK)
        })
    }

    /// Adds a comparison that is a sum of multiples of these facts.
    pub fn derive_linearly(
        &mut self,
        lemma: &Condition,
        premises: &[FactId],
        solver: &mut dyn Solve,
    ) -> Result<FactId, Failure> {
        self.have_from(lemma, premises, |mut other, _| {
            other.name_atoms();
            solver.close_aside(other, Effort::GLANCE)
        })
    }

    /// Adds f(x) = f(y) for a term f in variable 0, where x = y is a sum of multiples of these facts.
    pub fn congruent(
        &mut self,
        function: &Term,
        [x, y]: [&Term; 2],
        premises: &[FactId],
        solver: &mut dyn Solve,
    ) -> Result<FactId, Failure> {
        let [left, right] = [x, y].map(|argument| function.substitute(std::slice::from_ref(argument)));
        self.have_from(&Condition::equal(left, right), premises, |mut other, denial| {
            if x != y {
                let equation = other.derive_linearly(&Condition::equal(x, y), premises, solver)?;
                other.keep([denial, equation]);
                _ = other.generalize(vec![x.clone(), y.clone()]);
                other.rewrite(equation);
            }
            other.by_zero(denial)
        })
    }

    /// Goes on with the last side of a disjunction. Each of these facts contradicts one of the earlier sides, in turn.
    pub fn discharge(&mut self, disjunction: FactId, premises: &[FactId]) -> Result<Vec<FactId>, Failure> {
        premises.iter().try_fold(vec![disjunction], |facts, &premise| {
            self.second_of(facts[0], |mut other, sides| {
                other.keep([premise, sides[0]]);
                other.name_atoms();
                other.by_clash()
            })
        })
    }

    /// Adds a lemma at each list of terms. If it has premises, that gives one disjunction each.
    pub fn instances(&mut self, lemma: &Lemma, arguments: Vec<Vec<Term>>) -> Vec<FactId> {
        self.lemma(&lemma.denial, arguments, lemma.proof.clone())
    }

    /// Adds the conclusion of a lemma at these terms, given facts that are its premises there.
    pub fn apply_lemma(
        &mut self,
        lemma: &Lemma,
        arguments: &[Term],
        premises: &[FactId],
    ) -> Result<Vec<FactId>, Failure> {
        let facts = self.instances(lemma, vec![arguments.to_vec()]);
        if premises.is_empty() { Ok(facts) } else { self.discharge(facts[0], premises) }
    }

    /// Adds the conclusion of a law with a domain, given facts that put the arguments inside it.
    pub fn law_given(
        &mut self,
        law: Law,
        arguments: &[Term],
        premises: &[FactId],
        solver: &mut dyn Solve,
    ) -> Result<Vec<FactId>, Failure> {
        let law = self.law(law, arguments);
        self.second_of(law, |mut outside, sides| {
            outside
                .keep(Vec::from_iter(outside.ids().filter(|id| premises.contains(id) || sides.contains(id))));
            outside.name_parts(arguments);
            outside.name_atoms();
            solver.close_aside(outside, Effort::GLANCE)
        })
    }

    /// Adds a^n < b^n, or the same with ≤, given the facts 0 ≤ a and a < b, or a ≤ b.
    pub fn raise_both(&mut self, sign: FactId, order: FactId, exponent: u32) -> Result<FactId, Failure> {
        let (relation, a, b) = self[order].comparison().expect("the fact is an inequality");
        let (a, b) = (a.clone(), b.clone());
        self.have_from(
            &Condition::Compare(relation, a.pow(exponent), b.pow(exponent)),
            &[sign, order],
            |mut other, denial| {
                other.name_parts(&[a, b]);
                // The gap of the powers is (b − a) times the sum of all a^i·b^j with i + j = n − 1.
                let product = |i: u32| {
                    let powers = [(Cone::from(sign), i), (sign + order, exponent - 1 - i)];
                    powers
                        .into_iter()
                        .filter(|(_, n)| *n > 0)
                        .fold(Cone::from(order), |all, (base, n)| all * base.pow(n))
                };
                other.by_zero((0..exponent).map(product).fold(Cone::from(denial), |sum, part| sum + part))
            },
        )
    }
}
