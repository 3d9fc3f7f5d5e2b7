//! The facts of a case, with some calls of functions taken for variables.

use std::collections::{BTreeSet, HashMap};

use rug::Rational;

use crate::algebra::Sign;
use crate::certificate::Rule;
use crate::goal::{
    Bound, Condition, Domain, Formula, Function, Goal, Node, Operator, Order, Quantifier, Term,
};
use crate::reduce::fraction::{self, Fraction};
use crate::work::{recurse, spend};

/// Indices of variables.
pub type Variables = BTreeSet<usize>;

pub struct View {
    /// What each variable stands for: the claim's own variables, then the hidden calls.
    atoms: Vec<Term>,
    pub facts: Vec<Fact>,
}

pub struct Fact {
    condition: Condition,
    pub variables: Variables,
    pub has_function: bool,
    pub end: Option<End>,
}

/// A bound of a variable by a constant.
pub struct End {
    variable: usize,
    is_lower: bool,
    bound: Bound,
    /// `None` if it has a function.
    value: Option<Rational>,
}

/// Some facts as a goal such as a goal file gives, which says that they do not all hold.
pub struct Problem {
    /// They lead from the whole case to the one in which this goal fails.
    pub setup: Vec<Rule>,
    pub goal: Goal,
    /// The first facts of that case, which are the goal's domains.
    pub bounds: usize,
    /// What each of the goal's variables stands for.
    pub atoms: Vec<Term>,
}

impl View {
    pub fn new(facts: &[Condition], hides: impl Fn(Function) -> bool) -> View {
        let variables = facts.iter().flat_map(Condition::terms).map(Term::variables).max().unwrap_or(0);
        let (mut atoms, mut hidden) = (Vec::from_iter((0..variables).map(Term::var)), HashMap::new());
        for term in facts.iter().flat_map(Condition::terms).flat_map(Term::subterms) {
            if matches!(term.node(), Node::Call(function, _) if hides(*function)) {
                hidden.entry(term).or_insert_with(|| {
                    atoms.push(term.clone());
                    Term::var(atoms.len() - 1)
                });
            }
        }
        let hide = |term: &Term| term.replace(&|part| hidden.get(part).cloned());
        View { facts: facts.iter().map(|fact| Fact::new(fact.map_terms(&hide))).collect(), atoms }
    }

    pub fn atom_count(&self) -> usize {
        self.atoms.len()
    }

    pub fn variables(&self, facts: &[usize]) -> Variables {
        facts.iter().flat_map(|&index| &self.facts[index].variables).copied().collect()
    }

    pub fn atoms(&self, variables: &Variables) -> Vec<Term> {
        variables.iter().map(|&index| self.atoms[index].clone()).collect()
    }

    /// The facts without those that some value of a variable always satisfies, whatever the others are: `z`
    /// can satisfy `x <= z` and `0 < z`, or `z = x^2`. No variable of `kept` is used for that.
    pub fn without_slack(&self, mut facts: Vec<usize>, kept: &Variables) -> Vec<usize> {
        loop {
            let before = facts.len();
            for &variable in self.variables(&facts).difference(kept) {
                spend(facts.len() as u64);
                let has_it = |index: &usize| self.facts[*index].variables.contains(&variable);
                let pulls = facts.iter().filter(|index| has_it(index)).map(|&i| self.facts[i].pull(variable));
                let is_slack = pulls.collect::<Option<Vec<_>>>().is_some_and(|pulls| {
                    pulls.len() == 1 || pulls.iter().all(|&pull| pull != Sign::Zero && pull == pulls[0])
                });
                facts.retain(|index| !(is_slack && has_it(index)));
            }
            if facts.len() == before {
                return facts;
            }
        }
    }

    /// The facts without the rational bounds that others make needless.
    pub fn without_loose_bounds(&self, mut facts: Vec<usize>) -> Vec<usize> {
        let tightest: BTreeSet<usize> = self.tightest(&facts).into_values().collect();
        facts.retain(|index| self.rational_end(*index).is_none() || tightest.contains(index));
        facts
    }

    fn rational_end(&self, index: usize) -> Option<(&End, &Rational)> {
        let end = self.facts[index].end.as_ref()?;
        Some((end, end.value.as_ref()?))
    }

    /// The fact with the tightest rational bound, for each variable and for whether it is a lower one.
    fn tightest(&self, facts: &[usize]) -> HashMap<(usize, bool), usize> {
        let tightness = |index| {
            self.rational_end(index).map(|(end, value)| {
                (if end.is_lower { value.clone() } else { -value.clone() }, end.bound.strict)
            })
        };
        let mut tightest = HashMap::new();
        for (index, (end, _)) in facts.iter().filter_map(|&index| Some((index, self.rational_end(index)?))) {
            let known = tightest.entry((end.variable, end.is_lower)).or_insert(index);
            if tightness(index) > tightness(*known) {
                *known = index;
            }
        }
        tightest
    }

