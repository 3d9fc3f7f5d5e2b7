//! Chooses which facts to try together, from the fewest to all, and which calls to take for variables.
//!
//! A tactic hands over every hypothesis in sight. A spare one makes each program larger, doubles the cases, or turns
//! a goal in one variable into one that is not always decided.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use rug::Rational;

use super::links::{Linked, Variables, drop_slack, groups, layers, linked, variables_of};
use crate::goal::{Condition, Defined, Function, Node, Operator, Term};
use crate::search::case::{Attempt, Bound, Case, Effort, FactId, Failure, Solve, calls, piecewise_law};
use crate::search::tuning::{
    ABSTRACT_WORK, GLANCE_WORK, GUESS_WORK, GUESSED_SETS, OPEN_GUESSES, ROUND_WORK, SELECTION_CLIMBS,
    SELECTION_WORK,
};
use crate::work::spend;

struct Selection {
    facts: Vec<FactId>,
    /// What its variables stand for: variables of the case, and hidden calls.
    atoms: Vec<Term>,
    has_function: bool,
    has_conclusion: bool,
    role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    /// It is worth a short search.
    Guess,
    /// It is worth a share of each round.
    Serious,
    /// It shares no variable with the other facts, once some calls are hidden.
    Apart,
    /// It shares no variable with the other facts. If each such group holds somewhere, the case does.
    Group,
}

type Filter<'a> = &'a dyn Fn(&Linked) -> bool;

impl Selection {
    fn is_decidable(&self) -> bool {
        self.atoms.len() <= 1 && !self.has_function
    }

    /// Whether it has calls, and takes them all for variables.
    fn is_abstract(&self) -> bool {
        !self.has_function && self.atoms.iter().any(Term::has_function)
    }

    fn of(&self, whole: &Case) -> Case {
        let mut case = whole.clone();
        case.keep(self.facts.iter().copied());
        if self.is_decidable() || self.atoms.iter().any(Term::has_function) {
            case.name(self.atoms.clone());
        }
        case.course.is_for_engine = self.is_decidable();
        case
    }
}

/// Hands each selection in one variable with no function to the complete engine.
pub fn decide_selections(case: &Case, solver: &mut dyn Solve) -> Attempt {
    try_each(case, solver, true)
}

/// Tries the other selections, of which the last are whole groups.
pub fn try_selections(case: &Case, solver: &mut dyn Solve) -> Attempt {
    try_each(case, solver, false)
}

fn try_each(case: &Case, solver: &mut dyn Solve, is_decidable: bool) -> Attempt {
    let notes = solver.notes(case).get_or_insert_with(|| Rc::new(selections(case))).clone();
    let all = notes.downcast_ref::<Vec<Selection>>().expect("the goal's case has no other notes");
    let (effort, mut failure, mut guesses) = (case.course.effort, Failure::NotApplicable, 0);
    for selection in all.iter().filter(|selection| selection.is_decidable() == is_decidable) {
        let Selection { role, has_conclusion, .. } = *selection;
        // Linear reasoning gains nothing from a part of a group.
        if effort == Effort::GLANCE && !is_decidable && role < Role::Apart {
            solver.withhold();
            continue;
        }
        if role == Role::Guess && (guesses == OPEN_GUESSES || effort > Effort::MODERATE) {
            continue;
        }
        let mut part = selection.of(case);
        let is_main = has_conclusion && (is_decidable || role == Role::Group);
        if !is_main
            && !is_decidable
            && effort > Effort::GLANCE
            && solver.is_satisfiable(&part, SELECTION_CLIMBS)
        {
            continue;
        }
        if role == Role::Serious && has_conclusion && effort > Effort::QUICK {
            // These facts seem to suffice, so they get the moves of the next round before all facts get their turn.
            part.course.set_effort(Effort(effort.0 + 1));
        }
        guesses += usize::from(role == Role::Guess && !is_decidable);
        let work = match role {
            _ if is_main && is_decidable => u64::MAX,
            _ if is_main => effort.grown(ROUND_WORK, Effort::QUICK),
            Role::Guess => GUESS_WORK,
            _ => effort.grown(SELECTION_WORK, Effort::QUICK),
        };
        let work = if effort == Effort::GLANCE && work < u64::MAX { GLANCE_WORK } else { work };
        let name = match role {
            Role::Group if selection.facts.len() == case.context().len() => "all facts",
            _ if selection.atoms.iter().any(Term::has_function) => "calls as variables",
            _ => "some facts",
        };
        if effort == Effort::GLANCE && has_conclusion && selection.is_abstract() && !is_decidable {
            // A few products often suffice, and cost less than the looks for a counterexample that follow a glance.
            let mut part = part.clone();
            part.course.set_effort(Effort::QUICK);
            if let Ok(rules) = solver.step(name, ABSTRACT_WORK, &mut |solver| solver.close(part.clone())) {
                return Ok(rules);
            }
        }
        match solver.step(name, work, &mut |solver| solver.close(part.clone())) {
            Ok(rules) => return Ok(rules),
            Err(reason) => {
                if reason == Failure::OutOfWork && role != Role::Guess {
                    solver.withhold();
                }
                if role == Role::Group {
                    failure = failure.or(reason);
                }
            }
        }
    }
    Err(failure)
}

