//! Printing a goal and reading it back gives the same goal, and the printed text has its value.

use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};
use proptest::test_runner::{Config, RngSeed};

use crate::goal::{Bound, Domain, Expr, Formula, Function, Goal, Op, Quantifier, Relation};
use crate::reduce::fraction::{Fraction, value};
use crate::syntax::tree::Budget;
use crate::syntax::{measure, parse, parse_expr};

fn chain(first: Expr, rest: Vec<(Op, Expr)>) -> Expr {
    match &first {
        Expr::Chain(head, links) if links[0].0.is_additive() == rest[0].0.is_additive() => {
            Expr::Chain(head.clone(), [links.clone(), rest].concat())
        }
        _ => Expr::Chain(first.into(), rest),
    }
}

fn number() -> impl Strategy<Value = Expr> {
    (0..12u32).prop_map(|n| Expr::Int(n.into()))
}

fn expr(leaf: impl Strategy<Value = Expr> + 'static) -> impl Strategy<Value = Expr> {
    leaf.prop_recursive(4, 24, 3, |inner| {
        let links = |ops: &'static [Op]| prop::collection::vec((select(ops), inner.clone()), 1..3);
        prop_oneof![
            2 => inner.clone().prop_map(|a| Expr::Neg(a.into())),
            3 => (inner.clone(), links(&[Op::Add, Op::Sub])).prop_map(|(a, rest)| chain(a, rest)),
            3 => (inner.clone(), links(&[Op::Mul, Op::Div])).prop_map(|(a, rest)| chain(a, rest)),
            2 => (inner.clone(), 0..4u32).prop_map(|(a, n)| Expr::Pow(a.into(), n)),
            1 => inner.clone().prop_map(|a| Expr::Abs(a.into())),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| Expr::Min(a.into(), b.into())),
            1 => (inner.clone(), inner).prop_map(|(a, b)| Expr::Max(a.into(), b.into())),
        ]
    })
}

/// Up to `count` variables, in calls too. Arguments vary, so that no constant is past a limit.
fn side(count: usize) -> impl Strategy<Value = Expr> {
    let variable = move || (0..count).prop_map(Expr::Var);
    let varying =
        move || (variable(), expr(number())).prop_map(|(x, c)| Expr::Chain(x.into(), vec![(Op::Add, c)]));
    let call = (select(&Function::ALL[..]), prop_oneof![variable(), varying()], varying())
        .prop_map(|(function, a, b)| Expr::Call(function, [a, b][..function.row().arity].to_vec()));
    prop_oneof![variable(), expr(prop_oneof![3 => variable(), 3 => number(), 1 => call])]
}

fn formula(count: usize) -> impl Strategy<Value = Formula> {
    use Relation::*;
    let side = || side(count);
    let comparison = (side(), select(&[Lt, Le, Gt, Ge, Eq, Ne][..]), side());
    comparison.prop_map(|(a, relation, b)| Formula::Compare(a, relation, b)).prop_recursive(
        3,
        8,
        3,
        |inner| {
            prop_oneof![
                inner.clone().prop_map(|a| Formula::Not(a.into())),
                prop::collection::vec(inner.clone(), 2..4).prop_map(Formula::And),
                prop::collection::vec(inner.clone(), 2..4).prop_map(Formula::Or),
                (inner.clone(), inner.clone()).prop_map(|(a, b)| Formula::Implies(a.into(), b.into())),
                (inner.clone(), inner).prop_map(|(a, b)| Formula::Iff(a.into(), b.into())),
            ]
        },
    )
}

fn domain() -> impl Strategy<Value = Domain> {
    let bound = || (expr(number()), any::<bool>()).prop_map(|(value, strict)| Bound { value, strict });
    (prop::option::of(bound()), prop::option::of(bound())).prop_map(|(lower, upper)| {
        let at = |bound: &Bound| value(&bound.value, &Fraction::variable()).unwrap();
        match (&lower, &upper) {
            (Some(a), Some(b)) if at(a) > at(b) => Domain { lower: upper, upper: lower },
            _ => Domain { lower, upper },
        }
    })
}

