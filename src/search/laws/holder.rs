//! Sums of roots, by Hölder's inequality with fitted weights.
//!
//! For terms T with rational q-th powers and positive weights w, Radon's form of it says that
//! (Σ T)^q ≤ (Σ w)^(q−1) · Σ T^q/w^(q−1), and that (Σ w)^(q+1) ≤ (Σ T)^q · Σ w^(q+1)/T^q. Both are exact where the weights
//! are proportional to the terms, so they are chosen to be so at a point of equality. One term alone is just raised.

use rug::{Integer, Rational};

use super::roots::Root;
use crate::algebra::{Monomial, SparsePoly};
use crate::certificate::Cone;
use crate::goal::{Condition, Node, Operator, Term};
use crate::numeric::{Landscape, Random};
use crate::reduce::Law;
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{
    Atoms, Attempt, Case, FactId, Failure, Lemma, Samples, Solve, applies, calls, closed_form,
    has_denominator, pseudo_divide, raise, share, summands, to_term, total, weighted_sum, written_variables,
};
use crate::search::tuning::{LARGEST_INDEX, PROVED_WEIGHTS, SAMPLE_ERROR, VALUE_ACCURACY, WEIGHT_FORMS};
use crate::work::spend;

/// The goal says that the sum of the terms is at most the other side or, `is_above`, at least that.
struct Sum {
    terms: Vec<Term>,
    other: Term,
    is_above: bool,
    /// The least power that rids each term, and the other side, of its roots.
    index: u32,
}

fn has_root(term: &Term) -> bool {
    calls([term]).iter().any(|call| Root::of(call).is_some())
}

/// The least power of a product that has no root, if its roots are factors and hold no others.
fn index(term: &Term) -> Option<Integer> {
    match term.node() {
        _ if !has_root(term) => Some(1.into()),
        Node::Neg(a) | Node::Pow(a, _) => index(a),
        Node::Apply(Operator::Mul | Operator::Div, a, b) => Some(index(a)?.lcm(&index(b)?)),
        _ => Root::of(term).filter(|root| !has_root(&root.base)).map(|root| root.index.into()),
    }
}

/// The summands, where a factor of a sum with roots is multiplied in.
fn spread(term: &Term) -> Vec<(Rational, Term)> {
    let parts = |(factor, part): (Rational, Term)| {
        let inside = |sum: &Term, outer: &dyn Fn(Term) -> Term| {
            Vec::from_iter(spread(sum).into_iter().map(|(c, inner)| (c * &factor, outer(inner))))
        };
        match part.node() {
            _ if index(&part).is_some() => vec![(factor.clone(), part.clone())],
            Node::Apply(operator @ (Operator::Mul | Operator::Div), a, b) if index(b).is_some() => {
                inside(a, &|inner| Term::apply(*operator, inner, b))
            }
            Node::Apply(Operator::Mul, a, b) if index(a).is_some() => inside(b, &|inner| a * inner),
            _ => vec![(factor.clone(), part.clone())],
        }
    };
    summands(term).into_iter().flat_map(parts).collect()
}

impl Sum {
    fn of(gap: &Term, samples: &Samples) -> Option<Sum> {
        let (rooted, rest): (Vec<_>, Vec<_>) = spread(gap).into_iter().partition(|(_, part)| has_root(part));
        let index =
            rooted.iter().try_fold(Integer::from(1), |all, (_, part)| Some(all.lcm(&index(part)?)))?;
        let turned =
            |parts: Vec<(Rational, Term)>| Vec::from_iter(parts.into_iter().map(|(c, part)| (-c, part)));
        let is_positive = |part: &(Rational, Term)| !samples.refute(&Condition::le(0, total([part.clone()])));
        let (plus, minus): (Vec<_>, Vec<_>) = rooted.into_iter().partition(is_positive);
        let is_above = plus.len() > minus.len();
        let (mut terms, mut other, mut rest) =
            if is_above { (plus, turned(minus), rest) } else { (turned(minus), plus, turned(rest)) };
        match other.len() {
            0 => other = turned(rest),
            1 if rest.is_empty() => {}
            1 => {
                rest = vec![(1.into(), total(rest))];
                if is_positive(&rest[0]) {
                    terms.extend(rest);
                } else if terms.len() == 1 {
                    let one = std::mem::replace(&mut terms, [other, turned(rest)].concat());
                    return Sum::new(terms, one, !is_above, &index, samples);
                } else {
                    return None;
                }
            }
            _ => return None,
        }
        Sum::new(terms, other, is_above, &index, samples)
    }

