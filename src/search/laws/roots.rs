//! Rational powers, by r^q = u^p for r = u^(p/q), and the value of a power at 0.

use rug::{Integer, Rational};

use super::algebraic::without_calls;
use super::products::equal_products;
use crate::goal::Function::{Exp, Log, RealPow, Sqrt};
use crate::goal::{Condition, Node, Operator, Term};
use crate::numeric::value_at;
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Effort, FactId, Failure, Lemma, Solve, applies, calls, raise};
use crate::search::tuning::LARGEST_EXPONENT;

/// The call base^(power/index), for positive whole numbers.
#[derive(Clone, PartialEq)]
pub struct Root {
    pub call: Term,
    pub base: Term,
    pub power: u32,
    pub index: u32,
}

impl Root {
    pub fn of(call: &Term) -> Option<Root> {
        let (base, exponent) = match call.node() {
            Node::Call(Sqrt, u) => (&u[0], Rational::from((1, 2))),
            Node::Call(RealPow, u) => (&u[0], value_at(&u[1], &[])?),
            _ => return None,
        };
        let small = |n: &Integer| n.to_u32().filter(|n| (1..=LARGEST_EXPONENT).contains(n));
        Some(Root {
            call: call.clone(),
            base: base.clone(),
            power: small(exponent.numer())?,
            index: small(exponent.denom())?,
        })
    }

    pub fn all(case: &Case) -> Vec<Root> {
        calls(case.terms()).iter().filter_map(Root::of).collect()
    }

    /// Adds its sign, which is strict if it can be, and `call^index = base^power`.
    pub fn facts(&self, case: &mut Case, solver: &mut dyn Solve) -> Result<[FactId; 2], Failure> {
        let Node::Call(RealPow, arguments) = self.call.node() else {
            let sign = case.positive(&self.base, false, solver)?;
            let facts = case.law_given(Law::SqrtSquare, std::slice::from_ref(&self.base), &[sign], solver)?;
            return Ok([case.positive(&self.call, true, solver).unwrap_or(facts[0]), facts[1]]);
        };
        let (x, b) = (Term::var(0), &arguments[1]);
        let equation = Condition::equal(
            Term::call(RealPow, vec![x.clone(), b.clone()]).pow(self.index),
            raise(&x, self.power),
        );
        let lemma = Lemma::new(case, &[Condition::lt(0, &x)], &equation, |mut other| {
            let own = Vec::from_iter(other.ids());
            let products = equal_products(
                &mut other,
                [&[(self.index, b * Log.of(&x))], &[(self.power, Log.of(&x))]],
                solver,
            )?;
            let unfolded =
                other.law_given(Law::Unfold(RealPow), &[x.clone(), b.clone()], &own[..1], solver)?[0];
            let inverse = other.law_given(Law::ExpLog, std::slice::from_ref(&x), &own[..1], solver)?[0];
            other.keep([own[1], products, unfolded, inverse]);
            [unfolded, inverse].into_iter().for_each(|equation| other.rewrite(equation));
            other.name_parts(&[Exp.of(b * Log.of(&x))]);
            other.by_clash()
        })?;
        let sign = case.positive(&self.base, true, solver)?;
        Ok([
            case.positive(&self.call, true, solver)?,
            case.apply_lemma(&lemma, std::slice::from_ref(&self.base), &[sign])?[0],
        ])
    }
}

/// Takes each root for a variable with its equation.
pub fn name_roots(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (roots, denial) = (Root::all(case), case.denial().or(case.ids().last()).ok_or(NotApplicable)?);
    applies(roots.iter().any(|root| root.call.as_call().is_some_and(|(function, _)| function == RealPow)))?;
    let (mut case, mut kept) = (case.clone(), Vec::from_iter(case.ids()));
    for root in &roots {
        case.put_last(denial);
        kept.extend(root.facts(&mut case, solver)?);
    }
    case.keep(Vec::from_iter(case.ids().filter(|id| kept.contains(id) && *id != denial).chain([denial])));
    case.name_parts(&Vec::from_iter(roots.into_iter().map(|root| root.call)));
    solver.close(without_calls(case))
}

