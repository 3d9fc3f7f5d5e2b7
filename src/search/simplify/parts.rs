//! Proves an inequality between two sums, products, quotients or extrema by comparing their parts.

use std::collections::BTreeSet;

use crate::goal::{Condition, Node, Operator, Order, Term};
use crate::reduce::{Context, sparse};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, FactId, Failure, Samples, Solve, applies, has_denominator, lower_bound, opposite,
    summands, total, written_variables,
};
use crate::search::tuning::{BOUND_SLACK, COMPARED_SPLITS, SELECTION_CLIMBS, VAST_VALUE};

/// The goal says that `operator` of the greater parts is above that of the lesser ones.
struct Split {
    operator: Operator,
    greater: [Term; 2],
    lesser: [Term; 2],
    /// Whether the first parts share no variable with the second. Each pair then has its own best constant.
    is_apart: bool,
}

pub fn compare_parts(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().ok_or(NotApplicable)?;
    let (greater, lesser) = case[denial].inequality().expect("a denial is an inequality");
    let mut splits = splits(case, denial, greater, lesser);
    splits.retain(|split| split.parts().iter().any(|part| part.as_variable().is_none()));
    applies(!splits.is_empty())?;
    let (samples, mut failure) = (Samples::of_hypotheses(case), Failure::stuck());
    applies(!samples.points.is_empty())?;
    let plans =
        splits.iter().flat_map(|split| split.lemmas(&samples).into_iter().map(move |lemmas| (split, lemmas)));
    let mut tried = 0;
    for (split, lemmas) in plans {
        if tried == COMPARED_SPLITS || !split.suffices(case, denial, &lemmas, &samples, solver) {
            continue;
        }
        tried += 1;
        match split.prove(case.clone(), denial, &lemmas, solver) {
            Err(reason) => failure = failure.or(reason),
            closing => return closing,
        }
    }
    Err(failure)
}

/// The summands or the factors of a term.
fn operands(term: &Term, operator: Operator) -> Vec<Term> {
    if operator == Operator::Add {
        return summands(term).into_iter().map(|part| total([part])).collect();
    }
    let (mut found, mut pending) = (Vec::new(), vec![term]);
    while let Some(part) = pending.pop() {
        match part.node() {
            Node::Apply(Operator::Mul, a, b) => pending.extend([b, a]),
            Node::Apply(Operator::Div, a, b) if sparse::constant(b).is_ok() => {
                found.push(1 / b);
                pending.push(a);
            }
            _ => found.push(part.clone()),
        }
    }
    found
}

fn joined(parts: &[Term], operator: Operator) -> Term {
    let all = parts.iter().cloned().reduce(|a, b| Term::apply(operator, a, b));
    all.unwrap_or_else(|| i32::from(operator == Operator::Mul).into())
}

fn splits(case: &Case, denial: FactId, greater: &Term, lesser: &Term) -> Vec<Split> {
    let mut found = Vec::new();
    if let (
        Node::Apply(operator @ (Operator::Min | Operator::Max | Operator::Div), a, b),
        Node::Apply(other, c, d),
    ) = (greater.node(), lesser.node())
        && operator == other
    {
        let pairings = [[c, d], [d, c]].into_iter().take(if *operator == Operator::Div { 1 } else { 2 });
        let split = |lesser: [&Term; 2]| Split {
            operator: *operator,
            greater: [a.clone(), b.clone()],
            lesser: lesser.map(Term::clone),
            is_apart: false,
        };
        found.extend(pairings.map(split));
    }
    for operator in [Operator::Mul, Operator::Add] {
        let [above, below] = [greater, lesser].map(|side| operands(side, operator));
        let links =
            case.facts().filter(|(id, _)| *id != denial).map(|(_, fact)| written_variables(fact.terms()));
        let own = Vec::from_iter(above.iter().chain(&below).map(|part| written_variables([part])));
        let groups = groups(&own, &Vec::from_iter(links));
        if groups.len() > 1 {
            let first = BTreeSet::from_iter(groups[..groups.len() / 2].iter().flatten().copied());
            let halves = |parts: &[Term]| {
                let is_first =
                    |part: &Term| written_variables([part]).iter().any(|variable| first.contains(variable));
                let (a, b): (Vec<_>, Vec<_>) = parts.iter().cloned().partition(is_first);
                if operator == Operator::Mul && *parts == [0.into()] {
                    [0.into(), 0.into()]
                } else {
                    [joined(&a, operator), joined(&b, operator)]
                }
            };
            found.insert(
                0,
                Split { operator, greater: halves(&above), lesser: halves(&below), is_apart: true },
            );
        } else if [greater, lesser].iter().any(|side| side.has_function() || has_denominator(side)) {
            let cuts = |parts: &[Term]| {
                Vec::from_iter(
                    (1..parts.len().min(12))
                        .map(|at| [&parts[..at], &parts[at..]].map(|half| joined(half, operator))),
                )
            };
            for (greater, [c, d]) in
                cuts(&above).into_iter().flat_map(|a| cuts(&below).into_iter().map(move |b| (a.clone(), b)))
            {
                let pairings = [[c.clone(), d.clone()], [d, c]];
                found.extend(pairings.map(|lesser| Split {
                    operator,
                    greater: greater.clone(),
                    lesser,
                    is_apart: false,
                }));
            }
        }
    }
    found
}

/// The variables of some parts, grouped so that no part and no link has two groups.
fn groups(parts: &[Vec<usize>], links: &[Vec<usize>]) -> Vec<BTreeSet<usize>> {
    let mut groups: Vec<BTreeSet<usize>> = Vec::new();
    for variables in parts.iter().chain(links).filter(|variables| !variables.is_empty()) {
        let (touched, others): (Vec<_>, Vec<_>) =
            groups.into_iter().partition(|group| variables.iter().any(|v| group.contains(v)));
        groups = others;
        groups.push(touched.into_iter().flatten().chain(variables.iter().copied()).collect());
    }
    groups.retain(|group| parts.iter().flatten().any(|variable| group.contains(variable)));
    groups.sort();
    groups
}