    fn new(
        terms: Vec<(Rational, Term)>,
        other: Vec<(Rational, Term)>,
        is_above: bool,
        index: &Integer,
        samples: &Samples,
    ) -> Option<Sum> {
        let (terms, index) = (Vec::from_iter(terms.into_iter().map(|part| total([part]))), index.to_u32()?);
        let is_fit = (2..=if terms.len() == 1 { 4 * LARGEST_INDEX } else { LARGEST_INDEX }).contains(&index)
            && terms.iter().all(|term| !samples.refute(&Condition::le(0, term)));
        is_fit.then(|| Sum { terms, other: total(other), is_above, index })
    }

    /// The two rows of Radon's inequality Σ x^p/y^(p−1) ≥ (Σ x)^p/(Σ y)^(p−1), and p.
    fn rows<'a, T>(&self, terms: &'a [T], weights: &'a [T]) -> (&'a [T], &'a [T], u32) {
        if self.is_above { (weights, terms, self.index + 1) } else { (terms, weights, self.index) }
    }

    /// The logarithm of the factor by which the weights succeed, from the values at a point.
    fn margin(&self, terms: &[f64], weights: &[f64], other: f64) -> f64 {
        let (x, y, p) = self.rows(terms, weights);
        let (p, whole) = (p as i32, weights.iter().sum::<f64>());
        let quotients: f64 = x.iter().zip(y).map(|(x, y)| x * (x / y).powi(p - 1)).sum();
        let ratio = if self.is_above {
            whole * (whole / other.max(0.0)).powi(p - 1)
        } else {
            other * (other / whole).powi(p - 1)
        };
        ratio / quotients - 1.0
    }
}

pub fn by_holder(case: &Case, solver: &mut dyn Solve) -> Attempt {
    let denial = case.denial().ok_or(NotApplicable)?;
    let (greater, lesser) = case[denial].inequality().expect("a denial is an inequality");
    let gap = greater - lesser;
    applies(has_root(&gap) && calls([&gap]).iter().all(|call| Root::of(call).is_some()))?;
    let samples = Samples::of_hypotheses(case);
    let sum = Sum::of(&gap, &samples).filter(|_| !samples.points.is_empty()).ok_or(NotApplicable)?;
    let choices = if sum.terms.len() == 1 { vec![Vec::new()] } else { fitted_weights(&sum, &samples) };
    let mut failure = Failure::stuck();
    for weights in choices {
        match solver
            .step("with weights", share(), &mut |solver| prove(case.clone(), denial, &sum, &weights, solver))
        {
            Err(Failure::OutOfWork) => solver.withhold(),
            Err(reason) => failure = failure.or(reason),
            closing => return closing,
        }
    }
    Err(failure)
}

/// The term with each root replaced by a choice of the numerator and the denominator of its base, or by 1.
fn rational_part(term: &Term, [has_numerator, has_denominator]: [bool; 2]) -> Term {
    term.replace(&|part| {
        let base = Root::of(part)?.base;
        let (above, below) = if let Node::Apply(Operator::Div, a, b) = base.node() {
            (a.clone(), b.clone())
        } else {
            (base, 1.into())
        };
        let above = if has_numerator && above.variables() > 0 { above } else { 1.into() };
        Some(if has_denominator && below.variables() > 0 { above / below } else { above })
    })
}

