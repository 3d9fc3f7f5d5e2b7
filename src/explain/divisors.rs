//! Finds where a verdict rests on the provers' rule that `e/0` is 0.

use super::describe::{shorten, where_it_is};
use super::falsity::{Falsity, assignments, witness};
use crate::algebra::{Sign, SignSet};
use crate::check::Verified;
use crate::check::evident::signs;
use crate::goal::{Expr, Formula, Goal, Op, Quantifier, Relation, Term};
use crate::real::Algebraic;
use crate::reduce::ReduceError;
use crate::reduce::fraction::{Fraction, expand};
use crate::search::univariate::decide::{Cell, Decision, answers_at};
use crate::work::recurse;

/// The note on a goal whose divisors were too costly to look into.
pub const UNEXAMINED: &str =
    "it was too costly to find out whether the verdict relies on a division by zero, which gives 0";

/// The most divisors that [`notes_by_asking`] asks about.
const MAX_ASKED: usize = 12;

/// A cell on which the formula's truth could change with the value of `e/0`.
pub struct Dependence<'a> {
    pub cell: Cell,
    divisor: &'a Expr,
}

/// Whether the goal has a divisor that is not evidently non-zero.
pub fn may_divide_by_zero(goal: &Goal) -> bool {
    goal.expressions().any(|expr| !doubtful_divisors(expr).is_empty())
}

fn doubtful_divisors(expr: &Expr) -> Vec<&Expr> {
    recurse(|| match expr {
        Expr::Var(_) | Expr::Int(_) => Vec::new(),
        Expr::Call(_, arguments) => arguments.iter().flat_map(doubtful_divisors).collect(),
        Expr::Neg(inner) | Expr::Pow(inner, _) | Expr::Abs(inner) => doubtful_divisors(inner),
        Expr::Min(a, b) | Expr::Max(a, b) => [doubtful_divisors(a), doubtful_divisors(b)].concat(),
        Expr::Chain(first, rest) => {
            let mut found = doubtful_divisors(first);
            for (op, operand) in rest {
                found.extend(doubtful_divisors(operand));
                if *op == Op::Div && signs(operand, SignSet::ANY).zero {
                    found.push(operand);
                }
            }
            found
        }
    })
}

fn zero_divisor<'a>(sides: &[&'a Expr], point: &mut Algebraic) -> Result<Option<&'a Expr>, ReduceError> {
    for divisor in sides.iter().flat_map(|side| doubtful_divisors(side)) {
        let value = expand(divisor, &Fraction::variable(), &mut answers_at(point))?;
        if point.sign_of(&value.numer) == Sign::Zero {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// Those of `cells` on which the formula is not settled by the comparisons that have no zero divisor.
pub fn dependences<'a>(decision: &Decision<'a>, cells: &[Cell]) -> Result<Vec<Dependence<'a>>, ReduceError> {
    let goal = decision.goal();
    let mut found = Vec::new();
    for &cell in if may_divide_by_zero(goal) { cells } else { &[] } {
        let mut point = decision.sample(cell.index);
        let comparisons = goal.formula.comparisons().into_iter();
        let divisors = comparisons.map(|(left, _, right)| zero_divisor(&[left, right], &mut point));
        let divisors = divisors.collect::<Result<Vec<_>, _>>()?;
        let case = &decision.reduction.cases[cell.case];
        let truth = |atom: usize| {
            let holds = decision.reduction.atoms[atom].signs.contains(decision.sign(atom, cell.index));
            divisors[atom - case.first_comparison].is_none().then_some(holds)
        };
        if case.body.truth(&truth).is_none() {
            found.extend(divisors.into_iter().flatten().next().map(|divisor| Dependence { cell, divisor }));
        }
    }
    Ok(found)
}

/// Remarks for the author, if the verdict would not stand without the rule.
pub fn notes(decision: &Decision) -> Result<Vec<String>, ReduceError> {
    let goal = decision.goal();
    let mut notes = Vec::new();
    for bound in [&goal.domain().lower, &goal.domain().upper].into_iter().flatten() {
        if let Some(divisor) = zero_divisor(&[&bound.value], &mut Algebraic::rational(0.into()))? {
            notes.push(format!(
                "an end of the domain divides by {}, which is zero; e/0 is 0",
                quote(goal, divisor)
            ));
        }
    }
    // The verdict needs either every cell or just one of those that agree with it.
    let cells = decision.cells_where(decision.is_true());
    let found = dependences(decision, &cells)?;
    let needs_every_cell = decision.is_true() == (goal.quantifier == Quantifier::Forall);
    if !found.is_empty() && (needs_every_cell || found.len() == cells.len()) {
        let lead = match (decision.is_true(), needs_every_cell) {
            (false, false) => "it fails only because of a division by zero, which gives 0",
            _ => "the verdict relies on a division by zero, which gives 0",
        };
        notes.push(format!("{lead}: {}", describe(decision, &found)));
    }
    Ok(notes)
}

