//! Laws: conditions that hold for all real arguments. Each prover's library proves each under this name.
//!
//! No law says anything of a function outside its domain, so no proof depends on such a value. The provers differ on a
//! power of 0, so the statement of a proof that uses `PowerOfZero` says what is meant.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::goal::{Condition, Defined, Function, Nature, Operator, Term};

macro_rules! laws {
    ($($law:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Law {
            $($law,)*
            /// A derived function equals its definition, inside its domain.
            Unfold(Function),
        }

        impl Law {
            pub fn all() -> impl Iterator<Item = Law> {
                [$(Law::$law),*].into_iter().chain(Function::ALL.into_iter().filter_map(Law::unfolding))
            }

            /// Its name in the provers' libraries, such as `ExpAdd` or `TanUnfold`.
            pub fn name(self) -> String {
                match self {
                    $(Law::$law => stringify!($law).into(),)*
                    Law::Unfold(function) => format!("{function:?}Unfold"),
                }
            }
        }
    };
}

laws! {
    AbsCases MinCases MaxCases DivCases DivAsProduct
    SqrtSquare ExpZero ExpAdd ExpPositive ExpAbove ExpLog LogExp LogMul
    TurnZero TurnNeg TurnAdd Pythagoras HalfPi QuarterPi SixthPi
    AtanZero AtanOne AtanNeg AtanInverse AtanRange AsinEnds SinAsin
    PowerOfZero
    FloorBounds NatPowZero NatPowAdd NatPowMul NatPowSign NatPowAbove NatPowExp
}

impl Law {
    /// About the variables 0 to 2. A law with a domain is `outside or conclusion`.
    pub fn statement(self) -> Condition {
        use Condition as C;
        use Function::*;
        let (a, b, pi) = (&Term::var(0), &Term::var(1), &Term::pi());
        let either = |first: C, then: C, second: C, otherwise: C| first.and(then).or(second.and(otherwise));
        let (min, max) = (&Term::apply(Operator::Min, a, b), &Term::apply(Operator::Max, a, b));
        let turn = |angle: Term, cos: Term, sin: Term| {
            C::equal(Cos.of(&angle), cos).and(C::equal(Sin.of(&angle), sin))
        };
        let (beyond_one, quarter_turn) = (C::lt(a, -1).or(C::lt(1, a)), &(pi / 2));
        let (c, floor) = (&Term::var(2), &a.floor());
        let power = |base: &Term, exponent: &Term| Term::call(NatPow, vec![base.clone(), exponent.clone()]);
        let unnatural = |t: &Term| C::unequal(t, t.floor()).or(C::lt(t, 0));
        match self {
            Law::AbsCases => either(C::le(0, a), C::equal(a.abs(), a), C::le(a, 0), C::equal(a.abs(), -a)),
            Law::MinCases => either(C::le(a, b), C::equal(min, a), C::le(b, a), C::equal(min, b)),
            Law::MaxCases => either(C::le(a, b), C::equal(max, b), C::le(b, a), C::equal(max, a)),
            Law::DivCases => {
                either(C::equal(b, 0), C::equal(a / b, 0), C::unequal(b, 0), C::equal(a / b * b, a))
            }
            Law::DivAsProduct => C::equal(a / b, a * (1 / b)),

            Law::SqrtSquare => C::lt(a, 0).or(C::le(0, Sqrt.of(a)).and(C::equal(Sqrt.of(a).pow(2), a))),
            Law::ExpZero => C::equal(Exp.of(0), 1),
            Law::ExpAdd => C::equal(Exp.of(a + b), Exp.of(a) * Exp.of(b)),
            Law::ExpPositive => C::lt(0, Exp.of(a)),
            Law::ExpAbove => C::le(1 + a, Exp.of(a)),
            Law::ExpLog => C::le(a, 0).or(C::equal(Exp.of(Log.of(a)), a)),
            Law::LogExp => C::equal(Log.of(Exp.of(a)), a),
            Law::LogMul => C::le(a, 0).or(C::le(b, 0)).or(C::equal(Log.of(a * b), Log.of(a) + Log.of(b))),

            Law::TurnZero => turn(0.into(), 1.into(), 0.into()),
            Law::TurnNeg => turn(-a, Cos.of(a), -Sin.of(a)),
            Law::TurnAdd => turn(
                a + b,
                Cos.of(a) * Cos.of(b) - Sin.of(a) * Sin.of(b),
                Sin.of(a) * Cos.of(b) + Cos.of(a) * Sin.of(b),
            ),
            Law::Pythagoras => C::equal(Sin.of(a).pow(2) + Cos.of(a).pow(2), 1),
            Law::HalfPi => turn(pi / 2, 0.into(), 1.into()),
            Law::QuarterPi => turn(pi / 4, Sqrt.of(2) / 2, Sqrt.of(2) / 2),
            Law::SixthPi => turn(pi / 6, Sqrt.of(3) / 2, Term::from(1) / 2),

            Law::AtanZero => C::equal(Atan.of(0), 0),
            Law::AtanOne => C::equal(Atan.of(1), pi / 4),
            Law::AtanNeg => C::equal(Atan.of(-a), -Atan.of(a)),
            Law::AtanInverse => C::le(a, 0).or(C::equal(Atan.of(a), quarter_turn - Atan.of(1 / a))),
            Law::AtanRange => C::lt(-quarter_turn, Atan.of(a)).and(C::lt(Atan.of(a), quarter_turn)),
            Law::AsinEnds => C::equal(Asin.of(1), quarter_turn).and(C::equal(Asin.of(-1), -quarter_turn)),
            Law::SinAsin => {
                let range = C::le(-quarter_turn, Asin.of(a)).and(C::le(Asin.of(a), quarter_turn));
                beyond_one.or(range.and(C::equal(Sin.of(Asin.of(a)), a)))
            }
            Law::PowerOfZero => C::unequal(a, 0)
                .or(C::le(b, 0))
                .or(C::equal(Term::call(RealPow, vec![a.clone(), b.clone()]), 0)),

            Law::FloorBounds => C::le(floor, a).and(C::lt(a, floor + 1).and(C::whole(floor))),
            Law::NatPowZero => C::equal(power(a, &0.into()), 1).and(C::equal(power(a, &1.into()), a)),
            Law::NatPowAdd => {
                unnatural(b).or(unnatural(c).or(C::equal(power(a, &(b + c)), power(a, b) * power(a, c))))
            }
            Law::NatPowMul => {
                C::equal(power(&(a * c), b), power(a, b) * power(c, b)).and(C::equal(power(&1.into(), b), 1))
            }
            Law::NatPowSign => {
                C::lt(a, 0).or(C::le(0, power(a, b))).and(C::le(a, 0).or(C::lt(0, power(a, b))))
            }
            // The first two terms, and the first three, of the binomial expansion of (1 + (a − 1))ᵇ.
            Law::NatPowAbove => {
                let second = C::le(2 + 2 * b * (a - 1) + b * (b - 1) * (a - 1).pow(2), 2 * power(a, b));
                unnatural(b)
                    .or(C::lt(a, 0).or(C::le(1 + b * (a - 1), power(a, b)).and(C::lt(a, 1).or(second))))
            }
            Law::NatPowExp => unnatural(b).or(C::le(a, 0).or(C::equal(power(a, b), Exp.of(b * Log.of(a))))),

            Law::Unfold(function) => {
                let (row, arguments) = (function.row(), [a.clone(), b.clone()]);
                let Nature::Derived(define) = row.nature else { unreachable!("{function:?} is derived") };
                let equation =
                    C::equal(Term::call(function, arguments[..row.arity].to_vec()), define(&arguments));
                match row.domain {
                    Defined::Everywhere => equation,
                    Defined::NonNegative => C::lt(a, 0).or(equation),
                    Defined::Positive => C::le(a, 0).or(equation),
                    // The definition of the arcsine divides by zero at the ends.
                    Defined::WithinOne if function == Asin => C::le(a, -1).or(C::le(1, a)).or(equation),
                    Defined::WithinOne => beyond_one.or(equation),
                    Defined::OffPoles => C::equal(Cos.of(a), 0).or(equation),
                }
            }
        }
    }

    /// The law that writes a derived function in terms of others.
    pub fn unfolding(function: Function) -> Option<Law> {
        matches!(function.row().nature, Nature::Derived(_)).then_some(Law::Unfold(function))
    }

    /// Its name in a certificate, such as `exp_add`.
    fn word(self) -> String {
        let spell = |c: char| if c.is_uppercase() { format!("_{}", c.to_lowercase()) } else { c.into() };
        self.name().chars().map(spell).collect::<String>().split_off(1)
    }

    pub fn has_integers(self) -> bool {
        self.statement().terms().any(Term::has_integers)
    }

    pub fn has_function(self) -> bool {
        self.statement().terms().any(Term::has_function)
    }
}

impl Serialize for Law {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.word())
    }
}

impl<'de> Deserialize<'de> for Law {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Law, D::Error> {
        let word = String::deserialize(deserializer)?;
        Law::all()
            .find(|law| law.word() == word)
            .ok_or_else(|| D::Error::custom(format!("unknown law `{word}`")))
    }
}