    /// The facts that give each variable its interval, in the order of a goal's domains.
    fn ends(&self, facts: &[usize]) -> Vec<usize> {
        let (tightest, mut ends) = (self.tightest(facts), Vec::new());
        let value = |index| self.rational_end(index).map(|(_, value)| value);
        for variable in self.variables(facts) {
            let [lower, upper] = [true, false].map(|is_lower| tightest.get(&(variable, is_lower)).copied());
            ends.extend(lower);
            ends.extend(upper.filter(|&upper| lower.is_none_or(|lower| value(lower) <= value(upper))));
        }
        // A goal needs a formula.
        ends.truncate(facts.len() - 1);
        ends
    }

    /// There is at least one fact. `names` has those of the claim's own variables.
    pub fn problem(&self, facts: &[usize], names: &[String]) -> Problem {
        let (variables, ends) = (self.variables(facts), self.ends(facts));
        let position = |variable: usize| variables.range(..variable).count();
        let mut domains: Vec<(usize, Domain)> = Vec::new();
        for (end, _) in ends.iter().filter_map(|&index| self.rational_end(index)) {
            let (index, bound) = (position(end.variable), Some(end.bound.clone()));
            match domains.last_mut() {
                Some((known, domain)) if *known == index => domain.upper = bound,
                _ if end.is_lower => domains.push((index, Domain { lower: bound, upper: None })),
                _ => domains.push((index, Domain { lower: None, upper: bound })),
            }
        }
        let others: Vec<usize> = facts.iter().copied().filter(|index| !ends.contains(index)).collect();
        let renumber = |part: &Term| match part.node() {
            Node::Var(variable) => Some(Term::var(position(*variable))),
            _ => None,
        };
        let renumbered = others.iter().map(|&i| self.facts[i].condition.map_terms(&|t| t.replace(&renumber)));
        let all = Condition::join(renumbered, Condition::and).expect("not every fact is an end");

        let (atoms, kept) = (self.atoms(&variables), [&ends[..], &others].concat());
        let keep = (!kept.iter().copied().eq(0..self.facts.len())).then_some(Rule::Keep(kept));
        let are_in_place = atoms.iter().enumerate().all(|(index, atom)| atom.is_variable(index));
        let setup =
            keep.into_iter().chain((!are_in_place).then(|| Rule::Generalize(atoms.clone()))).collect();
        let goal = Goal {
            name: "goal".into(),
            variables: atoms.iter().map(|atom| atom.to_expr().display(names).to_string()).collect(),
            quantifier: Quantifier::Forall,
            domains,
            formula: Formula::Not(all.to_formula().into()),
        };
        Problem { setup, goal, bounds: ends.len(), atoms }
    }
}

impl Fact {
    fn new(condition: Condition) -> Fact {
        let index = |part: &Term| if let Node::Var(index) = part.node() { Some(*index) } else { None };
        let variables = condition.terms().flat_map(Term::subterms).filter_map(index).collect();
        let end = condition.inequality().and_then(|(left, right)| {
            let (is_lower, x, end) =
                if left.variables() == 0 { (true, right, left) } else { (false, left, right) };
            let variable = index(x).filter(|_| end.variables() == 0)?;
            let strict = matches!(condition, Condition::Compare(Order::Lt, ..));
            Some(End {
                variable,
                is_lower,
                bound: Bound { value: end.to_expr(), strict },
                value: rational(end),
            })
        });
        let has_function = condition.terms().any(Term::has_function);
        Fact { variables, has_function, end, condition }
    }

    /// The way that the variable must go to satisfy a fact that is linear in it; zero for `=` and `!=`.
    fn pull(&self, variable: usize) -> Option<Sign> {
        let (order, left, right) = self.condition.comparison()?;
        let slope = slope(&(right - left), variable).filter(|slope| !slope.is_zero())?;
        Some(if matches!(order, Order::Lt | Order::Le) { slope.cmp0().into() } else { Sign::Zero })
    }
}

pub fn rational(term: &Term) -> Option<Rational> {
    let is_plain = term.variables() == 0 && !term.has_function();
    is_plain.then(|| fraction::value(&term.to_expr(), &Fraction::variable()).ok()).flatten()
}

/// c, if the term is written as c times the variable plus what does not hold it.
fn slope(term: &Term, variable: usize) -> Option<Rational> {
    spend(32);
    let of = |part: &Term| recurse(|| slope(part, variable));
    match term.node() {
        _ if term.variables() <= variable => Some(Rational::new()),
        Node::Var(index) => Some(u8::from(*index == variable).into()),
        Node::Neg(a) => Some(-of(a)?),
        Node::Apply(Operator::Add, a, b) => Some(of(a)? + of(b)?),
        Node::Apply(Operator::Sub, a, b) => Some(of(a)? - of(b)?),
        Node::Apply(Operator::Mul, c, a) | Node::Apply(Operator::Mul, a, c) if c.variables() == 0 => {
            of(a).and_then(|slope| if slope.is_zero() { Some(slope) } else { Some(slope * rational(c)?) })
        }
        node => node.operands().all(|part| of(part).is_some_and(|c| c.is_zero())).then(Rational::new),
    }
}
