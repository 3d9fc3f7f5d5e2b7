//! The table of moves: their order, their first rounds and their budgets. Only this file names them all.
//!
//! A budget is in units of counted work, of which a second has about 2³⁰.

use super::rows::Budget::{Fixed, Grows, Share};
use super::rows::Move;
use super::rows::{Look, Row, attempt, commit, group};
use crate::goal::{Function, Node, Operator, Term};
use crate::goal::limits::MAX_SEARCH_VARIABLES;
use crate::numeric::Landscape;
use crate::search::Method;
use crate::search::analysis::{
    algebra, charts, contacts, estimates, facts, growth, line, models, normal, periods, powers, radicals, single, tails,
    unfold,
};
use crate::search::case::Failure::NotApplicable;
use crate::search::case::{Attempt, Case, Course, Effort, Failure, Progress, Solve, varying_calls, written_variables};
use crate::search::enclosure;
use crate::search::integer::{self, branches, divisors, forms::normalize, powers as exponent, quotients};
use crate::search::laws::{algebraic, bounded, constants, exponentials, holder, roots, separable, slopes};
use crate::search::polynomial::{boxes, differences, exponents, forms, products, sos};
use crate::search::simplify::{connectives, decisions, equations, parts, relevance, spare, substitution, tidy};
use crate::search::tuning::{DEAR_SEARCH_CLIMBS, HIGH_DEGREE, LEMMA_CLIMBS, WIDE_RANGE};
use crate::search::univariate::{self, fewnomial};
use crate::search::witness::{choices, climbs, samples};

const GLANCE: Effort = Effort::GLANCE;
const QUICK: Effort = Effort::QUICK;
const MODERATE: Effort = Effort::MODERATE;
const FULL: Effort = Effort::FULL;

/// The goal's own case, which may have spare facts.
pub static GOAL: Row = group("goal", &[
    group("integers", &[
        attempt("relaxation", integer::relax).with(Grows(1 << 22)),
        attempt("whole numbers", integer::cut).with(Grows(1 << 25)),
    ]).when(Case::has_integers).last(),
    attempt("decidable facts", relevance::decide_selections),
    attempt("written squares", tidy::written_squares).when(|case| !is_univariate(case)).with(Fixed(1 << 26)),
    attempt("selections", relevance::try_selections),
]);

/// Every other case. If it has one variable or none, that is variable 0 and its range comes first.
pub static CASE: Row = group("case", &[
    group("integers", INTEGERS).when(Case::has_integers).last(),
    group("high powers", HIGH_POWERS).when(is_decidable),
    attempt("linear", |case, _| products::linear(case))
        .when(|case| !case.course.is_for_engine && (is_decidable(case) || !is_univariate(case))).with(Fixed(1 << 26)),
    commit("complete engine", univariate::decide_case).when(is_decidable),
    group("by variables", &[
        group("several variables", SEVERAL_VARIABLES).when(|case| !is_univariate(case)).last(),
        attempt("intervals", enclosure::by_intervals).when(is_wide).from(QUICK).with(Fixed(1 << 24)),
        group("one variable", ONE_VARIABLE).from(QUICK),
        // A case that a move towards an end has made is too far from the goal to be worth this.
        group("laws alone", &[
            commit("satisfiable", |case, solver| satisfiable(case, solver, LEMMA_CLIMBS)),
            attempt("slopes", slopes::by_slopes).when(|case| case.course.depth <= 1).with(Share),
            attempt("laws", algebraic::by_laws).with(Share),
            attempt("exponentials", exponentials::by_exponentials).when(exponentials::has_exponential).with(Share),
        ]).when(|case| case.course.progress == Progress::Start).from(MODERATE).with(Grows(1 << 25)),
        attempt("enclosures", enclosure::by_enclosures)
            .when(|case| case.course.depth <= 1 && is_curved(case)).from(MODERATE).with(Grows(1 << 27)),
    ]),
    // This comes last, since a theorem that uses it has a longer statement.
    attempt("power of zero", roots::power_of_zero).when(roots::has_doubtful_power).from(QUICK),
]);

/// What the complete engine would expand.
pub static UNEXPANDED: Row = group("high powers", HIGH_POWERS);

const HIGH_POWERS: &[Row] = &[
    attempt("few terms", |case, _| fewnomial::by_few_terms(case)).when(fewnomial::has_high_power),
    attempt("models of powers", powers::model_powers).when(powers::has_dear_power).with(Fixed(1 << 27)),
];