pub fn goal_with(names: &'static [&'static str]) -> impl Strategy<Value = Goal> {
    let variables = subsequence(names, 1..=3).prop_shuffle();
    let parts = variables.prop_flat_map(|variables| {
        let count = variables.len();
        let bounded = subsequence(Vec::from_iter(0..count), 0..=count).prop_shuffle();
        (Just(variables), bounded, prop::collection::vec(domain(), count), formula(count))
    });
    let quantifier = select(&[Quantifier::Forall, Quantifier::Exists][..]);
    (select(names), quantifier, parts).prop_map(
        |(name, quantifier, (variables, bounded, domains, formula))| Goal {
            name: name.into(),
            variables: variables.into_iter().map(String::from).collect(),
            sorts: Default::default(),
            written: Default::default(),
            quantifier,
            domains: bounded.into_iter().zip(domains).filter(|(_, domain)| *domain != Domain::LINE).collect(),
            formula,
            powers: Default::default(),
        },
    )
}

fn goal() -> impl Strategy<Value = Goal> {
    goal_with(&["x", "θ", "e", "b", "let", "R", "Pi", "ln", "floor"])
}

/// Puts random words and bytes in place of some bytes of a file that uses most of the language.
fn damaged_file() -> impl Strategy<Value = Vec<u8>> {
    const FILES: [&str; 4] = [
        include_str!("../../../fuzz/seeds/goals/theorems.goals"),
        include_str!("../../../fuzz/seeds/goals/functions.goals"),
        include_str!("../../../fuzz/seeds/goals/plain.goals"),
        include_str!("../../../fuzz/seeds/goals/pasted.goals"),
    ];
    const WORDS: &str =
        "( ) | , ; : . - ^ / * 0 7 e b x θ ² ⁻ < = ] [ # \n \t ∀ ∈ ∞ π ¬ → let on in min 0x 1,5 y √ sin { }";
    let word = select(WORDS.split(' ').collect::<Vec<_>>()).prop_map(|word| word.as_bytes().to_vec());
    let patch = prop_oneof![6 => word, 1 => prop::collection::vec(any::<u8>(), 0..2)];
    let edits = prop::collection::vec((any::<Index>(), 0..3usize, patch), 1..4);
    (select(&FILES[..]), edits).prop_map(|(file, edits)| {
        let mut bytes = file.as_bytes().to_vec();
        for (place, length, patch) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + length), patch);
        }
        bytes
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_printed_goal_is_read_back(goal in goal()) {
        prop_assert_eq!(parse(&goal.to_string()).unwrap(), [goal]);
    }

    #[test]
    fn a_damaged_file_is_refused_or_read_back(bytes in damaged_file()) {
        crate::api::invariants::goal_file(&bytes);
    }

    #[test]
    fn other_spellings_are_the_same_goal(goal in goal()) {
        let spellings = [
            (" <-> ", "↔"), (" -> ", "==>"), (" and ", "/\\"), (" or ", " || "), ("not ", "¬"), (" <= ", "≤"),
            (" != ", "<>"), (" = ", "=="), ("*", "×"), ("^2", "²"), ("^", "**"), (" - ", "\n −"), ("inf", "∞"),
        ];
        let text = spellings.iter().fold(goal.to_string(), |text, (ours, theirs)| text.replace(ours, theirs));
        prop_assert_eq!(parse(&text).unwrap(), [goal]);
    }

    #[test]
    fn the_reader_and_the_checker_agree_on_constants(constant in expr(number())) {
        let (read, _) = parse_expr(&constant.display(&[""]).to_string()).unwrap();
        let measured = measure::constant(&read, &mut Budget::default(), &(0..0)).unwrap();
        prop_assert_eq!(measured, value(&constant, &Fraction::variable()).ok());
    }
}