/// The selections in the order in which to try them. The calls stay as they are, or those of functions with a
/// domain are hidden, or all are.
fn selections(case: &Case) -> Vec<Selection> {
    let conclusion = Vec::from_iter(case.ids().rev().take(case.course.conclusion));
    let kinds: [fn(Function) -> bool; 3] = [|_| false, |f| f.row().domain != Defined::Everywhere, |_| true];
    let mut hidings = Vec::from(kinds.map(|hides| {
        let is_hidden = |call: &Term| matches!(call.node(), Node::Call(function, _) if hides(*function));
        Vec::from_iter(calls(case.terms()).into_iter().filter(is_hidden))
    }));
    hidings.dedup();
    let (mut found, mut places) = (Vec::<Selection>::new(), HashMap::new());
    for hidden in hidings {
        let mut view = case.clone();
        _ = view.generalize(hidden.clone());
        let atom = |variable: usize| {
            hidden.get(variable).cloned().unwrap_or_else(|| Term::var(variable - hidden.len()))
        };
        let facts = linked(&view);
        for (chosen, role) in choices(&facts, &conclusion) {
            let role = if hidden.is_empty() { role } else { role.min(Role::Apart) };
            let mut atoms = Vec::from_iter(variables_of(&chosen).into_iter().map(atom));
            atoms.sort_by_key(Term::has_function);
            let facts = Vec::from_iter(chosen.iter().map(|fact| fact.id));
            let place = *places.entry((facts.clone(), atoms.clone())).or_insert(found.len());
            if let Some(known) = found.get_mut(place) {
                known.role = known.role.max(role);
                continue;
            }
            let has_function = chosen.iter().flat_map(|fact| fact.fact.terms()).any(Term::has_function);
            let has_conclusion = facts.iter().any(|id| conclusion.contains(id));
            found.push(Selection { facts, atoms, has_function, has_conclusion, role });
        }
    }
    // In one variable, the moves for functions choose among the facts by their values.
    let is_line = |s: &Selection| s.role == Role::Group && s.atoms.len() <= 1;
    let lines = Vec::from_iter(found.iter().filter(|s| is_line(s)).map(|s| s.atoms.clone()));
    found.retain(|s| s.role == Role::Group || s.is_decidable() || !lines.contains(&s.atoms));
    found.sort_by_key(|s| (!s.has_conclusion, s.atoms.len(), s.has_function, s.facts.len()));
    found
}

