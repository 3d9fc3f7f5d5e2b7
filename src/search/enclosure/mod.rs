//! Closes a case on a box by the leaf of enclosures, with lemmas for the functions in it.

mod program;
mod tables;
mod tree;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use rug::Rational;

use self::program::{Program, Step, shape};
use self::tables::Piece;
use self::tree::{Halt, Node, Tree};
use crate::algebra::{Basis, Enclosing, log2, power_of_two};
use crate::certificate::{Enclosures, Entry, Estimate, Part, Rule, Test};
use crate::check::enclosures::ranges;
use crate::goal::{self, Condition, Order, Term};
use crate::numeric::{Probe, value_at};
use crate::reduce::{Context, Law};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Bound, Case, Effort, FactId, Failure, Lemma, Side, Solve, calls, written_variables,
};
use crate::search::tuning::{BOUND_BITS, ENCLOSURE_PRECISIONS, NARROW_SHARE, PIECE_WORK};

/// Evaluates each fact once, by intervals.
pub fn by_intervals(case: &Case, solver: &mut dyn Solve) -> Attempt {
    close(case, false, solver)
}

pub fn by_enclosures(case: &Case, solver: &mut dyn Solve) -> Attempt {
    close(case, true, solver)
}

/// A case with the bounds of its box first, and then the other facts about that box.
struct Boxed {
    case: Case,
    variables: usize,
    tests: Vec<FactId>,
    /// For each later variable, which is narrow, the entry that estimates it.
    narrow: Vec<Entry>,
}

/// The tightest bound on one side of a variable.
type End = Option<(FactId, Bound<Rational>)>;

fn on_box(case: &Case, solver: &mut dyn Solve) -> Result<Boxed, Failure> {
    let mut ends: BTreeMap<usize, [End; 2]> = BTreeMap::new();
    let (mut case, bound) = (widened(case, solver), |fact: &Condition| Bound::written(fact)?.rational());
    for (id, new) in case.facts().filter_map(|(id, fact)| Some((id, bound(fact)?))) {
        let known = &mut ends.entry(new.variable).or_default()[usize::from(new.side == Side::Upper)];
        if known.as_ref().is_none_or(|(_, old)| new.is_tighter(old)) {
            *known = Some((id, new));
        }
    }
    let both = |(variable, [lo, hi]): (usize, [End; 2])| {
        let ((lower, lo), (upper, hi)) = (lo?, hi?);
        (lo.end <= hi.end).then_some((variable, ([lower, upper], lo.end, hi.end)))
    };
    let ends = BTreeMap::from_iter(ends.into_iter().filter_map(both));
    let is_test = |fact: &Condition| {
        let can_fail = fact.comparison().is_none_or(|(order, ..)| order != Order::Ne);
        can_fail
            && Bound::written(fact).is_none()
            && written_variables(fact.terms()).iter().all(|variable| ends.contains_key(variable))
    };
    let mut tests = Vec::from_iter(case.facts().filter(|(_, fact)| is_test(fact)).map(|(id, _)| id));
    tests.sort_by_key(|&id| case[id].size());
    let variables = written_variables(tests.iter().flat_map(|&id| case[id].terms()));
    let width = |variable: &usize| Rational::from(&ends[variable].2 - &ends[variable].1);
    let longest = variables.iter().map(width).max().ok_or(NotApplicable)?;
    let (wide, narrow): (Vec<_>, Vec<_>) = variables
        .iter()
        .partition(|variable| width(variable) * NARROW_SHARE >= longest.clone().min(1.into()));
    let (mut entries, mut kept) = (
        Vec::new(),
        Vec::from_iter(wide.iter().flat_map(|variable| ends[variable].0).chain(tests.iter().copied())),
    );
    for (variable, index) in narrow.iter().zip(wide.len()..) {
        let (bounds, lo, hi) = &ends[variable];
        let (value, error) = (Term::from(&(Rational::from(lo + hi) / 2)), Term::from(&(width(variable) / 2)));
        let entry = |index| {
            Entry::Estimated(
                Term::var(index),
                vec![Estimate { unless: Condition::lt(1, 0), value: value.clone(), error: error.clone() }],
            )
        };
        let fact = entry(*variable).needs(&[]).remove(0);
        let lemma = Lemma::new(&case, &bounds.map(|id| case[id].clone()), &fact, |other| {
            solver.close_aside(other, Effort::QUICK)
        })?;
        kept.extend(case.apply_lemma(&lemma, &[], bounds)?);
        entries.push(entry(index));
    }
    case.keep(kept);
    case.name(wide.iter().chain(&narrow).copied().map(Term::var).collect());
    Ok(Boxed { case, variables: wide.len(), tests, narrow: entries })
}