/// For each term, where a renaming that makes it of the first sends each variable.
fn renamings(terms: &[Term], variables: &[usize], count: usize) -> Option<Vec<Vec<usize>>> {
    let mut random = Random::default();
    let point = Vec::from_iter((0..count).map(|_| 1.0 + random.unit() / 8.0));
    let (first, size) = (Landscape::of_term(&terms[0]), variables.len());
    let shifts = (0..size).map(|shift| (1, shift)).chain((0..size).map(|shift| (size - 1, shift)));
    let all = Vec::from_iter(
        shifts.map(|(step, shift)| Vec::from_iter((0..size).map(|at| variables[(step * at + shift) % size]))),
    );
    let of_term = |term: &Term| {
        let value = Landscape::of_term(term).height(&point);
        let agrees = |renaming: &&Vec<usize>| {
            let mut moved = point.clone();
            variables.iter().zip(*renaming).for_each(|(&old, &new)| moved[old] = point[new]);
            (first.height(&moved) / value - 1.0).abs() < SAMPLE_ERROR
        };
        all.iter().find(agrees).cloned()
    };
    terms.iter().map(of_term).collect()
}

/// Weights with which the inequality seems to succeed, the simplest first. Each is a rational part of its term, times or
/// over a linear form.
fn fitted_weights(sum: &Sum, samples: &Samples) -> Vec<Vec<Term>> {
    let (variables, count) = (written_variables(&sum.terms), samples.points[0].len());
    let whole = total(sum.terms.iter().map(|term| (1.into(), term.clone())));
    let (above, below) = if sum.is_above { (&whole, &sum.other) } else { (&sum.other, &whole) };
    let is_tight =
        |point: &Vec<f64>| (Landscape::of_term(&(above / below)).height(point) - 1.0).abs() < VALUE_ACCURACY;
    let Some(contact) =
        samples.diagonal().filter(is_tight).or_else(|| Some(samples.least_ratio(above, below)?.1))
    else {
        return Vec::new();
    };
    let renamings = renamings(&sum.terms, &variables, count);
    // The last coefficient of a form is its constant term. The empty form is 1.
    let size = variables.len() + 1;
    let digits = if renamings.is_some() { WEIGHT_FORMS.powf(1.0 / (size as f64 - 0.7)) as usize } else { 1 };
    let mut forms = Vec::from_iter(
        (1..digits.pow(size as u32))
            .map(|code| Vec::from_iter((0..size).map(|at| code / digits.pow(at as u32) % digits))),
    );
    forms.retain(|form| {
        form[..size - 1].iter().any(|c| *c > 0)
            && form[size - 1] <= 2
            && form.iter().fold(Integer::new(), |gcd, c| gcd.gcd_u(*c as u32)) == 1
    });
    forms.sort_by_key(|form| (form[size - 1] > 0, form.iter().sum::<usize>()));
    forms.insert(0, Vec::new());
    let choices = [[false, false], [true, false], [false, true], [true, true]];
    let mut families = vec![vec![Term::from(1); sum.terms.len()]];
    for family in
        choices.map(|choice| Vec::from_iter(sum.terms.iter().map(|term| rational_part(term, choice))))
    {
        families.extend((!families.contains(&family)).then_some(family));
    }
    let mut points = [samples.points.clone(), vec![contact.clone()]].concat();
    let values = |terms: &[Term], points: &[Vec<f64>]| {
        let landscapes = Vec::from_iter(terms.iter().map(Landscape::of_term));
        Vec::from_iter(
            points.iter().map(|point| Vec::from_iter(landscapes.iter().map(|term| term.height(point)))),
        )
    };
    let form_term = |form: &[usize], at: usize| {
        let Some((renamings, (constant, slopes))) = renamings.as_ref().zip(form.split_last()) else {
            return Term::from(1);
        };
        let parts = slopes
            .iter()
            .zip(&renamings[at])
            .map(|(c, variable)| (Monomial::var(*variable), Rational::from(*c)));
        to_term(&parts.chain([(Monomial::default(), Rational::from(*constant))]).collect())
    };
    let (mut found, mut tables) = (Vec::new(), Vec::new());
    for (form, is_divisor) in forms.iter().flat_map(|form| [(form, false), (form, true)]).skip(1) {
        for (number, family) in families.iter().enumerate() {
            if tables.is_empty() {
                let sides = [&sum.terms[..], std::slice::from_ref(&sum.other)].concat();
                tables = Vec::from_iter(families.iter().chain([&sides]).map(|terms| values(terms, &points)));
            }
            let raw = |row: usize| {
                let height = |at: usize| {
                    let Some((renamings, (constant, slopes))) = renamings.as_ref().zip(form.split_last())
                    else {
                        return 1.0;
                    };
                    slopes
                        .iter()
                        .zip(&renamings[at])
                        .map(|(c, variable)| *c as f64 * points[row][*variable])
                        .sum::<f64>()
                        + *constant as f64
                };
                Vec::from_iter(
                    tables[number][row]
                        .iter()
                        .enumerate()
                        .map(|(at, part)| if is_divisor { part / height(at) } else { part * height(at) }),
                )
            };
            let (last, sides) = (samples.points.len(), &tables[families.len()]);
            let ratios =
                Vec::from_iter(raw(last).iter().zip(&sides[last]).map(|(weight, term)| term / weight));
            let scales = Vec::from_iter(
                ratios.iter().map(|ratio| if renamings.is_some() { 1.0 } else { ratio / ratios[0] }),
            );
            let holds = |row: usize| {
                spend(200 * sum.terms.len() as u64);
                let weights =
                    Vec::from_iter(raw(row).iter().zip(&scales).map(|(weight, scale)| weight * scale));
                let (other, terms) = sides[row].split_last().expect("there is the other side");
                weights.iter().all(|weight| *weight >= 0.0)
                    && sum
                        .margin(terms, &weights, *other)
                        .partial_cmp(&-SAMPLE_ERROR)
                        .is_none_or(|order| order.is_ge())
            };
            if !(0..points.len()).rev().all(holds) {
                continue;
            }
            let weight = |at: usize| {
                let near = |accuracy| closed_form(scales[at], accuracy).filter(|scale| !scale.has_function());
                let (scale, form) = (near(VALUE_ACCURACY).or_else(|| near(1e-5))?, form_term(form, at));
                let product = [scale, family[at].clone()]
                    .into_iter()
                    .chain((!is_divisor).then(|| form.clone()))
                    .filter(|factor| *factor != 1.into());
                let product = product.reduce(|a, b| a * b).unwrap_or_else(|| 1.into());
                Some(if is_divisor && form != 1.into() { product / form } else { product })
            };
            let Some(weights) = (0..sum.terms.len()).map(weight).collect::<Option<Vec<_>>>() else {
                continue;
            };
            let (lesser, greater) = sum.bound(&weights);
            match samples.least_ratio(&greater, &lesser) {
                Some((least, point)) if least < 1.0 - SAMPLE_ERROR => {
                    points.push(point);
                    tables.clear();
                }
                _ => found.push(weights),
            }
            if found.len() == PROVED_WEIGHTS {
                return found;
            }
        }
    }
    found
}