/// For the sets that are printed: where the formula's truth rests on the rule, though the verdict does not.
pub fn remark(decision: &Decision) -> Result<Option<String>, ReduceError> {
    let found = dependences(decision, &decision.cells)?;
    let is_news = !found.is_empty() && notes(decision)?.is_empty();
    Ok(is_news
        .then(|| format!("this set takes a division by zero to give 0: {}", describe(decision, &found))))
}

/// Notes for a goal that has no cells. `ask` proves or refutes that a divisor is not zero where it matters.
pub fn notes_by_asking(proof: &Verified, ask: impl Fn(&Goal) -> Option<Verified>) -> Vec<String> {
    let (goal, point) = (proof.certificate().goal(), witness(proof));
    let mut asked = Vec::new();
    let lead = "the verdict may rely on a division by zero, which gives 0";
    for divisor in goal.expressions().flat_map(doubtful_divisors) {
        if asked.contains(&divisor) {
            continue;
        }
        if asked.len() == MAX_ASKED {
            return vec![UNEXAMINED.into()];
        }
        asked.push(divisor);
        let fault = match ask(&is_not_zero(divisor, goal, point.as_deref())) {
            Some(answer) if !answer.certificate().refutes() => continue,
            Some(_) if point.is_some() => "is zero at this point".into(),
            Some(answer) => match &Falsity::at_witness(&answer).point[..] {
                [] => "can be zero".into(),
                zero => format!("is zero at {}", assignments(zero)),
            },
            None => "was not shown to be non-zero".into(),
        };
        return vec![format!("{lead}: the divisor {} {fault}", quote(goal, divisor))];
    }
    Vec::new()
}

/// The goal that the divisor is not zero: at the point, or else under those hypotheses that do not divide by it.
fn is_not_zero(divisor: &Expr, goal: &Goal, point: Option<&[Term]>) -> Goal {
    let claim = |value: Expr| Formula::Compare(value, Relation::Ne, Expr::Int(0.into()));
    let (name, quantifier) = (String::new(), Quantifier::Forall);
    if point.is_some() || !divisor.has_variable() {
        let formula = claim(Term::from(divisor).substitute(point.unwrap_or_default()).to_expr());
        return Goal {
            name,
            variables: Vec::new(),
            sorts: Default::default(),
            written: Default::default(),
            quantifier,
            domains: Vec::new(),
            formula,
            powers: Default::default(),
        };
    }
    let (mut hypotheses, mut rest) = (Vec::new(), &goal.formula);
    while let Formula::Implies(assumed, conclusion) = rest {
        match &**assumed {
            Formula::And(parts) => hypotheses.extend(parts),
            single => hypotheses.push(single),
        }
        rest = conclusion;
    }
    hypotheses.retain(|hypothesis| {
        let mut sides = hypothesis.comparisons().into_iter().flat_map(|(left, _, right)| [left, right]);
        !sides.any(|side| doubtful_divisors(side).contains(&divisor))
    });
    let assume =
        |rest: Formula, hypothesis: &Formula| Formula::Implies(hypothesis.clone().into(), rest.into());
    let formula = hypotheses.into_iter().rfold(claim(divisor.clone()), assume);
    Goal {
        sorts: goal.sorts.clone(),
        written: Default::default(),
        name,
        variables: goal.variables.clone(),
        quantifier,
        domains: goal.domains.clone(),
        formula,
        powers: Default::default(),
    }
}

/// "the divisor `x` is zero at x = 0".
pub fn describe(decision: &Decision, found: &[Dependence]) -> String {
    let cells: Vec<Cell> = found.iter().map(|dependence| dependence.cell).collect();
    let place = where_it_is(decision, &cells);
    if found.iter().all(|dependence| dependence.divisor == found[0].divisor) {
        format!("the divisor {} is zero{place}", quote(decision.goal(), found[0].divisor))
    } else {
        format!("a divisor is zero{place}")
    }
}

fn quote(goal: &Goal, expr: &Expr) -> String {
    format!("`{}`", shorten(expr.display(&goal.variables).to_string()))
}
