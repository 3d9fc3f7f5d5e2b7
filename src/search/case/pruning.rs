//! Drops the steps of a proof whose facts nothing uses. So a move may add many facts, and pays only for those that help.

use std::cell::RefCell;
use std::collections::HashSet;

use super::terms::written_variables;
use crate::certificate::{Cone, Rule};
use crate::check::rules::premises;
use crate::reduce::Context;
use crate::work::spend;

/// A rule, with a number for each fact. The facts of the first case have their positions as numbers.
struct Step<'a> {
    rule: &'a Rule,
    facts: Vec<usize>,
    /// For each premise, the step that takes it and the facts that are new there.
    premises: Vec<(usize, Vec<usize>)>,
    /// The facts that a `Rewrite` changes.
    changed: Vec<usize>,
    /// The positions of the facts that make the variables of a `Cut` integers.
    sorts: Vec<usize>,
    /// The facts of its own case that it and the later steps use.
    used: HashSet<usize>,
    /// A premise whose proof also closes this case.
    shortcut: Option<usize>,
}

pub struct Pruned<'a>(Vec<Step<'a>>);

/// The same proof without its needless steps.
pub fn pruned(rules: &[Rule], facts: &Context) -> Vec<Rule> {
    Pruned::new(rules, facts).rules((0..facts.len()).collect())
}

/// The positions of the facts that a proof needs.
pub fn used_facts(rules: &[Rule], facts: &Context) -> HashSet<usize> {
    Pruned::new(rules, facts).used().clone()
}

fn uses_of(steps: &[Cone]) -> Vec<usize> {
    let found = RefCell::new(Vec::new());
    for step in steps {
        step.map(&mut |leaf| {
            if let Cone::Use(position) = leaf {
                found.borrow_mut().push(*position);
            }
            leaf.clone()
        });
    }
    found.into_inner()
}

impl<'a> Pruned<'a> {
    /// The rules must close the case.
    pub fn new(rules: &'a [Rule], facts: &Context) -> Pruned<'a> {
        let (mut steps, mut numbers) = (Vec::<Step>::new(), facts.len()..);
        let mut open = vec![(facts.clone(), Vec::from_iter(0..facts.len()), None::<(usize, usize)>)];
        for (index, rule) in rules.iter().enumerate() {
            let (context, facts, origin) = open.pop().expect("each rule has a case");
            spend(64 * (1 + facts.len() as u64));
            origin.into_iter().for_each(|(step, premise)| steps[step].premises[premise].0 = index);
            let cases =
                if rule.is_leaf() { Vec::new() } else { premises(rule, &context).expect("the rule applies") };
            let cut = if let Rule::Cut(term, at) = rule { written_variables([term, at]) } else { Vec::new() };
            let mut step = Step {
                rule,
                sorts: cut.into_iter().filter_map(|variable| context.wholeness(variable)).collect(),
                facts,
                premises: Vec::new(),
                changed: Vec::new(),
                used: HashSet::new(),
                shortcut: None,
            };
            let place = open.len();
            for (premise, case) in cases.into_iter().enumerate() {
                let kept = step.inherited(premise, &step.facts);
                if let Rule::Rewrite(equation) = rule {
                    let before = context.without(*equation);
                    step.changed =
                        (0..kept.len()).filter(|&at| before[at] != case[at]).map(|at| kept[at]).collect();
                }
                let new = Vec::from_iter(numbers.by_ref().take(case.len() - kept.len()));
                open.insert(place, (case, [&kept[..], &new].concat(), Some((index, premise))));
                step.premises.push((index, new));
            }
            steps.push(step);
        }
        for index in (0..steps.len()).rev() {
            let (earlier, later) = steps.split_at_mut(index + 1);
            earlier[index].find_uses(|step| &later[step - index - 1].used);
        }
        Pruned(steps)
    }

    /// The positions of the facts that the proof uses.
    pub fn used(&self) -> &HashSet<usize> {
        &self.0[0].used
    }

    /// The proof of a case whose facts had these positions. Any that it lacked must not be in use.
    pub fn rules(&self, facts: Vec<usize>) -> Vec<Rule> {
        let (mut rules, mut open) = (Vec::new(), vec![(0, facts)]);
        while let Some((index, facts)) = open.pop() {
            let step = &self.0[index];
            spend(64 * (1 + facts.len() as u64));
            if let Some(premise) = step.shortcut {
                open.push((step.premises[premise].0, facts));
                continue;
            }
            let place = |old: &usize| {
                facts
                    .iter()
                    .position(|fact| *fact == step.facts[*old])
                    .expect("a fact that is in use is kept")
            };
            let mut premises = step.premises.clone();
            let is_used = |premise: usize, fact: &usize| self.0[step.premises[premise].0].used.contains(fact);
            let rule = match step.rule {
                Rule::Both(old) => Rule::Both(place(old)),
                Rule::Rewrite(old) => Rule::Rewrite(place(old)),
                Rule::Keep(old) => {
                    let kept = old.iter().zip(&step.premises[0].1).filter(|(_, new)| is_used(0, new));
                    premises[0].1 = kept.clone().map(|(_, new)| *new).collect();
                    Rule::Keep(kept.map(|(old, _)| place(old)).collect())
                }
                Rule::Lemma(denial, instances) => {
                    let each = step.premises[1].1.chunks(denial.negate().conjuncts().len());
                    let kept =
                        instances.iter().zip(each).filter(|(_, new)| new.iter().any(|fact| is_used(1, fact)));
                    premises[1].1 = kept.clone().flat_map(|(_, new)| new).copied().collect();
                    Rule::Lemma(denial.clone(), kept.map(|(terms, _)| terms.clone()).collect())
                }
                Rule::SparseIdentity(cones) => {
                    let mut moved = |leaf: &Cone| {
                        if let Cone::Use(old) = leaf { Cone::Use(place(old)) } else { leaf.clone() }
                    };
                    Rule::SparseIdentity(cones.iter().map(|cone| cone.map(&mut moved)).collect())
                }
                rule => {
                    if step.reads_all() && facts != step.facts {
                        keep(&mut rules, (0..step.facts.len()).map(|old| place(&old)).collect());
                    }
                    rule.clone()
                }
            };
            for (premise, (next, new)) in premises.into_iter().enumerate().rev() {
                open.push((next, [step.inherited(premise, &facts), new].concat()));
            }
            match rule {
                Rule::Keep(kept) if kept.iter().copied().eq(0..facts.len()) => {}
                Rule::Keep(kept) => keep(&mut rules, kept),
                rule => rules.push(rule),
            }
        }
        rules
    }
}

/// Joins a `Keep` with one just before it.
fn keep(rules: &mut Vec<Rule>, kept: Vec<usize>) {
    match rules.last_mut() {
        Some(Rule::Keep(earlier)) => *earlier = kept.iter().map(|&position| earlier[position]).collect(),
        _ => rules.push(Rule::Keep(kept)),
    }
}

impl Step<'_> {
    /// Whether the rule takes the facts by their places, or all together.
    fn reads_all(&self) -> bool {
        match self.rule {
            Rule::Obtain(..)
            | Rule::Univariate(..)
            | Rule::Boxes(..)
            | Rule::Models(_)
            | Rule::Enclosures(_)
            | Rule::Derivative
            | Rule::Crossing(..) => true,
            Rule::Both(_)
            | Rule::Cases(_)
            | Rule::Keep(_)
            | Rule::Generalize(_)
            | Rule::Rewrite(_)
            | Rule::Law(..)
            | Rule::Lemma(..)
            | Rule::Cut(..)
            | Rule::SparseIdentity(_) => false,
        }
    }