/// Adds a rational bound just beyond each irrational one, and the two bounds that one of `abs` of a variable gives.
fn widened(case: &Case, solver: &mut dyn Solve) -> Case {
    let mut wider = case.clone();
    for (id, fact) in case.facts() {
        let size = fact.inequality().and_then(|(left, right)| {
            if let goal::Node::Abs(x) = left.node() { Some((x.as_variable()?, right)) } else { None }
        });
        let bounds = match (size.filter(|(_, end)| end.variables() == 0), Bound::written(fact)) {
            (Some((variable, end)), _) => {
                vec![(variable, Side::Lower, -end), (variable, Side::Upper, end.clone())]
            }
            (_, Some(bound)) if bound.end.has_function() => {
                vec![(bound.variable, bound.side, bound.end.clone())]
            }
            _ => Vec::new(),
        };
        for (variable, side, end) in bounds {
            let beyond = || {
                let value = Probe::new(&end).at(Rational::ZERO).value.ok()?.to_rational()?;
                let unit = power_of_two(if value.is_zero() { 0 } else { log2(&value) } - BOUND_BITS);
                Some(((value / &unit).round() - side.inward()) * unit)
            };
            let Some(end) = value_at(&end, &[]).or_else(beyond) else { continue };
            let lemma = side.bound(Order::Le, &Term::from(&end), &Term::var(variable));
            _ = wider.have_from(&lemma, &[id], |other, _| solver.close_aside(other, Effort::QUICK));
        }
    }
    wider
}

fn close(case: &Case, may_bisect: bool, solver: &mut dyn Solve) -> Attempt {
    let Boxed { mut case, variables, tests, narrow } = on_box(case, solver)?;
    // A power whose base and exponent both vary has no table.
    while let Some(power) =
        calls(case.terms()).into_iter().find(|call| call.variables() > 0 && shape(call).is_none())
    {
        let goal::Node::Call(function, arguments) = power.node() else { unreachable!("it is a call") };
        let law = case.law(Law::unfolding(*function).ok_or(NotApplicable)?, arguments);
        let equation = case.second_of(law, |mut outside, _| {
            outside.retain(|id| !tests.contains(&id));
            solver.close(outside)
        })?;
        case.rewrite(equation[0]);
    }
    let program =
        Rc::new(Program::new(&Vec::from_iter(tests.iter().map(|&id| &case[id])), variables, narrow));
    let start = |precision: u32| {
        let whole = ranges(case.context(), variables, Enclosing { basis: &Basis::new(0, 0), precision })
            .map_err(|_| NotApplicable)?;
        Tree::new(program.clone(), whole, precision, may_bisect).ok_or_else(Failure::stuck)
    };
    // The notes are those of a case that no other move has.
    let key = case.with_facts(case.context().clone().assume(&Condition::le(0, i32::from(may_bisect))));
    let notes = match solver.notes(&key).clone() {
        Some(notes) => notes,
        None => solver.notes(&key).insert(Rc::new(RefCell::new(start(ENCLOSURE_PRECISIONS[0])?))).clone(),
    };
    let mut tree = notes
        .downcast_ref::<RefCell<Tree>>()
        .and_then(|tree| tree.try_borrow_mut().ok())
        .ok_or(NotApplicable)?;
    let mut prove = |denial: Condition| {
        let lemma = case.with_facts(Context::from_iter([denial]));
        solver
            .step("piece", PIECE_WORK, &mut |solver| solver.close_aside(lemma.clone(), Effort::MODERATE))
            .ok()
    };
    while let Err(halt) = tree.grow(&mut prove) {
        let Halt::Precision(precision) = halt else { return Err(Failure::stuck()) };
        *tree = start(precision)?;
    }
    let (precision, mut lemmas) = (tree.precision, Vec::new());
    let constants = program.constant_entries(precision).ok_or_else(Failure::stuck)?;
    for need in constants.iter().flat_map(|entry| entry.needs(&[])).filter(|need| case.find(need).is_none()) {
        lemmas.push((need.negate(), vec![Vec::new()], prove(need.negate()).ok_or_else(Failure::stuck)?));
    }
    let (tests, parts) = written(&program, &tree.nodes, &mut case, &mut lemmas);
    for (denial, instances, proof) in lemmas {
        case.lemma(&denial, instances, proof);
    }
    Ok(case.then(vec![Rule::Enclosures(Enclosures { precision, variables, constants, tests, parts })]))
}