/// The factors of a term that is not negative, with their exponents, as far as their signs are seen.
fn factors(case: &mut Case, term: &Term, is_strict: bool, solver: &mut dyn Solve) -> Vec<(Term, u32)> {
    let parts = match term.node() {
        Node::Apply(Operator::Mul, a, b) => vec![(a, 1), (b, 1)],
        Node::Pow(a, exponent @ 1..=LARGEST_EXPONENT) => vec![(a, *exponent)],
        _ => Vec::new(),
    };
    if parts.is_empty() || parts.iter().any(|(part, _)| case.positive(part, is_strict, solver).is_err()) {
        return vec![(term.clone(), 1)];
    }
    parts
        .into_iter()
        .flat_map(|(part, outer)| {
            factors(case, part, is_strict, solver).into_iter().map(move |(base, n)| (base, n * outer))
        })
        .collect()
}

/// Writes the roots of products by one root of each factor, and a factor that is a variable by its root.
pub fn roots_of_factors(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().ok_or(NotApplicable)?;
    let roots = Vec::from_iter(
        Root::all(case)
            .into_iter()
            .filter(|root| calls([&root.base]).iter().all(|inner| Root::of(inner).is_none())),
    );
    let (mut case, mut kept) = (case.clone(), Vec::from_iter(case.ids()));
    let is_sqrt = |root: &Root| root.call.as_call().is_some_and(|(function, _)| function == Sqrt);
    let split =
        Vec::from_iter(roots.iter().map(|root| factors(&mut case, &root.base, !is_sqrt(root), solver)));
    case.put_last(denial);
    let mut bases: Vec<(Term, Integer)> = Vec::new();
    for (root, (base, count)) in
        roots.iter().zip(&split).flat_map(|(root, parts)| parts.iter().map(move |part| (root, part)))
    {
        let index = Rational::from((count * root.power, root.index)).into_numer_denom().1;
        match bases.iter_mut().find(|(known, _)| known == base) {
            Some((_, known)) => known.lcm_mut(&index),
            None => bases.push((base.clone(), index)),
        }
    }
    let piece = |(base, index): &(Term, Integer)| {
        let call = match index.to_u32()? {
            1 => return Some(Root { call: base.clone(), base: base.clone(), power: 1, index: 1 }),
            2 => Sqrt.of(base),
            _ => Term::call(RealPow, vec![base.clone(), 1 / Term::from(index.clone())]),
        };
        Root::of(&call)
    };
    let pieces = bases.iter().map(piece).collect::<Option<Vec<Root>>>().ok_or(NotApplicable)?;
    // The degree rises, which pays only where a variable or a root goes.
    let gains = pieces.iter().filter(|piece| piece.index > 1 && piece.base.as_variable().is_none()).count()
        < roots.len();
    applies(gains && pieces.iter().any(|piece| piece.base.variables() > 0))?;
    let mut own = Vec::new();
    for piece in &pieces {
        case.put_last(denial);
        own.push(if piece.index == 1 {
            vec![case.positive(&piece.base, false, solver)?]
        } else {
            piece.facts(&mut case, solver)?.into()
        });
    }
    let mut equations = Vec::new();
    for (root, parts) in
        roots.iter().zip(&split).filter(|(root, _)| pieces.iter().all(|piece| piece.call != root.call))
    {
        let places = Vec::from_iter(
            parts
                .iter()
                .map(|(base, _)| bases.iter().position(|(known, _)| known == base).expect("it is a base")),
        );
        let powers = parts.iter().zip(&places).map(|((_, count), &at)| {
            raise(&pieces[at].call, count * root.power * pieces[at].index / root.index)
        });
        let monomial = powers.reduce(|a, b| a * b).expect("there is a factor");
        case.put_last(denial);
        let [sign, power] = root.facts(&mut case, solver)?;
        let premises = Vec::from_iter(places.iter().flat_map(|&at| own[at].get(1).copied()).chain([power]));
        let named = Vec::from_iter(
            places
                .iter()
                .flat_map(|&at| [pieces[at].call.clone(), pieces[at].base.clone()])
                .chain([root.call.clone()]),
        );
        let same = case.derive(
            &Condition::equal(root.call.pow(root.index), monomial.pow(root.index)),
            &premises,
            &named,
            solver,
        )?;
        let signs = [sign, case.positive(&monomial, false, solver)?];
        equations.push(
            case.apply_lemma(
                &equal_roots(&case, root.index, solver)?,
                &[root.call.clone(), monomial],
                &[signs[0], signs[1], same],
            )?[0],
        );
    }
    kept.extend(own.iter().flatten().chain(&equations));
    case.keep(Vec::from_iter(case.ids().filter(|id| kept.contains(id) && *id != denial).chain([denial])));
    equations.into_iter().for_each(|equation| case.rewrite(equation));
    case.name_parts(&Vec::from_iter(
        pieces.iter().filter(|piece| piece.index > 1).map(|piece| piece.call.clone()),
    ));
    for power in own.iter().filter_map(|facts| facts.get(1).copied()) {
        let (_, left, base) = case[power].comparison().expect("it is an equation");
        if base.as_variable().is_some() {
            let equation = case.derive_linearly(&Condition::equal(base, left), &[power], solver)?;
            case.rewrite(equation);
            case.retain(|id| id != power);
        }
    }
    solver.close_goal(case)
}