fn added(terms: impl IntoIterator<Item = Term>) -> Term {
    terms.into_iter().reduce(|a, b| a + b).expect("there is a term")
}

impl Sum {
    fn quotients(&self, weights: &[Term]) -> Vec<Term> {
        let (x, y, p) = self.rows(&self.terms, weights);
        x.iter().zip(y).map(|(x, y)| x.pow(p) / raise(y, p - 1)).collect()
    }

    /// The sides of the inequality that gives the goal, the lesser first.
    fn bound(&self, weights: &[Term]) -> (Term, Term) {
        let (quotients, whole) = (added(self.quotients(weights)), added(weights.iter().cloned()));
        match self.is_above {
            true => (quotients * self.other.pow(self.index), whole.pow(self.index + 1)),
            false => (quotients * raise(&whole, self.index - 1), self.other.pow(self.index)),
        }
    }
}

fn prove(mut case: Case, denial: FactId, sum: &Sum, weights: &[Term], solver: &mut dyn Solve) -> Attempt {
    let hypotheses = Vec::from_iter(case.ids().filter(|id| *id != denial));
    let (order, ..) = case[denial].comparison().expect("a denial is an inequality");
    let whole = added(sum.terms.iter().cloned());
    let (lesser, greater) = if sum.is_above { (&whole, &sum.other) } else { (&sum.other, &whole) };
    let restated = Condition::Compare(order, lesser.clone(), greater.clone());
    let fact = case.have_from(&restated, &[denial], |mut other, _| {
        // A factor that was multiplied in may be a divisor.
        let divides = |part: &&Term| matches!(part.node(), Node::Apply(Operator::Div, a, b) if *a != 1.into() && has_denominator(&(1 / b)));
        loop {
            let Some(quotient) = other.terms().flat_map(Term::subterms).find(divides).cloned() else { break };
            let equation = other.law(Law::DivAsProduct, &Vec::from_iter(quotient.node().operands().cloned()));
            other.rewrite(equation);
        }
        other.name_atoms();
        other.by_clash()
    })?;
    case.put_last(denial);
    let sign = case.positive(lesser, false, solver).or_else(|_| {
        case.have_from(&Condition::le(0, lesser), &hypotheses, |other, _| solver.close_goal(other))
    })?;
    let mut fact = case.raise_both(sign, fact, sum.index)?;
    if !weights.is_empty() {
        let (x, y, p) = sum.rows(&sum.terms, weights);
        let radon = radon(&mut case, denial, [x, y], p, solver)?;
        let (quotients, all) = (added(sum.quotients(weights)), added(weights.iter().cloned()));
        let (below, above) = sum.bound(weights);
        let (factor, lemma) =
            (if sum.is_above { quotients } else { 1.into() }, Condition::Compare(order, above, below));
        case.put_last(denial);
        let factor = case.positive(&factor, true, solver)?;
        fact = case.have(&lemma, |mut other, opposite| {
            other.keep([radon, fact, factor, opposite]);
            other.name_parts(&[whole.clone(), sum.other.clone(), all, added(sum.quotients(weights))]);
            other.by_zero(opposite + radon + factor * fact)
        })?;
    }
    let fact = without_roots(&mut case, denial, fact, solver)?;
    case.keep(hypotheses.into_iter().chain([fact]));
    solver.close_goal(case)
}

