//! A proof by rules in terms that all provers share. Each spells these in its own syntax, so a new rule is
//! one arm here.

use rug::{Integer, Rational};

use crate::algebra::{IntPoly, Sign};

use crate::certificate::{
    BoxNode, Certificate, Cone, Entry, Estimate, ExpFit, Fit, ModelStep, Part, Proof, Rule, Script, Test,
    TurnFit, Univariate,
};
use crate::goal::{Condition, Expr, Term};
use crate::reduce::Law;
use crate::work::recurse;

pub enum Data<'a> {
    Natural(usize),
    Integer(Integer),
    Integers(&'a [Integer]),
    Rational(&'a Rational),
    Poly(&'a IntPoly),
    Sign(Sign),
    Term(&'a Term),
    Condition(&'a Condition),
    Law(Law),
    /// [`Data::of_leaf`] gives its arguments.
    Leaf(&'a Univariate),
    List(Vec<Data<'a>>),
    /// A constructor, by its name in Rust, and its arguments.
    Node(&'static str, Vec<Data<'a>>),
    /// The only constructor of its type, whose name a prover may leave out.
    Tuple(&'static str, Vec<Data<'a>>),
}

impl<'a> Data<'a> {
    pub(super) fn list<T>(items: &'a [T], each: impl Fn(&'a T) -> Data<'a>) -> Data<'a> {
        Data::List(items.iter().map(each).collect())
    }

    /// `Everywhere` or `Witness`, and its arguments.
    pub fn of_script(script: &'a Script) -> (&'static str, Vec<Data<'a>>) {
        let rules = Data::list(&script.rules, Data::rule);
        match &script.witness {
            None => ("Everywhere", vec![rules]),
            Some(witness) => {
                let (setup, values) =
                    (Data::list(&witness.setup, Data::rule), Data::list(&witness.values, Data::Term));
                ("Witness", vec![setup, values, rules])
            }
        }
    }

    fn rule(rule: &'a Rule) -> Data<'a> {
        let (name, arguments) = match rule {
            Rule::Both(index) => ("Both", vec![Data::Natural(*index)]),
            Rule::Cases(condition) => ("Cases", vec![Data::Condition(condition)]),
            Rule::Keep(indices) => ("Keep", vec![Data::list(indices, |index| Data::Natural(*index))]),
            Rule::Generalize(terms) => ("Generalize", vec![Data::list(terms, Data::Term)]),
            Rule::Rewrite(index) => ("Rewrite", vec![Data::Natural(*index)]),
            Rule::Law(law, arguments) => ("Law", vec![Data::Law(*law), Data::list(arguments, Data::Term)]),
            Rule::Obtain(condition, leaf) => ("Obtain", vec![Data::Condition(condition), Data::Leaf(leaf)]),
            Rule::Univariate(bounds, leaf) => ("Univariate", vec![Data::Natural(*bounds), Data::Leaf(leaf)]),
            Rule::SparseIdentity(steps) => ("SparseIdentity", vec![Data::list(steps, Data::cone)]),
            Rule::Boxes(variables, nodes) => {
                ("Boxes", vec![Data::Natural(*variables), Data::boxes(&mut nodes.iter())])
            }
            Rule::Models(leaf) => {
                let piece = Data::Node(
                    if leaf.piece.is_some() { "Some" } else { "None" },
                    leaf.piece.iter().map(Data::fit).collect(),
                );
                let (steps, covers) =
                    (Data::list(&leaf.steps, Data::model_step), Data::list(&leaf.covers, Data::cover));
                (
                    "Models",
                    vec![
                        piece,
                        Data::Integer(leaf.precision.into()),
                        steps,
                        Data::Natural(leaf.fact),
                        covers,
                    ],
                )
            }
            Rule::Lemma(condition, instances) => (
                "Reuse",
                vec![
                    Data::Condition(condition),
                    Data::list(instances, |terms| Data::list(terms, Data::Term)),
                ],
            ),
            Rule::Enclosures(leaf) => {
                let test = |test: &'a Test| {
                    Data::Node(
                        "Test",
                        vec![Data::list(&test.entries, Data::entry), Data::Condition(&test.fact)],
                    )
                };
                let (constants, tests) =
                    (Data::list(&leaf.constants, Data::entry), Data::list(&leaf.tests, test));
                let (precision, parts) =
                    (Data::Integer(leaf.precision.into()), Data::parts(&mut leaf.parts.iter()));
                ("Enclosures", vec![precision, Data::Natural(leaf.variables), constants, tests, parts])
            }
            Rule::Cut(term, at) => ("IntegerCut", [term, at].map(Data::Term).into()),
            Rule::Derivative => ("Derivative", Vec::new()),
            Rule::Crossing(term, lo, hi) => ("Crossing", [term, lo, hi].map(Data::Term).into()),
        };
        Data::Node(name, arguments)
    }

    fn cone(cone: &'a Cone) -> Data<'a> {
        let (name, arguments) = match cone {
            Cone::Constant(value) => ("Constant", vec![Data::Integer(value.clone())]),
            Cone::Expand(term) => ("Expand", vec![Data::Term(term)]),
            Cone::Use(index) => ("Use", vec![Data::Natural(*index)]),
            Cone::Linear(first, weights) => ("Linear", vec![Data::Natural(*first), Data::Integers(weights)]),
            Cone::Sum(parts) => ("Sum", vec![Data::list(parts, Data::cone)]),
            Cone::Times(a, b) => ("Times", vec![Data::cone(a), Data::cone(b)]),
            Cone::Raise(a, exponent) => ("Raise", vec![Data::cone(a), Data::Natural(*exponent as usize)]),
        };
        Data::Node(name, arguments)
    }

    /// The tree that starts with the next node.
    fn boxes(nodes: &mut std::slice::Iter<BoxNode>) -> Data<'a> {
        recurse(|| match *nodes.next().expect("a verified tree is complete") {
            BoxNode::Bisect(index) => {
                Data::Node("Bisect", vec![Data::Natural(index), Data::boxes(nodes), Data::boxes(nodes)])
            }
            BoxNode::Refute(index) => Data::Node("Refute", vec![Data::Natural(index)]),
        })
    }

    fn entry(entry: &'a Entry) -> Data<'a> {
        let estimate = |one: &'a Estimate| {
            Data::Node(
                "Estimate",
                vec![Data::Condition(&one.unless), Data::Term(&one.value), Data::Term(&one.error)],
            )
        };
        match entry {
            Entry::Computed(term) => Data::Node("Computed", vec![Data::Term(term)]),
            Entry::Radical(root, radicand) => Data::Node("Radical", [root, radicand].map(Data::Term).into()),
            Entry::Estimated(term, estimates) => {
                Data::Node("Estimated", vec![Data::Term(term), Data::list(estimates, estimate)])
            }
        }
    }

    /// The tree that starts with the next part.
    fn parts(parts: &mut std::slice::Iter<'a, Part>) -> Data<'a> {
        recurse(|| match parts.next().expect("a verified tree is complete") {
            Part::Halves(index) => {
                Data::Node("Halves", vec![Data::Natural(*index), Data::parts(parts), Data::parts(parts)])
            }
            Part::Fails(test, order, choices) => {
                let choices = Data::list(choices, |choice| Data::Natural(*choice));
                Data::Node("Fails", vec![Data::Natural(*test), Data::Natural(*order as usize), choices])
            }
        })
    }

    fn fit(fit: &'a Fit) -> Data<'a> {
        Data::Node("Fit", vec![Data::Integers(&fit.coeffs), Data::Integer(fit.exponent.into())])
    }

    fn model_step(step: &'a ModelStep) -> Data<'a> {
        let fits = |name, halvings: u32, fits: Vec<&'a Fit>| {
            Data::Node(
                name,
                [Data::Natural(halvings as usize)]
                    .into_iter()
                    .chain(fits.into_iter().map(Data::fit))
                    .collect(),
            )
        };
        let exp = |exp: &'a ExpFit| fits("ExpFit", exp.halvings, vec![&exp.constant, &exp.varying]);
        let turn = |turn: &'a TurnFit| {
            fits("TurnFit", turn.halvings, turn.constant.iter().chain(&turn.varying).collect())
        };
        let (name, rest) = match step {
            ModelStep::Share(_) => ("Share", Vec::new()),
            ModelStep::Inverse(_, fit) => ("Inverse", vec![Data::fit(fit)]),
            ModelStep::SquareRoot(_, fit) => ("SquareRoot", vec![Data::fit(fit)]),
            ModelStep::Exponential(_, fits) => ("Exponential", vec![exp(fits)]),
            ModelStep::Logarithm(_, fit, fits) => ("Logarithm", vec![Data::fit(fit), exp(fits)]),
            ModelStep::Rotation(_, fits) => ("Rotation", vec![turn(fits)]),
            ModelStep::Arctangent(_, fit, fits) => ("Arctangent", vec![Data::fit(fit), turn(fits)]),
            ModelStep::Circle => ("Circle", Vec::new()),
        };
        Data::Node(name, step.argument().map(Data::Term).into_iter().chain(rest).collect())
    }
}

/// The part that gives the functions their meaning.
pub const ANALYSIS: &str = "Analysis";

/// The parts of a prover's library that a proof by rules needs, beside those of its leaves in one variable.
/// They have the same names in each prover.
pub fn parts(certificate: &Certificate) -> Vec<&'static str> {
    let Proof::Script(script) = &certificate.proof else { return Vec::new() };
    let is_algebraic = |step: &ModelStep| matches!(step, ModelStep::Share(_) | ModelStep::Inverse(..));
    let of_rule = |rule: &Rule| -> &[&str] {
        match rule {
            Rule::Both(_) | Rule::Cases(_) | Rule::Keep(_) | Rule::Generalize(_) | Rule::Rewrite(_) => &[],
            Rule::Cut(..) | Rule::Law(Law::FloorBounds, _) => &["Integers"],
            Rule::Law(Law::NatPowExp, _) => &[ANALYSIS, "Exponents"],
            Rule::Law(law, _) if law.has_integers() => &["NaturalPowers"],
            Rule::Law(law, _) if law.has_function() => &[ANALYSIS, "FunctionLaws"],
            Rule::Law(..) => &["Laws"],
            Rule::Obtain(..) | Rule::Univariate(..) => &["Leaves"],
            Rule::SparseIdentity(_) => &["SparseIdentity"],
            Rule::Boxes(..) => &["Boxes"],
            Rule::Lemma(..) => &["Reuse"],
            Rule::Enclosures(_) => &["Enclosures"],
            Rule::Models(leaf) if leaf.steps.iter().all(is_algebraic) => &["Models"],
            Rule::Models(_) => &[ANALYSIS, "Models", "Fits"],
            Rule::Derivative | Rule::Crossing(..) => &[ANALYSIS, "Derivative"],
        }
    };
    let mut parts: Vec<&str> =
        script.all_rules().flat_map(of_rule).chain(&["Term", "Rules", "Script"]).copied().collect();
    let is_analytic = |part: &Expr| matches!(part, Expr::Call(function, _) if !function.is_of_integers());
    parts.extend(certificate.goal.expressions().flat_map(Expr::parts).any(is_analytic).then_some(ANALYSIS));
    parts.extend(certificate.goal.has_integers().then_some("Sorted"));
    parts.sort_unstable();
    parts.dedup();
    parts
}

/// Whether the proof takes 0 to a positive power for 0, so that its statement must say so.
pub fn has_zero_powers(proof: &Proof) -> bool {
    matches!(proof, Proof::Script(script) if script.all_rules().any(|rule| matches!(rule, Rule::Law(Law::PowerOfZero, _))))
}

/// The leaves in one variable.
pub fn leaves(proof: &Proof) -> Vec<&Univariate> {
    match proof {
        Proof::Univariate(leaf) => vec![leaf],
        Proof::Script(script) => script
            .all_rules()
            .filter_map(|rule| match rule {
                Rule::Obtain(_, leaf) | Rule::Univariate(_, leaf) => Some(leaf),
                Rule::Both(_)
                | Rule::Cases(_)
                | Rule::Keep(_)
                | Rule::Generalize(_)
                | Rule::Rewrite(_)
                | Rule::Law(..)
                | Rule::SparseIdentity(_)
                | Rule::Boxes(..)
                | Rule::Models(_)
                | Rule::Lemma(..)
                | Rule::Cut(..)
                | Rule::Enclosures(_)
                | Rule::Derivative
                | Rule::Crossing(..) => None,
            })
            .collect(),
    }
}