impl Split {
    /// Guesses of one inequality for each pair of parts.
    fn lemmas(&self, samples: &Samples) -> Vec<[Condition; 2]> {
        let guesses = |pair: usize| {
            let (above, below) = (&self.greater[pair], &self.lesser[pair]);
            let bounds = |least: Option<(f64, Vec<f64>)>| {
                let least = least.map(|(least, _)| least).filter(|least| least.abs() < VAST_VALUE);
                least.map(|least| lower_bound(least, BOUND_SLACK * least.abs())).unwrap_or_default()
            };
            let plain = if self.operator == Operator::Div && pair == 1 {
                Condition::le(above, below)
            } else {
                Condition::le(below, above)
            };
            let mut guesses: Vec<Condition> = match self.operator {
                _ if !self.is_apart || *below == 0.into() && self.operator == Operator::Mul => vec![plain],
                _ if below.variables() == 0 => {
                    bounds(samples.least(above)).into_iter().map(|k| Condition::le(k, above)).collect()
                }
                _ if above.variables() == 0 => bounds(samples.least(&-below))
                    .into_iter()
                    .map(|k| Condition::le(below, opposite(&k)))
                    .collect(),
                Operator::Add => bounds(samples.least(&(above - below)))
                    .into_iter()
                    .map(|k| Condition::le(joined(&[below.clone(), k][..], Operator::Add), above))
                    .collect(),
                _ => bounds(samples.least_ratio(above, below))
                    .into_iter()
                    .map(|k| if k == 1.into() { plain.clone() } else { Condition::le(k * below, above) })
                    .collect(),
            };
            guesses.retain(|guess| !samples.refute(guess));
            guesses
        };
        let first = guesses(0);
        let second = if first.is_empty() { Vec::new() } else { guesses(1) };
        first.iter().flat_map(|a| second.iter().map(move |b| [a.clone(), b.clone()])).collect()
    }

    fn parts(&self) -> Vec<Term> {
        self.greater.iter().chain(&self.lesser).filter(|part| part.variables() > 0).cloned().collect()
    }

    fn restated(&self, denial: &Condition) -> Condition {
        let (order, ..) = denial.comparison().expect("a denial is an inequality");
        let whole = |[a, b]: &[Term; 2]| Term::apply(self.operator, a, b);
        Condition::Compare(order, whole(&self.greater), whole(&self.lesser))
    }

    /// The parts whose signs matter.
    fn signed(&self) -> Vec<&Term> {
        match self.operator {
            Operator::Mul => self.lesser.iter().collect(),
            Operator::Div => vec![&self.lesser[0], &self.greater[1]],
            _ => Vec::new(),
        }
    }

    /// Whether the lemmas seem to give the goal.
    fn suffices(
        &self,
        case: &Case,
        denial: FactId,
        lemmas: &[Condition; 2],
        samples: &Samples,
        solver: &mut dyn Solve,
    ) -> bool {
        let signs = Vec::from_iter(self.signed().into_iter().map(|part| Condition::le(0, part)));
        let facts = signs.iter().chain(lemmas).cloned().chain([self.restated(&case[denial])]);
        let mut whole = case.with_facts(Context::from_iter(facts));
        whole.name_parts(&self.parts());
        !signs.iter().any(|sign| samples.refute(sign))
            && (!self.is_apart || !solver.is_satisfiable(&whole, SELECTION_CLIMBS))
    }

    fn prove(
        &self,
        mut case: Case,
        denial: FactId,
        lemmas: &[Condition; 2],
        solver: &mut dyn Solve,
    ) -> Attempt {
        let hypotheses = Vec::from_iter(case.ids().filter(|id| *id != denial));
        let (is_weak, mut kept) = (matches!(case[denial], Condition::Compare(Order::Le, ..)), Vec::new());
        let mut lemmas = lemmas.clone();
        lemmas.sort_by_key(Condition::size);
        let show = |case: &mut Case, lemma: &Condition, solver: &mut dyn Solve| {
            case.have_from(lemma, &hypotheses, |other, _| {
                match solver.is_satisfiable(&other, SELECTION_CLIMBS) {
                    true => Err(Failure::stuck()),
                    false => solver.close_goal(other),
                }
            })
        };
        for lemma in &lemmas {
            let (left, right) = lemma.inequality().expect("a lemma is an inequality");
            let strict = is_weak.then(|| show(&mut case, &Condition::lt(left, right), solver).ok()).flatten();
            kept.push(strict.map_or_else(|| show(&mut case, lemma, solver), Ok)?);
        }
        for part in self.signed() {
            case.put_last(denial);
            let known = case.positive(part, true, solver).or_else(|_| case.positive(part, false, solver));
            kept.push(known.or_else(|_| show(&mut case, &Condition::le(0, part), solver))?);
        }
        let pieces = Vec::from_iter(case[denial].terms().flat_map(|side| operands(side, self.operator)));
        let pieces = if self.operator == Operator::Mul { pieces } else { Vec::new() };
        let restated = case.have_from(&self.restated(&case[denial]), &[denial], |mut other, _| {
            other.name_parts(&pieces);
            other.name_atoms();
            other.by_clash()
        })?;
        case.keep(Vec::from_iter(
            case.ids().filter(|id| kept.contains(id) && *id != restated).chain([restated]),
        ));
        case.name_parts(&self.parts());
        solver.close(case)
    }
}