/// Adds (Σ x)^p ≤ Σ x^p/y^(p−1) · (Σ y)^(p−1). Each quotient is above its tangent at the mean m = Σ x / Σ y.
fn radon(
    case: &mut Case,
    denial: FactId,
    [x, y]: [&[Term]; 2],
    p: u32,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let (a, b, m) = (&Term::var(0), &Term::var(1), &Term::var(2));
    let whole = |n: u32| Term::from(Integer::from(n));
    let quotient = |a: &Term, b: &Term| a.pow(p) / raise(b, p - 1);
    let tangent = |a: &Term, b: &Term, m: &Term| whole(p) * raise(m, p - 1) * a - whole(p - 1) * m.pow(p) * b;
    let premises = [Condition::le(0, a), Condition::lt(0, b), Condition::le(0, m)];
    let lemma =
        Lemma::new(case, &premises, &Condition::le(tangent(a, b, m), quotient(a, b)), |mut other| {
            let ids = Vec::from_iter(other.ids());
            let equation = other.quotient(&a.pow(p), &raise(b, p - 1), solver)?;
            // With c = m·b, a^p − p·c^(p−1)·a + (p − 1)·c^p is (a − c)² times the sum of all (j + 1)·a^(p−2−j)·c^j.
            let product = |j: u32| {
                let powers = [(Cone::from(ids[0]), p - 2 - j), (ids[2] * ids[1], j)]
                    .into_iter()
                    .filter(|(_, n)| *n > 0);
                powers.fold(Cone::from(j as i32 + 1), |all, (base, n)| all * base.pow(n))
            };
            let square =
                Cone::Expand(a - m * b).pow(2) * crate::search::case::sum((0..p - 1).map(product).collect());
            other.by_zero(ids[3] * ids[1].pow(p - 1) + square - equation)
        })?;
    let (above, below) = (added(x.iter().cloned()), added(y.iter().cloned()));
    let (mean, mut sign) = (&above / &below, |case: &mut Case, term: &Term, is_strict| {
        case.put_last(denial);
        case.positive(term, is_strict, solver)
    });
    let (of_mean, of_below, mut parts) = (sign(case, &mean, false)?, sign(case, &below, true)?, Vec::new());
    for (x, y) in x.iter().zip(y) {
        let signs = [sign(case, x, false)?, sign(case, y, true)?, of_mean];
        parts.extend(case.apply_lemma(&lemma, &[x.clone(), y.clone(), mean.clone()], &signs)?);
    }
    let quotients = added(x.iter().zip(y).map(|(x, y)| quotient(x, y)));
    let summed = case.have_from(
        &Condition::le(tangent(&above, &below, &mean), &quotients),
        &parts,
        |mut other, opposite| {
            other.name_parts(
                &[
                    Vec::from_iter(x.iter().zip(y).map(|(x, y)| quotient(x, y))),
                    vec![mean.clone()],
                    x.to_vec(),
                    y.to_vec(),
                ]
                .concat(),
            );
            other.by_zero(parts.iter().fold(Cone::from(opposite), |sum, part| sum + *part))
        },
    )?;
    let equation = case.quotient(&above, &below, solver)?;
    let general =
        [Condition::lt(0, b), Condition::equal(m * b, a), Condition::le(tangent(a, b, m), Term::var(3))];
    let last =
        Lemma::new(case, &general, &Condition::le(a.pow(p), Term::var(3) * raise(b, p - 1)), |mut other| {
            let ids = Vec::from_iter(other.ids());
            let solved = other.derive_linearly(&Condition::equal(a, m * b), &ids[1..2], solver)?;
            other.rewrite(solved);
            other.by_zero(ids[3] + ids[2] * ids[0].pow(p - 1))
        })?;
    Ok(case.apply_lemma(&last, &[above, below, mean, quotients], &[of_below, equation, summed])?[0])
}

