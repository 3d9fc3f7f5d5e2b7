//! Which facts to try together, from the fewest to all. A spare hypothesis would make the search slower, or
//! turn a goal in one variable into one that is not always decided.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use super::view::{Fact, Variables, View};
use crate::goal::{Condition, Defined, Function, Term};
use crate::work::spend;

/// The sets of variables that are tried just because a hypothesis has them.
const MAX_GUESSES: usize = 24;

pub struct Selection {
    /// The index of its view. The first hides nothing.
    pub view: usize,
    /// Ascending, and not empty.
    pub facts: Vec<usize>,
    pub variables: usize,
    pub has_function: bool,
    pub has_conclusion: bool,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// It is worth one short search.
    Guess,
    /// It is worth a whole search.
    Serious,
    /// It shares no variable with the other facts. If each such group holds somewhere, the claim is false.
    Group,
}

impl Selection {
    /// Whether the complete engine takes it.
    pub fn is_decidable(&self) -> bool {
        self.variables <= 1 && !self.has_function
    }

    /// Whether its facts hold wherever those of `other` do.
    pub fn follows_from(&self, other: &Selection) -> bool {
        (other.view == 0 || other.view == self.view)
            && self.facts.iter().all(|index| other.facts.binary_search(index).is_ok())
    }
}

/// The facts as they are; with the functions that have a domain hidden; and with all functions hidden.
pub fn views(facts: &[Condition]) -> Vec<View> {
    let kinds: [fn(Function) -> bool; 3] = [|_| false, |f| f.row().domain != Defined::Everywhere, |_| true];
    let mut views = Vec::from(kinds.map(|hides| View::new(facts, hides)));
    views.dedup_by_key(|view| view.atom_count());
    views
}

/// The selections among the `usable` facts, in the order in which to try them.
pub fn selections(views: &[View], usable: &[usize], conclusion: &Range<usize>) -> Vec<Selection> {
    let mut found: Vec<Selection> = Vec::new();
    let mut places: HashMap<(Vec<usize>, Vec<Term>), usize> = HashMap::new();
    for (index, view) in views.iter().enumerate() {
        for (facts, role) in (Chooser { view, usable, conclusion }).choices() {
            let role = if index == 0 { role } else { role.min(Role::Serious) };
            let variables = view.variables(&facts);
            let place = *places.entry((facts.clone(), view.atoms(&variables))).or_insert(found.len());
            if let Some(known) = found.get_mut(place) {
                known.role = known.role.max(role);
                continue;
            }
            let has_function = facts.iter().any(|&fact| view.facts[fact].has_function);
            let has_conclusion = facts.iter().any(|fact| conclusion.contains(fact));
            let variables = variables.len();
            found.push(Selection { view: index, facts, variables, has_function, has_conclusion, role });
        }
    }
    found.sort_by_key(|s| (!s.is_decidable(), !s.has_conclusion, s.variables, s.has_function, s.facts.len()));
    found
}

struct Chooser<'a> {
    view: &'a View,
    usable: &'a [usize],
    conclusion: &'a Range<usize>,
}

impl Chooser<'_> {
    fn choices(&self) -> Vec<(Vec<usize>, Role)> {
        let view = self.view;
        let concluding = self.facts_where(|index, _| self.conclusion.contains(&index));
        let own = view.variables(&concluding);
        let mut choices: Vec<_> = self.groups().into_iter().map(|group| (group, Role::Group)).collect();
        for (variables, role) in self.variable_sets(&own, &choices) {
            let within = self
                .facts_where(|_, fact| !fact.variables.is_empty() && fact.variables.is_subset(&variables));
            let is_basic = |index: usize| self.conclusion.contains(&index) || view.facts[index].end.is_some();
            let is_plain = |index: usize| !view.facts[index].has_function;
            let brief = if variables.len() == 1 { role } else { Role::Guess };
            let filters: [(&dyn Fn(usize) -> bool, Role); 5] = [
                (&|index| is_basic(index) && is_plain(index), brief),
                (&is_basic, Role::Guess),
                (&is_plain, brief),
                (&|index| is_basic(index) || is_plain(index), role),
                (&|_| true, role),
            ];
            for (keeps, role) in filters {
                let facts = view.without_loose_bounds(within.iter().copied().filter(|&i| keeps(i)).collect());
                choices.push((view.without_slack(facts, &own), role));
            }
        }
        choices.retain(|(facts, _)| !facts.is_empty());
        choices
    }

    fn facts_where(&self, holds: impl Fn(usize, &Fact) -> bool) -> Vec<usize> {
        spend(16 * self.usable.len() as u64);
        self.usable.iter().copied().filter(|&index| holds(index, &self.view.facts[index])).collect()
    }

    /// Each variable alone, the conclusion's `own`, those of each group, and some steps between these.
    fn variable_sets(&self, own: &Variables, groups: &[(Vec<usize>, Role)]) -> Vec<(Variables, Role)> {
        let singles =
            self.view.variables(self.usable).into_iter().map(|variable| Variables::from([variable]));
        let of_groups = groups.iter().map(|(facts, _)| self.view.variables(facts));
        let serious: BTreeSet<Variables> = singles.chain([own.clone()]).chain(of_groups).collect();

        let of_facts = self.usable.iter().map(|&index| &self.view.facts[index].variables);
        let widened = of_facts.map(|set| if set.is_disjoint(own) { set.clone() } else { set | own });
        let mut guesses = Vec::from_iter(BTreeSet::from_iter(widened.chain(self.layers(own))));
        guesses.retain(|set| !serious.contains(set));
        guesses.sort_by_key(|set| (set.is_disjoint(own), set.len()));
        let guesses = guesses.into_iter().take(MAX_GUESSES).map(|set| (set, Role::Guess));
        serious.into_iter().map(|set| (set, Role::Serious)).chain(guesses).collect()
    }

    /// The variables, then those of the facts that have one of them, and so on until no more come.
    fn layers(&self, start: &Variables) -> impl Iterator<Item = Variables> {
        std::iter::successors(Some(start.clone()), |known| {
            let wider = self.view.variables(&self.facts_where(|_, fact| !fact.variables.is_disjoint(known)));
            (wider.len() > known.len()).then_some(wider)
        })
    }

    /// The facts that are linked by their variables. A fact with none is a group of its own.
    fn groups(&self) -> Vec<Vec<usize>> {
        let (mut groups, mut seen) = (Vec::new(), Variables::new());
        for &index in self.usable {
            let start = &self.view.facts[index].variables;
            if start.is_empty() {
                groups.push(vec![index]);
            } else if start.is_disjoint(&seen) {
                let linked = self.layers(start).last().expect("the start is a layer");
                groups.push(self.facts_where(|_, fact| !fact.variables.is_disjoint(&linked)));
                seen.extend(linked);
            }
        }
        groups
    }
}
