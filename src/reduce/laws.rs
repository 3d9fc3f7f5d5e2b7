//! Laws: conditions that hold for all real arguments. Each prover's library proves each under this name.
//!
//! No law says anything of a function outside its domain, so no proof depends on such a value.

use serde::{Deserialize, Serialize};

use crate::goal::{Condition, Function, Nature, Operator, Term};

macro_rules! laws {
    ($($law:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub enum Law { $($law),* }

        #[cfg(test)]
        impl Law {
            pub const ALL: &[Law] = &[$(Law::$law),*];
        }
    };
}

laws! {
    AbsCases MinCases MaxCases DivCases DivAsProduct
    SqrtSquare ExpZero ExpAdd ExpPositive ExpAbove ExpLog LogExp LogMul
    TurnZero TurnNeg TurnAdd Pythagoras HalfPi QuarterPi SixthPi
    AtanZero AtanOne AtanNeg AtanInverse AtanRange AsinEnds SinAsin
    TanUnfold AsinUnfold AcosUnfold SinhUnfold CoshUnfold TanhUnfold RealPowUnfold
}

impl Law {
    /// About the variables 0 and 1. A law with a domain is `outside or conclusion`.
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
        let unfold = |function: Function| {
            let arguments = [a.clone(), b.clone()][..function.row().arity].to_vec();
            let Nature::Derived(define) = function.row().nature else {
                unreachable!("{function:?} is derived")
            };
            C::equal(Term::call(function, arguments.clone()), define(&arguments))
        };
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

            Law::TanUnfold => C::equal(Cos.of(a), 0).or(unfold(Tan)),
            Law::AsinUnfold => C::le(a, -1).or(C::le(1, a)).or(unfold(Asin)),
            Law::AcosUnfold => beyond_one.or(unfold(Acos)),
            Law::SinhUnfold => unfold(Sinh),
            Law::CoshUnfold => unfold(Cosh),
            Law::TanhUnfold => unfold(Tanh),
            Law::RealPowUnfold => C::le(a, 0).or(unfold(RealPow)),
        }
    }

    /// The law that writes a derived function in terms of others.
    pub fn unfolding(function: Function) -> Option<Law> {
        use Function::*;
        match function {
            Pi | Sqrt | Exp | Log | Sin | Cos | Atan => None,
            Tan => Some(Law::TanUnfold),
            Asin => Some(Law::AsinUnfold),
            Acos => Some(Law::AcosUnfold),
            Sinh => Some(Law::SinhUnfold),
            Cosh => Some(Law::CoshUnfold),
            Tanh => Some(Law::TanhUnfold),
            RealPow => Some(Law::RealPowUnfold),
        }
    }

    pub fn has_function(self) -> bool {
        self.statement().terms().any(Term::has_function)
    }
}