const INTEGERS: &[Row] = &[
    commit("rounding", normalize),
    attempt("linear", |case, _| products::linear(case)).with(Fixed(1 << 26)),
    commit("two-sided bound", connectives::unfold_bound),
    group("whole points", &[
        attempt("real facts", integer::relax_comparisons).with(Grows(1 << 22)),
        attempt("branch", branches::branch),
    ]).when(|case| decisions::has_disjunctions(case) && integer::has_curved_equation(case)).from(MODERATE).with(Grows(1 << 27)),
    commit("decisions", decisions::decide).when(decisions::has_disjunctions),
    commit("cases", connectives::distinguish),
    attempt("whole exponent", exponent::as_natural_power).when(Case::has_function).with(Share),
    group("natural powers", &[
        commit("listed exponents", exponent::evaluate),
        attempt("binomial bounds", exponent::name_powers).with(Share),
        attempt("powers as exponentials", exponent::as_exponentials).from(MODERATE),
    ]).when(exponent::has_power).last(),
    commit("divisor", quotients::clear_divisor),
    commit("division", divisors::divide).when(|case| written_variables(case.terms()).len() > 1),
    commit("either side", branches::either_side),
    commit("cut at a root", branches::at_root),
    commit("branch", branches::branch).when(branches::has_short_range).from(QUICK),
    attempt("real facts", integer::relax_briefly).when(|case| case.course.cuts == 0).from(QUICK).with(Grows(1 << 24)),
    attempt("real facts", integer::relax_briefly).when(|case| case.course.cuts > 0).from(QUICK).with(Grows(1 << 22)),
    attempt("residues", branches::residues).from(QUICK).with(Share),
    attempt("branch", branches::branch).from(QUICK),
];

const SEVERAL_VARIABLES: &[Row] = &[
    commit("decisions", decisions::decide).when(|case| decisions::has_disjunctions(case) && !case.has_function() && !case.course.has_laws),
    group("many variables", &[
        attempt("intervals", enclosure::by_intervals).when(is_curved).with(Grows(1 << 24)),
        commit("two-sided bound", connectives::unfold_bound),
        commit("cases", connectives::distinguish),
        commit("equation", equations::solve_equation).when(equations::has_linear_equation),
        commit("too many variables", |_, _| Err(Failure::limit(&format!("{MAX_SEARCH_VARIABLES} variables in products and calls")))),
    ]).when(|case| written_variables(case.terms()).len() > MAX_SEARCH_VARIABLES).last(),
    group("too large to expand", &[
        attempt("bounds of parts", bounded::enclose_parts),
        attempt("bases", tidy::name_bases),
    ]).when(|case| case.system().is_err()).from(QUICK).last(),
    commit("definition", equations::unfold_definition).when(Case::has_function),
    commit("implied bound", tidy::imply_bound).when(Case::has_function),
    commit("merged sides", connectives::merge_sides).when(Case::has_function),
    attempt("one variable at a time", algebraic::one_variable_at_a_time).when(Case::has_function).from(QUICK).with(Share),
    attempt("intervals", enclosure::by_intervals).when(is_curved).from(QUICK).with(Fixed(1 << 26)),
    // Most goals need no more than this, and its proofs are the cheapest to check.
    group("briefly", POLYNOMIALS).when(|case| is_fresh(case) && !case.has_function()).entering(reduced).from(QUICK).with(Grows(1 << 25)),
    group("linear variable", &[
        commit("two-sided bound", connectives::unfold_bound),
        commit("cases", connectives::split_disjunction),
        commit("linear variable", spare::eliminate_linear),
    ]).when(spare::has_linear_variable).from(QUICK).with(Grows(1 << 28)),
    attempt("solved variable", spare::solve_for_variable).when(Case::has_function).from(QUICK).with(Grows(1 << 28)),
    attempt("closed terms", constants::enclose_constants)
        .when(constants::has_only_closed_calls).from(QUICK).with(Grows(1 << 25)),
    attempt("enclosures", enclosure::by_enclosures).when(is_curved).from(QUICK).with(Fixed(1 << 25)),
    attempt("laws", algebraic::by_laws).when(Case::has_function).entering(reduced).from(QUICK).with(Grows(1 << 25)),
    attempt("tangent lines", separable::by_tangent_lines).when(Case::has_function).from(MODERATE).with(Grows(1 << 29)),
    attempt("parts", parts::compare_parts).when(Case::has_function).from(MODERATE).with(Grows(1 << 28)),
    attempt("enclosures", enclosure::by_enclosures).when(is_curved).from(QUICK).with(Grows(1 << 27)),
    attempt("enclosures", enclosure::by_enclosures).when(is_curved).from(FULL).with(Share),
    commit("two-sided bound", connectives::unfold_bound),
    commit("cases", connectives::distinguish),
    group("calls", CALLS).when(Case::has_function).from(QUICK).last(),
    group("shortcuts", &[
        attempt("common exponents", exponents::common_exponents).with(Grows(1 << 26)),
        attempt("shares", forms::by_shares).with(Grows(1 << 27)),
        attempt("parts", parts::compare_parts).when(|case| !case.course.has_laws).with(Grows(1 << 28)),
        attempt("repeated terms", substitution::name_repeated).with(Grows(1 << 26)),
        attempt("tangent lines", separable::by_tangent_lines).with(Grows(1 << 26)),
        attempt("means", exponents::separate_by_means).when(has_high_degree).with(Grows(1 << 26)),
    ]).when(is_fresh).from(MODERATE),
    group("polynomials", POLYNOMIALS).entering(reduced),
];

