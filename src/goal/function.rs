//! The table of functions. A new function is a row here, and its law in each prover's library.

use rug::Float;
use rug::float::Constant as Known;
use rug::ops::Pow;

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
    Floor,
    Ceil,
    Mod,
    /// `a^b` for an exponent that is a natural term. Any base has such powers.
    NatPow,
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
    Primitive(Primitive),
    /// What it equals inside its domain, in terms of others. A law says so.
    Derived(fn(&[Term]) -> Term),
    /// It means the same in every ordered field, and its laws are about integers.
    Discrete,
    /// Only statements have it. The rules see what it stands for.
    Notation(fn(&[Term]) -> Term),
}

/// The functions that no others define. Models and the derivative rule take only these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Atan,
}

impl Primitive {
    /// The derivative at u, inside the domain.
    pub fn derivative(self, u: &Term) -> Term {
        match self {
            Primitive::Sqrt => 1 / (2 * Function::Sqrt.of(u)),
            Primitive::Exp => Function::Exp.of(u),
            Primitive::Log => 1 / u,
            Primitive::Sin => Function::Cos.of(u),
            Primitive::Cos => -Function::Sin.of(u),
            Primitive::Atan => 1 / (1 + u.pow(2)),
        }
    }
}

/// How a function behaves far from the origin. That tells an evaluator how it carries errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Growth {
    /// It is its own derivative.
    Exponential,
    /// Its derivative is about as large as its value, or as 1.
    Hyperbolic,
    Periodic,
    Bounded,
    Logarithmic,
    Power,
}

impl Function {
    /// Those that round, and the natural power. Statements spell these by the sorts of their arguments.
    pub const OF_INTEGERS: [Function; 4] = [Function::Floor, Function::Ceil, Function::Mod, Function::NatPow];

    /// The functions of analysis.
    pub const ALL: [Function; 14] = {
        use Function::*;
        [Pi, Sqrt, Exp, Log, Sin, Cos, Tan, Atan, Asin, Acos, Sinh, Cosh, Tanh, RealPow]
    };

    pub fn row(self) -> Row {
        use Defined::*;
        use Function::*;
        use Nature::{Constant, Derived, Discrete, Notation};
        let row =
            |name, arity, domain, nature, coq, lean, hol| Row { name, arity, domain, nature, coq, lean, hol };
        match self {
            Pi => row("pi", 0, Everywhere, Constant, "PI", "pi", Some("pi")),
            Sqrt => {
                row("sqrt", 1, NonNegative, Nature::Primitive(Primitive::Sqrt), "sqrt", "sqrt", Some("sqrt"))
            }
            Exp => row("exp", 1, Everywhere, Nature::Primitive(Primitive::Exp), "exp", "exp", Some("exp")),
            Log => row("log", 1, Positive, Nature::Primitive(Primitive::Log), "ln", "log", Some("ln")),
            Sin => row("sin", 1, Everywhere, Nature::Primitive(Primitive::Sin), "sin", "sin", Some("sin")),
            Cos => row("cos", 1, Everywhere, Nature::Primitive(Primitive::Cos), "cos", "cos", Some("cos")),
            Tan => {
                row("tan", 1, OffPoles, Derived(|u| Sin.of(&u[0]) / Cos.of(&u[0])), "tan", "tan", Some("tan"))
            }
            Atan => {
                row("atan", 1, Everywhere, Nature::Primitive(Primitive::Atan), "atan", "arctan", Some("atn"))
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
            Floor => row("floor", 1, Everywhere, Discrete, "Int_part", "floor", Some("floor")),
            Ceil => row("ceil", 1, Everywhere, Notation(|u| -Floor.of(-&u[0])), "", "", None),
            Mod => {
                row("mod", 2, Everywhere, Notation(|u| &u[0] - &u[1] * Floor.of(&u[0] / &u[1])), "", "", None)
            }
            NatPow => row("natPow", 2, Everywhere, Discrete, "", "", None),
        }
    }

    /// By its name in its row.
    pub fn named(name: &str) -> Option<Function> {
        Function::ALL.into_iter().chain(Function::OF_INTEGERS).find(|function| function.row().name == name)
    }

    pub fn is_of_integers(self) -> bool {
        Function::OF_INTEGERS.contains(&self)
    }

    pub fn growth(self) -> Growth {
        use Function::*;
        match self {
            Exp => Growth::Exponential,
            Sinh | Cosh => Growth::Hyperbolic,
            Sin | Cos | Tan => Growth::Periodic,
            Pi | Atan | Asin | Acos | Tanh => Growth::Bounded,
            Log => Growth::Logarithmic,
            Sqrt | RealPow | Floor | Ceil | Mod | NatPow => Growth::Power,
        }
    }

    /// The module of Coq's standard library that defines it.
    pub fn coq_module(self) -> &'static str {
        use Function::*;
        match self {
            Sqrt => "R_sqrt",
            Exp | Sin | Cos | Sinh | Cosh | Tanh => "Rtrigo_def",
            Pi | Tan => "Rtrigo1",
            Log | RealPow => "Rpower",
            Atan | Asin | Acos => "Ratan",
            Floor | Ceil | Mod | NatPow => "R_Ifp",
        }
    }

    /// The value by MPFR, in the precision of the first argument if there is one. `None` outside the domain.
    pub fn value(self, arguments: impl IntoIterator<Item = Float>, precision: u32) -> Option<Float> {
        let mut arguments = arguments.into_iter();
        let x = arguments.next().unwrap_or_else(|| Float::new(precision));
        let value = match self {
            Function::Log if x <= 0 => return None,
            Function::Pi => Float::with_val(precision, Known::Pi),
            Function::Sqrt => x.sqrt(),
            Function::Exp => x.exp(),
            Function::Log => x.ln(),
            Function::Sin => x.sin(),
            Function::Cos => x.cos(),
            Function::Tan => x.tan(),
            Function::Atan => x.atan(),
            Function::Asin => x.asin(),
            Function::Acos => x.acos(),
            Function::Sinh => x.sinh(),
            Function::Cosh => x.cosh(),
            Function::Tanh => x.tanh(),
            Function::RealPow => arguments.next().filter(|b| x > 0 || x == 0 && *b > 0).map(|b| x.pow(b))?,
            Function::Floor => x.floor(),
            Function::Ceil => x.ceil(),
            Function::Mod => {
                arguments.next().map(|b| if b == 0 { x } else { x.clone() - (x / &b).floor() * b })?
            }
            Function::NatPow => x.pow(arguments.next().filter(|b| *b >= 0)?.floor()),
        };
        Some(value).filter(|value| !value.is_nan())
    }

    /// The call of a function of one argument.
    pub fn of(self, argument: impl Into<Term>) -> Term {
        Term::call(self, vec![argument.into()])
    }
}

fn arcsine(u: &Term) -> Term {
    Function::Atan.of(u / Function::Sqrt.of(1 - u.pow(2)))
}
