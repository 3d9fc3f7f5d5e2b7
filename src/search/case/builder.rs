//! The proof builder. Moves name facts, and only this file knows their positions.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::ops::Index;
use std::rc::Rc;

use super::Attempt;
use super::atoms::Atoms;
use super::bounds::Bound;
use super::course::Course;
use super::failure::{Failure, Hint};
use super::pruning::Pruned;
use super::range::Range;
use super::system::{Fact, System, gap};
use crate::algebra::SparsePoly;
use crate::certificate::{Cone, Rule};
use crate::check::rules::premises;
use crate::goal::{Condition, Term};
use crate::price::{Cost, Prices};
use crate::reduce::{Context, Law, ReduceError};
use crate::work::spend;

/// The name of a fact. It stays valid in the cases that follow, whatever is dropped, reordered or rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FactId(usize);

impl FactId {
    /// The names that the facts of a new case get, in order.
    pub(super) fn all() -> impl Iterator<Item = FactId> {
        (0..).map(FactId)
    }
}

impl From<FactId> for Cone {
    fn from(fact: FactId) -> Cone {
        Cone::Use(fact.0)
    }
}

/// What all cases of one search share.
struct Shared {
    prices: Prices,
    gaps: RefCell<HashMap<Condition, Result<SparsePoly, ReduceError>>>,
}

/// Facts that are to be refuted, and the rules that have led to them since the last case distinction.
#[derive(Clone)]
pub struct Case {
    context: Context,
    /// The name of the fact at each position.
    ids: Vec<FactId>,
    next_id: usize,
    rules: Vec<Rule>,
    /// The range of variable 0, as [`Case::frame`] found it. Later facts do not narrow it.
    range: Range,
    system: OnceCell<Result<Rc<System>, ReduceError>>,
    shared: Rc<Shared>,
    pub course: Course,
}

impl Index<FactId> for Case {
    type Output = Condition;

    fn index(&self, fact: FactId) -> &Condition {
        &self.context[self.position(fact)]
    }
}

/// What a case says.
impl Case {
    pub fn new(context: Context, prices: &Prices) -> Case {
        let shared = Rc::new(Shared { prices: *prices, gaps: RefCell::default() });
        Case::start(context, shared, Course::default())
    }

    fn start(context: Context, shared: Rc<Shared>, course: Course) -> Case {
        let (ids, next_id) = (FactId::all().take(context.len()).collect(), context.len());
        Case {
            context,
            ids,
            next_id,
            rules: Vec::new(),
            range: Range::default(),
            system: OnceCell::new(),
            shared,
            course,
        }
    }

    /// A case of the same search with these facts, and no rules yet.
    pub fn with_facts(&self, context: Context) -> Case {
        let course = Course { conclusion: 0, near: None, ..self.course.clone() };
        Case::start(context, self.shared.clone(), course)
    }

    /// The open case alone, with the same names for its facts.
    pub fn without_rules(&self) -> Case {
        Case { rules: Vec::new(), ..self.clone() }
    }

    pub fn context(&self) -> &Context {
        &self.context
    }

    pub fn prices(&self) -> &Prices {
        &self.shared.prices
    }

    pub fn range(&self) -> &Range {
        &self.range
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = FactId> + Clone + '_ {
        self.ids.iter().copied()
    }

    pub fn facts(&self) -> impl DoubleEndedIterator<Item = (FactId, &Condition)> + Clone {
        self.ids().zip(self.context.iter()).collect::<Vec<_>>().into_iter()
    }

    /// The facts other than the ends of the range.
    pub fn others(&self) -> impl Iterator<Item = (FactId, &Condition)> + Clone {
        self.facts().filter(|(id, _)| self.range.ends().all(|end| end.fact != *id))
    }

    pub fn find(&self, fact: &Condition) -> Option<FactId> {
        self.facts().find_map(|(id, known)| (known == fact).then_some(id))
    }

    /// The fact that seems to deny a conclusion: the last inequality that is no bound.
    pub fn denial(&self) -> Option<FactId> {
        let denies = |fact: &Condition| fact.inequality().is_some() && Bound::written(fact).is_none();
        self.facts().rev().find_map(|(id, fact)| denies(fact).then_some(id))
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.context.terms()
    }

    pub fn has_function(&self) -> bool {
        self.terms().any(Term::has_function)
    }

    /// Whether it has an integer variable, a floor or a natural power.
    pub fn has_integers(&self) -> bool {
        self.terms().any(Term::has_integers)
    }

    /// The comparisons of polynomials among the facts.
    pub fn system(&self) -> Result<Rc<System>, ReduceError> {
        self.system.get_or_init(|| self.system_of(|_| true).map(Rc::new)).clone()
    }