const POLYNOMIALS: &[Row] = &[
    commit("two-sided bound", connectives::unfold_bound),
    commit("cases", connectives::distinguish),
    commit("quotient", equations::name_quotient).from(QUICK),
    commit("useless facts", tidy::drop_useless),
    commit("joined facts", tidy::join_facts),
    commit("odd root", tidy::take_odd_root),
    commit("independent facts", tidy::separate),
    commit("cancelled variables", tidy::cancel_variables),
    commit("equation", equations::solve_equation).when(equations::has_linear_equation),
    // To solve a curved equation raises the degree, so an identity may be easier with it kept.
    group("curved equation", &[
        attempt("curved equation", equations::solve_equation).with(Share),
        attempt("few squares", sos::by_few_squares)
            .except(Method::Bernstein).from(MODERATE).with(Grows(1 << 26)).fallback(),
        group("leaves", LEAVES).entering(equations::lag).fallback(),
    ]).last(),
    group("leaves", LEAVES),
];

const CALLS: &[Row] = &[
    // Once the other moves have had two rounds, a large identity is the best hope.
    attempt("laws", algebraic::by_laws).when(|case| !has_transcendental(case)).from(FULL).with(Grows(1 << 33)),
    attempt("repeated terms", substitution::name_repeated).with(Grows(1 << 24)),
    attempt("roots of factors", roots::roots_of_factors).with(Grows(1 << 25)),
    attempt("Hölder", holder::by_holder).from(MODERATE).with(Grows(1 << 30)),
    attempt("exponentials", exponentials::by_exponentials).when(exponentials::has_exponential).with(Grows(1 << 25)),
    attempt("slopes", slopes::by_slopes).when(has_transcendental).with(Grows(1 << 25)),
    attempt("roots", roots::name_roots).with(Share),
    attempt("laws", algebraic::by_laws).with(Share),
    attempt("slopes", slopes::by_slopes).when(|case| !has_transcendental(case)).with(Grows(1 << 23)),
    attempt("confined arguments", bounded::confine_arguments).from(MODERATE).with(Grows(1 << 28)),
];

const LEAVES: &[Row] = &[
    commit("implied bound", tidy::imply_bound).when(|case| case.course.method == Method::Bernstein),
    attempt("bounds of parts", bounded::enclose_parts).except(Method::Sos).with(Fixed(1 << 27)),
    attempt("boxes", boxes::by_boxes).except(Method::Sos).from(QUICK).with(Grows(1 << 26)),
    group("identities", IDENTITIES).except(Method::Bernstein),
];

const IDENTITIES: &[Row] = &[
    attempt("short products", products::short_products),
    attempt("few squares", sos::by_few_squares).from(MODERATE).with(Grows(1 << 28)),
    commit("satisfiable", |case, solver| satisfiable(case, solver, DEAR_SEARCH_CLIMBS)).from(MODERATE),
    attempt("either sign", differences::either_sign).from(MODERATE).with(Grows(1 << 28)),
    attempt("ordered variables", differences::order_variables).from(MODERATE).with(Grows(1 << 27)),
    attempt("long products", products::long_products).from(MODERATE),
    attempt("squares", sos::by_squares).from(MODERATE).with(Grows(1 << 30)),
    attempt("confined variables", bounded::confine).except(Method::Sos).from(FULL).with(Grows(1 << 29)),
    attempt("squares", sos::by_squares).from(FULL).with(Grows(1 << 35)),
    attempt("either sign", differences::either_sign).from(FULL).with(Grows(1 << 31)),
    attempt("ordered variables", differences::order_variables).from(FULL).with(Grows(1 << 32)),
];