/// A case, the terms at which it is then denied, and the rules that close it.
type Denial = (Condition, Vec<Vec<Term>>, Vec<Rule>);

/// The tests that the tree uses, each with the pieces that it uses, and the tree. It adds the facts that they need.
fn written(
    program: &Program,
    nodes: &[Node],
    case: &mut Case,
    lemmas: &mut Vec<Denial>,
) -> (Vec<Test>, Vec<Part>) {
    fn place<T>(items: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> usize {
        items.iter().position(is_it).unwrap_or_else(|| {
            items.push(new());
            items.len() - 1
        })
    }
    let mut used: Vec<(usize, Vec<Vec<Rc<Piece>>>)> = Vec::new();
    let part = |node: &Node| match node {
        Node::Halves(index) => Part::Halves(*index),
        Node::Fails(test, order, pieces) => {
            let at = place(&mut used, |(known, _)| known == test, || (*test, vec![Vec::new(); pieces.len()]));
            let choice = |(known, piece): (&mut Vec<_>, &Rc<Piece>)| {
                place(known, |other| Rc::ptr_eq(other, piece), || piece.clone())
            };
            Part::Fails(at, *order, used[at].1.iter_mut().zip(pieces).map(choice).collect())
        }
    };
    let (parts, mut roots) = (nodes.iter().map(part).collect(), Vec::new());
    let test = |(index, pieces): (usize, Vec<Vec<Rc<Piece>>>)| {
        let (test, mut pieces) = (&program.tests[index], pieces.into_iter());
        let entry = |step: &Step| match step {
            Step::Computed(term) => Entry::Computed(term.clone()),
            Step::Radical { call, operand, radicand } => {
                place(&mut roots, |known| known == operand, || operand.clone());
                Entry::Radical(call.clone(), radicand.clone())
            }
            Step::Tabled { call, operand, argument, shape } => {
                let pieces = pieces.next().expect("each call has its pieces");
                for piece in &pieces {
                    let (denial, proof) =
                        (piece.denial(&program.shapes[*shape]), piece.proof.get().cloned().flatten());
                    let new =
                        || (denial.clone(), Vec::new(), proof.expect("a part takes only proved pieces"));
                    let at = place(lemmas, |(known, ..)| *known == denial, new);
                    place(&mut lemmas[at].1, |known| known[0] == *operand, || vec![operand.clone()]);
                }
                Entry::Estimated(call.clone(), pieces.iter().map(|piece| piece.estimate(argument)).collect())
            }
        };
        Test { entries: test.steps.iter().map(entry).collect(), fact: test.fact.clone() }
    };
    let tests = used.into_iter().map(test).collect();
    roots.into_iter().for_each(|operand| _ = case.law(Law::SqrtSquare, &[operand]));
    (tests, parts)
}