    /// The same, where only the facts that are wanted are expanded.
    pub fn system_of(&self, is_wanted: impl Fn(&Condition) -> bool) -> Result<System, ReduceError> {
        let mut facts = Vec::new();
        for (id, fact) in self.facts() {
            let Some((order, ..)) = fact.comparison().filter(|_| is_wanted(fact)) else { continue };
            match self.shared.gaps.borrow_mut().entry(fact.clone()).or_insert_with(|| gap(fact)) {
                Ok(poly) => {
                    spend(256 * poly.terms().len() as u64);
                    facts.push(Fact { id, order, poly: poly.clone() });
                }
                Err(ReduceError::NotPolynomial) => {}
                Err(error) => return Err(error.clone()),
            }
        }
        Ok(System { facts })
    }

    /// The place that a leaf gives for this fact.
    pub fn position(&self, fact: FactId) -> usize {
        self.ids.iter().position(|id| *id == fact).expect("the fact is in this case")
    }
}

/// The rules with one premise.
impl Case {
    fn premises<const N: usize>(&self, rule: &Rule) -> [Context; N] {
        let cases = premises(rule, &self.context)
            .unwrap_or_else(|fault| panic!("{rule:?} on {:?}: {fault}", self.context));
        cases.try_into().expect("the rule has so many premises")
    }

    /// Goes over to a premise, and gives names to the facts that it has beyond the named ones.
    fn enter(&mut self, premise: Context) -> Vec<FactId> {
        let new = Vec::from_iter((self.next_id..).take(premise.len() - self.ids.len()).map(FactId));
        self.next_id += new.len();
        self.ids.extend(&new);
        (self.context, self.system) = (premise, OnceCell::new());
        new
    }

    fn apply(&mut self, rule: Rule, ids: Vec<FactId>) -> Vec<FactId> {
        let [premise] = self.premises(&rule);
        self.push(rule);
        self.ids = ids;
        self.enter(premise)
    }

    /// A `Generalize` moves no fact, so a `Keep` goes before it, and joins any `Keep` there.
    fn push(&mut self, rule: Rule) {
        let Rule::Keep(kept) = &rule else { return self.rules.push(rule) };
        let place = self
            .rules
            .iter()
            .rposition(|rule| !matches!(rule, Rule::Generalize(_)))
            .map_or(0, |last| last + 1);
        match self.rules[..place].last_mut() {
            Some(Rule::Keep(earlier)) => *earlier = kept.iter().map(|&position| earlier[position]).collect(),
            _ => self.rules.insert(place, rule),
        }
    }

    /// Goes on with these facts, in this order.
    pub fn keep(&mut self, facts: impl IntoIterator<Item = FactId>) {
        let ids = Vec::from_iter(facts);
        if ids != self.ids {
            self.range = self.range.among(&ids);
            self.apply(Rule::Keep(ids.iter().map(|&id| self.position(id)).collect()), ids);
        }
    }

    pub fn retain(&mut self, is_kept: impl Fn(FactId) -> bool) {
        self.keep(Vec::from_iter(self.ids().filter(|&id| is_kept(id))));
    }

    /// Puts the facts that followed from an old one in its place.
    pub fn replace(&mut self, old: FactId, new: &[FactId]) {
        let others = self.ids().filter(|id| !new.contains(id));
        self.keep(Vec::from_iter(others.flat_map(|id| if id == old { new.to_vec() } else { vec![id] })));
    }

    pub fn put_last(&mut self, fact: FactId) {
        self.keep(Vec::from_iter(self.ids().filter(|id| *id != fact).chain([fact])));
    }

    /// Goes on with the ends of the range and these facts.
    pub fn focus(&mut self, facts: impl IntoIterator<Item = FactId>) {
        self.keep(Vec::from_iter(self.range.ends().map(|end| end.fact).chain(facts)));
    }

    /// Takes the tightest bounds of variable 0 for the range, puts them first, and drops its other bounds.
    pub fn frame(&mut self) {
        let others =
            Vec::from_iter(self.facts().filter(|(_, fact)| Range::end_in(fact).is_none()).map(|(id, _)| id));
        self.range = Range::of(self.facts());
        self.focus(others);
    }

    /// Takes this fact for the end on its side, and drops the end that was there.
    pub fn rebound(&mut self, bound: FactId) {
        let (side, _) = Range::end_in(&self[bound]).expect("the fact is a bound");
        let others = Vec::from_iter(self.others().map(|(id, _)| id).filter(|id| *id != bound));
        let ends = self.range.end(side.other()).map(|end| end.fact).into_iter().chain([bound]);
        self.range = Range::of(ends.map(|id| (id, &self[id])));
        self.focus(others);
    }