const ONE_VARIABLE: &[Row] = &[
    commit("false constant", facts::false_constant),
    commit("empty range", facts::empty_range),
    commit("single point", facts::single_point),
    commit("nothing to refute", facts::nothing_to_refute),
    commit("known value", facts::known_value),
    group("many periods", &[
        attempt("amplitudes", estimates::amplitudes_throughout),
        attempt("half angle", periods::half_angle).with(Share),
    ]).when(periods::turns_often),
    group("one fact", ONE_FACT).when(line::has_one_fact).last(),
    attempt("one of the facts", facts::one_of_the_facts),
    commit("opposite facts", facts::opposite_facts),
    commit("cases", connectives::split_disjunction),
    commit("escaping end", facts::escaping_end),
    commit("unfold", unfold::unfold_where_defined),
    commit("either order", facts::either_order),
    attempt("hand over", facts::hand_over),
    attempt("branches", facts::any_branches),
    attempt("half angle", periods::half_angle).when(|case| !periods::turns_often(case)),
];

const ONE_FACT: &[Row] = &[
    commit("half of an equation", single::half_of_equation),
    group("constant", CONSTANT).when(line::is_constant).last(),
    attempt("logarithmic chart", charts::logarithmic_chart).when(single::is_vast).entering(tails::prepare).with(Share),
    attempt("far end", single::drop_far_end).when(single::swings_widely).with(Share),
    commit("sample", single::holds_at_sample),
    commit("landmark", single::cut_at_landmark),
    commit("closed end", single::open_ends),
    commit("unfold", unfold::unfold_functions),
    attempt("multiply out", single::multiply_out).when(|case| !line::has_room(case)).with(Share),
    commit("branches", single::remove_branches),
    commit("rational ends", single::rational_ends),
    group("with room", &[
        attempt("clear divisors", models::clear_divisors).when(models::has_steep_divisor).with(Share),
        attempt("models", models::by_models),
    ]).when(line::has_room),
    group("at ends", AT_ENDS).when(|case| !line::has_room(case)),
    commit("cut where it halted", single::cut_near_halt),
    group("algebra", &[
        commit("unequal sides", algebra::unequal_sides),
        commit("normal form", normal::normal_form),
        commit("square", radicals::square).when(radicals::has_algebraic_gap),
        commit("half angle", periods::half_angle),
    ]),
    attempt("far end", single::drop_far_end),
];

const CONSTANT: &[Row] = &[
    commit("unfold", unfold::unfold_functions),
    commit("branches", single::remove_branches),
    commit("models", models::by_models).when(line::has_room),
    commit("unequal sides", algebra::unequal_sides),
    commit("normal form", normal::normal_form),
    commit("square", radicals::square),
    commit("expand", algebra::expand),
    commit("square", radicals::square_constant),
];

const AT_ENDS: &[Row] = &[
    commit("unequal sides", algebra::unequal_sides),
    commit("low contact", contacts::low_contact).when(|case| !contacts::is_identity(case)),
    attempt("algebraic slope", contacts::algebraic_slope).with(Share),
    commit("normal form", normal::normal_form),
    attempt("square", radicals::square).when(radicals::has_algebraic_gap).with(Share),
    commit("expand", algebra::expand).when(contacts::is_identity),
    commit("constant gap", contacts::constant_gap).when(contacts::is_identity),
    attempt("amplitudes", estimates::amplitudes_throughout)
        .when(|case| contacts::has_two_hard_ends(case) && case.range().ends().count() < 2).with(Share),
    commit("halve", contacts::halve).when(contacts::has_two_hard_ends),
    attempt("isolate", contacts::isolate).with(Share),
    commit("derivative", contacts::from_contact),
    group("towards an end", TOWARDS_AN_END).entering(tails::measure),
];

/// For a normal fact with one clear end, and a pole or infinity at the other.
const TOWARDS_AN_END: &[Row] = &[
    attempt("amplitudes", estimates::amplitudes).when(tails::oscillates).with(Share),
    attempt("periodic bounds", estimates::periodic_bounds).when(tails::oscillates).with(Share),
    preparation("logarithms", growth::compare_logarithms)
        .when(|case| tails::nests(case, Some(Function::Exp), Function::Log)),
    preparation("smooth", charts::smooth),
    preparation("exponential chart", charts::exponential_chart).when(|case| tails::nests(case, None, Function::Exp)),
    preparation("invert", charts::invert).when(tails::is_tame),
    attempt("descent", tails::descend_to_end),
    attempt("leading terms", estimates::leading_terms).when(|case| !tails::oscillates(case)).with(Share),
    attempt("square", radicals::square).when(|case| !radicals::has_algebraic_gap(case)).with(Share),
    preparation("root chart", charts::root_chart),
    preparation("invert", charts::invert).when(|case| !tails::is_tame(case) && !tails::oscillates(case)),
    attempt("tangent", estimates::tangent).with(Share),
    attempt("logarithmic chart", charts::logarithmic_chart)
        .when(|case| tails::nests(case, None, Function::Log)).with(Share),
    attempt("expand", algebra::expand).when(tails::oscillates).with(Share),
];