/// The lemma that two numbers are equal if they are not negative and these powers of them are.
fn equal_roots(case: &Case, index: u32, solver: &mut dyn Solve) -> Result<Lemma, Failure> {
    let (a, b) = (Term::var(0), Term::var(1));
    let premises = [Condition::le(0, &a), Condition::le(0, &b), Condition::equal(a.pow(index), b.pow(index))];
    Lemma::new(case, &premises, &Condition::equal(&a, &b), |mut other| {
        let ids = Vec::from_iter(other.ids());
        for (sign, lesser, greater) in [(ids[0], &a, &b), (ids[1], &b, &a)] {
            other.rule_out(&Condition::lt(lesser, greater), |mut ordered, order| {
                let powers = ordered.raise_both(sign, order, index)?;
                ordered.keep([ids[2], powers]);
                ordered.by_clash()
            })?;
        }
        solver.close_aside(other, Effort::GLANCE)
    })
}

/// The first power whose base is not known to be positive.
fn doubtful_power(case: &Case) -> Option<Term> {
    let is_doubtful = |call: &Term| {
        let is_number =
            |base: &Term| base.variables() == 0 && value_at(base, &[]).is_some_and(|value| !value.is_zero());
        matches!(call.as_call(), Some((RealPow, base)) if !is_number(base) && case.find(&Condition::lt(0, base)).is_none())
    };
    calls(case.terms()).into_iter().find(is_doubtful)
}

pub fn has_doubtful_power(case: &Case) -> bool {
    case.course.has_zero_powers && doubtful_power(case).is_some()
}

/// Takes apart the case in which the base of a power is 0, where a positive exponent gives 0.
pub fn power_of_zero(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let (power, mut case) = (doubtful_power(case).ok_or(NotApplicable)?, case.clone());
    let (arguments, own) = (Vec::from_iter(power.node().operands().cloned()), Vec::from_iter(case.ids()));
    applies(case.clone().positive(&arguments[0], true, solver).is_err())?;
    let signs = [case.positive(&arguments[0], false, solver)?, case.positive(&arguments[1], true, solver)?];
    let reordered = |case: &mut Case, new: FactId| case.keep([new].into_iter().chain(own.iter().copied()));
    let positive = case.rule_out(&Condition::le(&arguments[0], 0), |mut zero, fact| {
        let base = zero.derive_linearly(&Condition::equal(&arguments[0], 0), &[signs[0], fact], solver)?;
        let value = zero.law_given(Law::PowerOfZero, &arguments, &[base, signs[1]], solver)?[0];
        zero.rewrite(value);
        zero.keep([base].into_iter().chain(own.iter().copied().filter(|id| *id != base)));
        solver.close_goal(zero)
    })?;
    reordered(&mut case, positive);
    solver.close(case)
}
