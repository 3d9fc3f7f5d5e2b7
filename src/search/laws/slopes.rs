//! What one variable tells of a call: its range, its tangent at 0, and its slope between two arguments.

use super::algebraic::with_laws;
use crate::certificate::Rule;
use crate::check::rules::premises;
use crate::goal::Function::{Atan, Cos, Sin, Sqrt};
use crate::goal::{Condition, Function, Nature, Operator, Order, Term};
use crate::numeric::Landscape;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Attempt, Case, Effort, FactId, Failure, Lemma, Samples, Side, Solve, applies, calls, lower_bound,
    opposite, share,
};
use crate::search::tuning::{BOUND_SLACK, PAIRED_CALLS, SELECTION_CLIMBS, SIGN_WORK, VAST_VALUE};

/// Adds these facts in this order, until they seem to suffice.
pub fn by_slopes(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().or(case.ids().last()).ok_or(NotApplicable)?;
    let varying = Vec::from_iter(
        calls(case.terms())
            .into_iter()
            .filter(|call| call.variables() > 0 && call.node().operands().count() == 1),
    );
    applies(!varying.is_empty())?;
    let (samples, mut failure) = (Samples::of_hypotheses(case), Failure::stuck());
    let mut known = Known { case: case.clone(), facts: case.ids().collect(), denial, samples };
    let steps = [Known::tangents, Known::pairs, Known::ranges];
    for step in steps {
        let count = known.facts.len();
        step(&mut known, &varying, solver);
        let mut named = known.case.clone();
        named.keep(Vec::from_iter(
            named.ids().filter(|id| known.facts.contains(id) && *id != denial).chain([denial]),
        ));
        let is_derived = |call: &&Term| {
            call.as_call().is_some_and(|(function, _)| matches!(function.row().nature, Nature::Derived(_)))
        };
        named.name_parts(&Vec::from_iter(varying.iter().filter(is_derived).cloned()));
        let mut named = with_laws(named);
        named.put_last(denial);
        named.name_parts(&Vec::from_iter(
            calls(named.terms()).into_iter().filter(|call| call.variables() > 0),
        ));
        if known.facts.len() > count && !solver.is_satisfiable(&named, SELECTION_CLIMBS) {
            match solver.step("with these", share() / 2, &mut |solver| solver.close_goal(named.clone())) {
                Err(Failure::OutOfWork) => solver.withhold(),
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
        }
    }
    Err(failure)
}

struct Known {
    case: Case,
    /// The case's own, and those about calls.
    facts: Vec<FactId>,
    denial: FactId,
    samples: Samples,
}

/// The places between which a function rises or falls, and whether it rises.
fn monotone_on(function: Function) -> Option<(Vec<(Side, Term)>, bool)> {
    let ends = |lo: Term, hi: Term| vec![(Side::Lower, lo), (Side::Upper, hi)];
    [
        (Atan, (Vec::new(), true)),
        (Sin, (ends(-(Term::pi() / 2), Term::pi() / 2), true)),
        (Cos, (ends(0.into(), Term::pi()), false)),
    ]
    .into_iter()
    .find_map(|(own, piece)| (own == function).then_some(piece))
}

impl Known {
    /// Adds a fact that follows from the hypotheses, whatever the values of the calls.
    fn show(&mut self, lemma: &Condition, solver: &mut dyn Solve) -> Option<FactId> {
        let known = Vec::from_iter(self.facts.iter().copied().filter(|id| *id != self.denial));
        let close = |mut other: Case, _| {
            other.name_parts(&Vec::from_iter(
                calls(other.terms()).into_iter().filter(|call| call.variables() > 0),
            ));
            other.course.set_effort(Effort::QUICK);
            other.course.is_aside = true;
            solver.step("argument", SIGN_WORK, &mut |solver| solver.close_goal(other.clone()))
        };
        (!self.samples.refute(lemma)).then(|| self.case.have_from(lemma, &known, close).ok())?
    }

    /// Adds the first of these facts about a call that follows from the bounds of its argument.
    fn about(&mut self, guesses: Vec<Condition>, bounds: &[FactId], u: &Term, solver: &mut dyn Solve) {
        let mut prove = |lemma: Condition| {
            let fact = self.case.have_from(&lemma, bounds, |mut other, _| {
                other.name_parts(std::slice::from_ref(u));
                let (effort, work) =
                    (other.course.effort, other.course.effort.grown(SIGN_WORK / 2, Effort::QUICK));
                let attempt = solver.step("in one variable", work, &mut |solver| match solver
                    .is_satisfiable(&other, 1)
                {
                    true => Err(Failure::stuck()),
                    false => solver.close_aside(other.clone(), Effort::MODERATE),
                });
                if attempt == Err(Failure::OutOfWork) && effort < Effort::FULL {
                    solver.withhold();
                }
                attempt
            });
            fact.ok()
        };
        let fact = guesses.into_iter().find_map(&mut prove);
        self.facts.extend(fact);
    }

    /// Compares f(u) with u, for an odd function of slope 1 at 0 and an argument of one sign.
    fn tangents(&mut self, calls: &[Term], solver: &mut dyn Solve) {
        for (call, (function, u)) in calls.iter().filter_map(|call| Some((call, call.as_call()?))) {
            let at = |x: f64| Landscape::of_term(&function.of(Term::var(0))).height(&[x]) / x;
            if (at(1e-6) - 1.0).abs() < 1e-9
                && let Some(sign) = self
                    .show(&Condition::le(0, u), solver)
                    .or_else(|| self.show(&Condition::le(u, 0), solver))
            {
                self.about(vec![Condition::le(call, u), Condition::le(u, call)], &[sign], u, solver);
            }
        }
    }

    /// Bounds each argument as far as the hypotheses do, and then its call.
    fn ranges(&mut self, calls: &[Term], solver: &mut dyn Solve) {
        let guesses = |samples: &Samples, term: &Term, side: Side| {
            let least = samples
                .least(&if side == Side::Lower { term.clone() } else { -term })
                .map(|(least, _)| least);
            let bounds = least
                .filter(|least| least.abs() < VAST_VALUE)
                .map(|least| lower_bound(least, BOUND_SLACK * least.abs().max(BOUND_SLACK)));
            Vec::from_iter(
                bounds
                    .unwrap_or_default()
                    .into_iter()
                    .map(|end| if side == Side::Lower { end } else { opposite(&end) }),
            )
        };
        let both = |side: Side, end: &Term, term: &Term| {
            [Order::Lt, Order::Le].map(|order| side.bound(order, end, term))
        };
        for (call, (function, u)) in calls.iter().filter_map(|call| Some((call, call.as_call()?))) {
            let mut bound = |side: Side| {
                guesses(&self.samples, u, side)
                    .iter()
                    .flat_map(|end| both(side, end, u))
                    .find_map(|lemma| self.show(&lemma, solver))
            };
            let bounds = Vec::from_iter(Side::BOTH.into_iter().filter_map(&mut bound));
            let x = Term::var(0);
            let line = Vec::from_iter(bounds.iter().map(|&id| {
                self.case[id].map_terms(&|side| if side == u { x.clone() } else { side.clone() })
            }));
            let values = Samples::of(&line, 1);
            for side in Side::BOTH.into_iter().filter(|_| function != Sqrt || !bounds.is_empty()) {
                let ends = guesses(&values, &function.of(&x), side);
                self.about(ends.iter().flat_map(|end| both(side, end, call)).collect(), &bounds, u, solver);
            }
        }
    }

    /// Bounds the slope between each two calls of one function, and adds their order where it is monotone.
    fn pairs(&mut self, calls: &[Term], solver: &mut dyn Solve) {
        for function in [Sin, Cos, Atan] {
            let own = Vec::from_iter(
                calls
                    .iter()
                    .filter_map(Term::as_call)
                    .filter(|(f, _)| *f == function)
                    .map(|(_, u)| u.clone())
                    .take(PAIRED_CALLS),
            );
            let pairs = |terms: &[Term]| {
                Vec::from_iter(terms.iter().flat_map(|b| {
                    terms.iter().filter(move |a| *a != b).map(move |a| vec![b.clone(), a.clone()])
                }))
            };
            let (b, a, (ends, rises)) =
                (Term::var(0), Term::var(1), monotone_on(function).expect("it has such a piece"));
            let (fa, fb) = (function.of(&a), function.of(&b));
            for (below, above) in [(&fa, &fb), (&fb, &fa)].into_iter().filter(|_| own.len() > 1) {
                let lemma = by_mean_value(
                    &self.case,
                    &[],
                    Condition::le(&a, &b),
                    Condition::le(above - below, &b - &a),
                    solver,
                );
                self.facts
                    .extend(lemma.map(|lemma| self.case.instances(&lemma, pairs(&own))).unwrap_or_default());
            }
            let mut inside = |u: &Term| {
                let bounds = ends.iter().map(|(side, end)| self.show(&side.bound(Order::Le, end, u), solver));
                Some((u.clone(), bounds.collect::<Option<Vec<_>>>()?))
            };
            let inside = Vec::from_iter(own.iter().filter(|_| own.len() > 1).filter_map(&mut inside));
            let order = if rises { Condition::lt(&fa, &fb) } else { Condition::lt(&fb, &fa) };
            let Some(lemma) = (inside.len() > 1)
                .then(|| by_mean_value(&self.case, &ends, Condition::lt(&a, &b), order, solver).ok())
                .flatten()
            else {
                continue;
            };
            for ((b, upper), (a, lower)) in
                inside.iter().flat_map(|b| inside.iter().map(move |a| (b, a))).filter(|(b, a)| b.0 != a.0)
            {
                let bounds = Vec::from_iter(lower.first().into_iter().chain(upper.last()).copied());
                self.facts.extend(
                    self.case.apply_lemma(&lemma, &[b.clone(), a.clone()], &bounds).unwrap_or_default(),
                );
            }
        }
    }
}

/// The lemma that a comparison holds if a, which is variable 1, comes before b, which is variable 0, and both are between
/// the ends if there are any.
fn by_mean_value(
    case: &Case,
    ends: &[(Side, Term)],
    before: Condition,
    conclusion: Condition,
    solver: &mut dyn Solve,
) -> Result<Lemma, Failure> {
    let (b, a) = (Term::var(0), Term::var(1));
    let bounds =
        ends.iter().map(|(side, end)| side.bound(Order::Le, end, if *side == Side::Lower { &a } else { &b }));
    Lemma::new(case, &Vec::from_iter(bounds.chain([before])), &conclusion, |mut other| {
        let mut ids = Vec::from_iter(other.ids());
        if let Some((_, lo)) = ends.first() {
            // The rule drops what is known of a, so the anchor says it.
            let anchor = Condition::equal(&a, Term::apply(Operator::Max, &a, lo));
            let equation = other.derive(&anchor, &ids[..1], std::slice::from_ref(lo), solver)?;
            other.rewrite(equation);
            ids = vec![ids[2], ids[3], ids[1]];
        }
        other.keep(ids);
        let [start, slope] = premises(&Rule::Derivative, other.context())
            .ok()
            .and_then(|cases| cases.try_into().ok())
            .ok_or(NotApplicable)?;
        let (mut start, mut slope): (Case, Case) = (other.with_facts(start), other.with_facts(slope));
        start.name_atoms();
        let mut facts = Vec::from_iter(slope.ids());
        match ends.first() {
            Some((_, lo)) => {
                facts[0] =
                    slope.derive(&Condition::lt(lo, &b), &facts[..1], std::slice::from_ref(lo), solver)?
            }
            None => _ = facts.remove(0),
        }
        slope.keep(facts);
        Ok(other.then(
            [vec![Rule::Derivative], start.by_clash()?, solver.close_aside(slope, Effort::MODERATE)?]
                .concat(),
        ))
    })
}
