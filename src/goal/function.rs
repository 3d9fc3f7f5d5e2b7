//! The table of functions. A new function is a row here, and its law in each prover's library.

use super::Term;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Function {
    Pi,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Atan,
    Asin,
    Acos,
    Sinh,
    Cosh,
    Tanh,
    /// `a^b` for an exponent that is not a constant integer.
    RealPow,
}

pub struct Row {
    /// In the goal language. With a capital, it is the function's name in each prover's library.
    pub name: &'static str,
    pub arity: usize,
    pub domain: Defined,
    pub nature: Nature,
    pub coq: &'static str,
    /// In Mathlib's namespace `Real`.
    pub lean: &'static str,
    /// `None` if HOL Light lacks it: statements then have its definition written out.
    pub hol: Option<&'static str>,
}

/// The first arguments at which all provers give a function the same value. No law speaks of the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defined {
    Everywhere,
    NonNegative,
    Positive,
    /// From −1 to 1.
    WithinOne,
    /// Where the cosine is not zero.
    OffPoles,
}

#[derive(Clone, Copy)]
pub enum Nature {
    Constant,
    /// Its derivative, inside its domain. Models and the derivative rule take only these functions.
    Primitive(fn(&Term) -> Term),
    /// What it equals inside its domain, in terms of others. A law says so.
    Derived(fn(&[Term]) -> Term),
}

impl Function {
    pub const ALL: [Function; 14] = {
        use Function::*;
        [Pi, Sqrt, Exp, Log, Sin, Cos, Tan, Atan, Asin, Acos, Sinh, Cosh, Tanh, RealPow]
    };

    pub fn row(self) -> Row {
        use Defined::*;
        use Function::*;
        use Nature::*;
        let row =
            |name, arity, domain, nature, coq, lean, hol| Row { name, arity, domain, nature, coq, lean, hol };
        match self {
            Pi => row("pi", 0, Everywhere, Constant, "PI", "pi", Some("pi")),
            Sqrt => {
                row("sqrt", 1, NonNegative, Primitive(|u| 1 / (2 * Sqrt.of(u))), "sqrt", "sqrt", Some("sqrt"))
            }
            Exp => row("exp", 1, Everywhere, Primitive(|u| Exp.of(u)), "exp", "exp", Some("exp")),
            Log => row("log", 1, Positive, Primitive(|u| 1 / u), "ln", "log", Some("ln")),
            Sin => row("sin", 1, Everywhere, Primitive(|u| Cos.of(u)), "sin", "sin", Some("sin")),
            Cos => row("cos", 1, Everywhere, Primitive(|u| -Sin.of(u)), "cos", "cos", Some("cos")),
            Tan => {
                row("tan", 1, OffPoles, Derived(|u| Sin.of(&u[0]) / Cos.of(&u[0])), "tan", "tan", Some("tan"))
            }
            Atan => {
                row("atan", 1, Everywhere, Primitive(|u| 1 / (1 + u.pow(2))), "atan", "arctan", Some("atn"))
            }
            Asin => row("asin", 1, WithinOne, Derived(|u| arcsine(&u[0])), "asin", "arcsin", Some("asn")),
            Acos => row(
                "acos",
                1,
                WithinOne,
                Derived(|u| Term::pi() / 2 - Asin.of(&u[0])),
                "acos",
                "arccos",
                Some("acs"),
            ),
            Sinh => row(
                "sinh",
                1,
                Everywhere,
                Derived(|u| (Exp.of(&u[0]) - Exp.of(-&u[0])) / 2),
                "sinh",
                "sinh",
                None,
            ),
            Cosh => row(
                "cosh",
                1,
                Everywhere,
                Derived(|u| (Exp.of(&u[0]) + Exp.of(-&u[0])) / 2),
                "cosh",
                "cosh",
                None,
            ),
            Tanh => {
                row("tanh", 1, Everywhere, Derived(|u| Sinh.of(&u[0]) / Cosh.of(&u[0])), "tanh", "tanh", None)
            }
            RealPow => row(
                "realPow",
                2,
                Positive,
                Derived(|u| Exp.of(&u[1] * Log.of(&u[0]))),
                "Rpower",
                "rpow",
                None,
            ),
        }
    }

    /// The call of a function of one argument.
    pub fn of(self, argument: impl Into<Term>) -> Term {
        Term::call(self, vec![argument.into()])
    }
}

fn arcsine(u: &Term) -> Term {
    Function::Atan.of(u / Function::Sqrt.of(1 - u.pow(2)))
}