    /// Assumes a law, and gives its conjuncts.
    pub fn assume(&mut self, law: Law, arguments: &[Term]) -> Vec<FactId> {
        self.course.has_laws |= !matches!(law, Law::FloorBounds | Law::NatPowSign);
        self.apply(Rule::Law(law, arguments.to_vec()), self.ids.clone())
    }

    /// Assumes a law that is one fact.
    pub fn law(&mut self, law: Law, arguments: &[Term]) -> FactId {
        let [fact] = self.assume(law, arguments).try_into().expect("the law is one fact");
        fact
    }

    /// Writes the right side of this equation for its left side in the other facts, and drops it.
    pub fn rewrite(&mut self, equation: FactId) {
        self.apply(Rule::Rewrite(self.position(equation)), self.ids().filter(|id| *id != equation).collect());
    }

    /// Takes these terms for the first variables. The result gives any term in the new variables.
    pub fn generalize(&mut self, terms: Vec<Term>) -> impl Fn(&Term) -> Term + use<> {
        let rule = Rule::Generalize(terms);
        (self.range, self.course.is_renamed) = (Range::default(), true);
        self.apply(rule.clone(), self.ids.clone());
        move |term| {
            let holder = Context::from_iter([Condition::equal(term, term)]);
            let renamed = premises(&rule, &holder).expect("any terms can be generalized");
            renamed[0].terms().next().expect("the fact has sides").clone()
        }
    }

    /// Takes these terms for all the variables that there are, unless they already are just those.
    pub fn name(&mut self, terms: Vec<Term>) {
        if !terms.iter().enumerate().all(|(index, term)| term.is_variable(index)) {
            _ = self.generalize(terms);
        }
    }
}

/// The rules with two premises. A closure gets a case with no rules yet, and its new facts.
impl Case {
    fn fork(
        &mut self,
        rule: Rule,
        spent: Option<FactId>,
        close: impl FnOnce(Case, Vec<FactId>) -> Attempt,
    ) -> Result<Vec<FactId>, Failure> {
        let ([first, second], rules) = (self.premises(&rule), std::mem::take(&mut self.rules));
        let mut branch = self.clone();
        self.rules = rules;
        branch.ids.retain(|id| Some(*id) != spent);
        let new = branch.enter(first);
        let closing = close(branch, new)?;
        self.rules.push(rule);
        self.rules.extend(closing);
        self.ids.retain(|id| Some(*id) != spent);
        Ok(self.enter(second))
    }

    /// Adds the negation of a condition at each list of terms, given the rules that close the case with it alone.
    pub fn lemma(&mut self, denial: &Condition, instances: Vec<Vec<Term>>, proof: Vec<Rule>) -> Vec<FactId> {
        let rule = Rule::Lemma(denial.clone(), instances);
        let [_, rest] = self.premises(&rule);
        self.rules.push(rule);
        self.rules.extend(proof);
        self.enter(rest)
    }

    /// Closes the case with this comparison, and goes on with its negation.
    pub fn rule_out(
        &mut self,
        fact: &Condition,
        close: impl FnOnce(Case, FactId) -> Attempt,
    ) -> Result<FactId, Failure> {
        Ok(self.fork(Rule::Cases(fact.clone()), None, |case, new| close(case, new[0]))?[0])
    }

    /// Adds a comparison, once the case with its denial is closed.
    pub fn have(
        &mut self,
        lemma: &Condition,
        close: impl FnOnce(Case, FactId) -> Attempt,
    ) -> Result<FactId, Failure> {
        self.rule_out(&lemma.negate(), close)
    }

    /// Closes the case with the first side of a disjunction, and goes on with the conjuncts of the second.
    pub fn second_of(
        &mut self,
        disjunction: FactId,
        close: impl FnOnce(Case, Vec<FactId>) -> Attempt,
    ) -> Result<Vec<FactId>, Failure> {
        self.fork(Rule::Both(self.position(disjunction)), Some(disjunction), close)
    }

    /// Closes the case with the comparison, for which `close` gets `true`, and then with its negation.
    pub fn by_cases(
        mut self,
        fact: &Condition,
        mut close: impl FnMut(Case, FactId, bool) -> Attempt,
    ) -> Attempt {
        let negation = self.rule_out(fact, |case, fact| close(case, fact, true))?;
        close(self, negation, false)
    }

    /// Closes the case where an integer term is at most k, for which `close` gets `true`, and then where it is more.
    pub fn by_cut(
        mut self,
        term: &Term,
        k: &Term,
        mut close: impl FnMut(Case, FactId, bool) -> Attempt,
    ) -> Attempt {
        let above =
            self.fork(Rule::Cut(term.clone(), k.clone()), None, |case, new| close(case, new[0], true))?;
        close(self, above[0], false)
    }