/// Turns a fact whose roots occur only in powers that have none into one between polynomials.
fn without_roots(
    case: &mut Case,
    denial: FactId,
    mut fact: FactId,
    solver: &mut dyn Solve,
) -> Result<FactId, Failure> {
    let roots = Vec::from_iter(calls(case[fact].terms()).iter().filter_map(Root::of));
    let mut divisors = Vec::new();
    for pass in [roots, Vec::new()] {
        case.put_last(denial);
        let cleared = case.clear_denominators(fact, solver)?;
        divisors.extend(cleared.1);
        let (order, left, right) = case[cleared.0].comparison().expect("it is an inequality");
        let mut atoms = Atoms::new();
        let mut rest = atoms.poly(&(right - left))?;
        let (mut parts, mut factors) = (vec![(Rational::from(1), Cone::from(cleared.0))], Vec::new());
        for root in &pass {
            case.put_last(denial);
            let ([_, equation], lead) =
                (root.facts(case, solver)?, Monomial::power(atoms.index(&root.call), root.index));
            let gap = atoms.poly(&(raise(&root.base, root.power) - root.call.pow(root.index)))?;
            let (_, quotient, remainder) = pseudo_divide(&rest, &gap, &lead, &SparsePoly::constant(1))?;
            parts.push((-quotient.content(), Cone::Expand(atoms.term(&quotient.primitive())) * equation));
            rest = remainder;
        }
        let bases = pass.iter().flat_map(|root| {
            case.put_last(denial);
            case.positive_factors(&root.base, solver)
        });
        divisors.extend(Vec::from_iter(bases));
        for divisor in divisors.iter().filter(|divisor| divisor.variables() > 0) {
            let poly = atoms.poly(divisor)?;
            while let Some(quotient) =
                rest.exact_quotient(&poly).filter(|_| poly.degree() > 0 && !rest.is_zero())
            {
                case.put_last(denial);
                let Ok(sign) = case.positive(divisor, true, solver) else { break };
                factors.push(sign);
                rest = quotient;
            }
        }
        fact = case.have(
            &Condition::Compare(order, 0.into(), atoms.term(&rest.primitive())),
            |other, opposite| {
                parts.push((
                    rest.content(),
                    // The provers walk the first factor of a product, so that is the short one.
                    factors.iter().fold(Cone::from(opposite), |product, factor| *factor * product),
                ));
                other.by_zero(weighted_sum(parts))
            },
        )?;
        if !case[fact].terms().any(has_denominator) {
            break;
        }
    }
    Ok(fact)
}