/// Each group, and for each set of variables, some of the facts that have no others.
fn choices<'a, 'b>(facts: &'a [Linked<'b>], conclusion: &[FactId]) -> Vec<(Vec<&'a Linked<'b>>, Role)> {
    let concludes = |fact: &Linked| conclusion.contains(&fact.id);
    let is_basic = |fact: &Linked| concludes(fact) || Bound::written(fact.fact).is_some();
    let is_plain = |fact: &Linked| !fact.fact.terms().any(Term::has_function);
    let own = variables_of(&Vec::from_iter(facts.iter().filter(|fact| concludes(fact))));
    let last = facts.last().map(|fact| fact.variables.clone());
    let (groups, loose) = (groups(facts), loose_bounds(facts));
    let mut choices = Vec::from_iter(groups.iter().map(|group| (group.clone(), Role::Group)));
    for (variables, role) in
        variable_sets(facts, &own, &groups).into_iter().chain(last.map(|set| (set, Role::Serious)))
    {
        spend(16 * facts.len() as u64);
        let is_within = |fact: &&Linked| !fact.variables.is_empty() && fact.variables.is_subset(&variables);
        let within = Vec::from_iter(facts.iter().filter(is_within).filter(|fact| !loose.contains(&fact.id)));
        let brief = if variables.len() == 1 { role } else { Role::Guess };
        let filters: [(Filter, Role); 6] = [
            (&|fact| is_basic(fact) && is_plain(fact), if variables == own { role } else { brief }),
            (&is_basic, Role::Guess),
            (&is_plain, brief),
            (&|fact| conclusion.first() == Some(&fact.id) || is_polynomial(fact.fact), role),
            (&|fact| is_basic(fact) || is_plain(fact), role),
            (&|_| true, role),
        ];
        for (keeps, role) in filters {
            let mut chosen = Vec::from_iter(within.iter().copied().filter(|fact| keeps(fact)));
            drop_slack(&mut chosen, &own);
            choices.extend((!chosen.is_empty()).then_some((chosen, role)));
        }
    }
    choices
}

/// Each variable alone, the conclusion's `own`, those of each group, and some steps between these.
fn variable_sets(facts: &[Linked], own: &Variables, groups: &[Vec<&Linked>]) -> Vec<(Variables, Role)> {
    let of_groups = Vec::from_iter(groups.iter().map(|group| variables_of(group)));
    let singles = Vec::from_iter(of_groups.iter().flatten().map(|&variable| Variables::from([variable])));
    let serious = BTreeSet::from_iter(singles.into_iter().chain([own.clone()]).chain(of_groups));
    let widened =
        facts.iter().map(
            |Linked { variables, .. }| {
                if variables.is_disjoint(own) { variables.clone() } else { variables | own }
            },
        );
    let mut guesses = Vec::from_iter(BTreeSet::from_iter(widened.chain(layers(facts, own))));
    guesses.retain(|set| !serious.contains(set));
    guesses.sort_by_key(|set| (set.is_disjoint(own), set.len()));
    let guesses = guesses.into_iter().take(GUESSED_SETS).map(|set| (set, Role::Guess));
    serious.into_iter().map(|set| (set, Role::Serious)).chain(guesses).collect()
}

/// The rational bounds that others make needless.
fn loose_bounds(facts: &[Linked]) -> BTreeSet<FactId> {
    let (mut tightest, mut loose) = (HashMap::<_, (FactId, Bound<Rational>)>::new(), BTreeSet::new());
    for (id, bound) in facts.iter().filter_map(|fact| Some((fact.id, Bound::written(fact.fact)?.rational()?)))
    {
        let key = (bound.variable, bound.side);
        match tightest.get(&key) {
            Some((_, known)) if !bound.is_tighter(known) => _ = loose.insert(id),
            _ => loose.extend(tightest.insert(key, (id, bound)).map(|(earlier, _)| earlier)),
        }
    }
    loose
}

/// Whether the fact compares two polynomials, so that it adds no cases.
fn is_polynomial(fact: &Condition) -> bool {
    let branches = |part: &Term| {
        piecewise_law(part).is_some()
            || matches!(part.node(), Node::Apply(Operator::Div, _, b) if b.variables() > 0)
    };
    fact.comparison().is_some()
        && fact.terms().all(|term| !term.has_function() && !term.subterms().into_iter().any(branches))
}