    /// Closes the case with each side of a disjunction, unless the first proof does without its side.
    pub fn by_both(
        mut self,
        disjunction: FactId,
        mut close: impl FnMut(Case, Vec<FactId>) -> Attempt,
    ) -> Attempt {
        let (position, mut shorter) = (self.position(disjunction), None);
        let (others, before) = (self.context.len() - 1, self.clone());
        let second = self.second_of(disjunction, |first, new| {
            let (facts, closing) = (first.context.clone(), close(first, new)?);
            let proof = Pruned::new(&closing, &facts);
            if proof.used().iter().all(|&fact| fact < others) {
                let mut places = Vec::from_iter(0..others);
                places.insert(position, usize::MAX);
                shorter = Some(proof.rules(places));
            }
            Ok(closing)
        })?;
        shorter.map_or_else(|| close(self, second), |closing| Ok(before.then(closing)))
    }
}

/// The ways to end.
impl Case {
    /// All the rules, given those that close the open case.
    pub fn then(mut self, closing: Vec<Rule>) -> Vec<Rule> {
        let mut closing = closing.into_iter();
        closing.next().into_iter().for_each(|first| self.push(first));
        self.rules.extend(closing);
        self.rules
    }

    /// The same, given a way to close the open case alone. It gets the facts under new names, which depend on
    /// their positions only. A place in its failure is dropped if it is about another variable.
    pub fn then_with(self, close: impl FnOnce(Case) -> Attempt) -> Attempt {
        let renames = |terms: &[Term]| terms.iter().any(|term| term.as_variable().is_none());
        let is_renamed =
            self.rules.iter().any(|rule| matches!(rule, Rule::Generalize(terms) if renames(terms)));
        let own = |hint: Hint| if is_renamed { Hint { near: None, on: None, ..hint } } else { hint };
        let closing = close(self.with_facts(self.context.clone()));
        closing.map(|closing| self.then(closing)).map_err(|failure| failure.in_parent(own))
    }

    /// Of two attempts on this case, the one that succeeds and is cheaper to check. If neither does, the first.
    pub fn cheaper(&self, first: Attempt, second: Attempt) -> Attempt {
        assert!(self.rules.is_empty(), "the attempts start from these facts");
        let cost = |rules: &[Rule]| {
            self.prices().of_rules(rules, &self.context).map_or(Cost::INFINITY, |price| price.time)
        };
        match (first, second) {
            (Ok(a), Ok(b)) if cost(&b) < cost(&a) => Ok(b),
            (Err(_), Ok(b)) => Ok(b),
            (first, _) => first,
        }
    }

    /// Closes the case by steps of which the last is zero, but cannot be by its signs. Whatever is no polynomial
    /// in them counts as a variable.
    pub fn by_identity(mut self, steps: impl IntoIterator<Item = Cone>) -> Attempt {
        let (steps, mut used, mut atoms) = (Vec::from_iter(steps), Vec::new(), Atoms::new());
        let mut collect = |leaf: &Cone| {
            match leaf {
                Cone::Use(id) if !used.contains(&FactId(*id)) => {
                    used.push(FactId(*id));
                    self[FactId(*id)].terms().for_each(|term| _ = atoms.generalize(term));
                }
                Cone::Expand(term) => _ = atoms.generalize(term),
                _ => {}
            }
            leaf.clone()
        };
        steps.iter().for_each(|step| _ = step.map(&mut collect));
        let atoms = Vec::from_iter(atoms.terms().iter().filter(|atom| atom.as_variable().is_none()).cloned());
        let rename = (!atoms.is_empty()).then(|| {
            self.keep(used);
            self.generalize(atoms)
        });
        let mut write = |leaf: &Cone| match (leaf, &rename) {
            (Cone::Use(id), _) => Cone::Use(self.position(FactId(*id))),
            (Cone::Expand(term), Some(rename)) => Cone::Expand(rename(term)),
            _ => leaf.clone(),
        };
        let steps = steps.iter().map(|step| step.map(&mut write)).collect();
        Ok(self.then(vec![Rule::SparseIdentity(steps)]))
    }

    /// Closes the case by one sum of products that is zero, but cannot be by its signs.
    pub fn by_zero(self, cone: impl Into<Cone>) -> Attempt {
        self.by_identity([cone.into()])
    }

    /// Closes the case by a false constant fact, or by facts that leave one polynomial no sign.
    pub fn by_clash(self) -> Attempt {
        let clash = self.system()?.clash().ok_or(Failure::NotApplicable)?;
        self.by_zero(clash)
    }
}