/// The looks for a counterexample, or for the witness of an `exists`.
pub static LOOKS: [Look; 12] = [
    Look { name: "choices", after: GLANCE, work: 1 << 25, find: choices::by_choices },
    Look { name: "samples", after: GLANCE, work: 1 << 29, find: samples::among_samples },
    Look { name: "climbs", after: GLANCE, work: 1 << 27, find: |query, solver| climbs::climb(query, 0..8, solver) },
    Look { name: "climbs", after: QUICK, work: 1 << 27, find: |query, solver| climbs::climb(query, 8..16, solver) },
    Look { name: "peaks", after: QUICK, work: 1 << 29, find: samples::among_peaks },
    Look { name: "one variable first", after: QUICK, work: 1 << 28, find: climbs::one_variable_first },
    Look { name: "solved equations", after: QUICK, work: 1 << 27, find: climbs::on_solved_equations },
    Look { name: "choices", after: MODERATE, work: 1 << 29, find: choices::by_choices },
    Look { name: "climbs", after: MODERATE, work: 1 << 28, find: |query, solver| climbs::climb(query, 16..96, solver) },
    Look { name: "peaks", after: FULL, work: 1 << 29, find: samples::among_peaks },
    Look { name: "choices", after: FULL, work: 1 << 31, find: choices::by_choices },
    Look { name: "climbs", after: FULL, work: 1 << 29, find: |query, solver| climbs::climb(query, 96..600, solver) },
];

const fn preparation(name: &'static str, action: Move) -> Row {
    attempt(name, action).entering(tails::prepare).with(Share)
}

fn is_fresh(case: &Case) -> bool {
    case.course.method == Method::Auto && !case.course.is_aside && !case.course.is_reduced
}

fn reduced(case: &Case, _: &mut dyn Solve) -> Result<Course, Failure> {
    Ok(Course { is_reduced: true, ..case.course.clone() })
}

/// Whether a variable is under a function other than a root.
fn has_transcendental(case: &Case) -> bool {
    case.terms().flat_map(varying_calls).any(|(function, _)| function != Function::Sqrt)
}

/// Whether it has more than polynomials, and no method is named.
fn is_curved(case: &Case) -> bool {
    let is_beyond = |part: &Term| match part.node() {
        Node::Apply(Operator::Div, _, divisor) => divisor.variables() > 0,
        node => matches!(node, Node::Call(..) | Node::Abs(_) | Node::Apply(Operator::Min | Operator::Max, ..)),
    };
    let is_plain = case.course.is_reduced && !case.has_function();
    case.course.method == Method::Auto && !is_plain && case.terms().flat_map(Term::subterms).any(is_beyond)
}

/// Whether variable 0, or the argument of a call, has a range that models would take in many pieces.
fn is_wide(case: &Case) -> bool {
    let range = case.range().interval();
    let Some((lo, hi)) = range.ends().filter(|_| is_curved(case)) else { return false };
    let varies = |(_, argument): (Function, &Term)| {
        let [a, b] = [lo, hi].map(|end| Landscape::of_term(argument).height(&[end.to_f64()]));
        argument.as_variable().is_none() && (a - b).abs() > f64::from(WIDE_RANGE.pow(2))
    };
    case.course.depth <= 1 && hi.clone() - lo > WIDE_RANGE || case.terms().flat_map(varying_calls).any(varies)
}

fn has_high_degree(case: &Case) -> bool {
    case.system().is_ok_and(|system| system.degree() >= HIGH_DEGREE)
}

fn is_univariate(case: &Case) -> bool {
    case.context().variables() <= 1
}

fn is_decidable(case: &Case) -> bool {
    is_univariate(case) && !case.has_function()
}

/// Ends the search for a case in which so many climbs find a point.
fn satisfiable(case: &Case, solver: &mut dyn Solve, climbs: usize) -> Attempt {
    Err(if solver.is_satisfiable(case, climbs) { Failure::satisfied(None) } else { NotApplicable })
}