    /// Those of these facts with which a premise starts.
    fn inherited(&self, premise: usize, facts: &[usize]) -> Vec<usize> {
        match (self.rule, premise) {
            (Rule::Both(spent) | Rule::Rewrite(spent), _) => {
                facts.iter().copied().filter(|fact| *fact != self.facts[*spent]).collect()
            }
            (Rule::Keep(_), _) | (Rule::Lemma(..), 0) => Vec::new(),
            _ if self.reads_all() => Vec::new(),
            _ => facts.to_vec(),
        }
    }

    fn find_uses<'b>(&mut self, used_by: impl Fn(usize) -> &'b HashSet<usize>) {
        let needs = |premise: usize, facts: &[usize]| {
            facts.iter().any(|fact| used_by(self.premises[premise].0).contains(fact))
        };
        let is_idle = |premise: &usize| !needs(*premise, &self.premises[*premise].1);
        let (shortcut, own) = match self.rule {
            Rule::Both(spent) => ((0..2).find(is_idle), vec![*spent]),
            Rule::Rewrite(spent) => ((!needs(0, &self.changed)).then_some(0), vec![*spent]),
            Rule::Lemma(..) => (Some(1).filter(is_idle), Vec::new()),
            Rule::Keep(kept) => {
                let used = kept.iter().zip(&self.premises[0].1).filter(|(_, new)| needs(0, &[**new]));
                (None, used.map(|(old, _)| *old).collect())
            }
            Rule::SparseIdentity(steps) => (None, uses_of(steps)),
            Rule::Generalize(_) => (None, Vec::new()),
            _ if self.reads_all() => (None, (0..self.facts.len()).collect()),
            _ => ((0..self.premises.len()).find(is_idle), self.sorts.clone()),
        };
        let taken = |premise: &usize| shortcut.is_none_or(|only| only == *premise);
        let is_used =
            |fact: &usize| (0..self.premises.len()).filter(taken).any(|premise| needs(premise, &[*fact]));
        let own = own.into_iter().filter(|_| shortcut.is_none()).map(|position| self.facts[position]);
        (self.used, self.shortcut) =
            (self.facts.iter().copied().filter(is_used).chain(own).collect(), shortcut);
    }
}
