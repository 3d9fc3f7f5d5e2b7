//! The types and functions of each prover's library that are read.

use super::Dialect::{self, Coq, Lean};
use crate::goal::{Function, Relation};

/// A type of numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Natural,
    Integer,
    Rational,
    NonNegative,
    Real,
}

impl Sort {
    /// The sort of a type. For Coq's subtypes, also how 0 compares with their members.
    pub fn named(name: &str, dialect: Dialect) -> Option<(Sort, Option<Relation>)> {
        Some(match (name, dialect) {
            ("ℝ", _) | ("Real", Lean) | ("R" | "Rdefinitions.R", Coq) => (Sort::Real, None),
            ("posreal", Coq) => (Sort::Real, Some(Relation::Lt)),
            ("nonnegreal", Coq) => (Sort::Real, Some(Relation::Le)),
            ("ℝ≥0" | "NNReal", Lean) => (Sort::NonNegative, Some(Relation::Le)),
            ("ℚ" | "Rat", Lean) | ("Q", Coq) => (Sort::Rational, None),
            ("ℤ" | "Int", Lean) | ("Z", Coq) => (Sort::Integer, None),
            ("ℕ" | "Nat", Lean) | ("nat" | "N", Coq) => (Sort::Natural, None),
            _ => return None,
        })
    }

    /// The sort of the numerals in one of Coq's scopes, by its key.
    pub fn of_scope(key: &str) -> Option<Sort> {
        Sort::named(key, Coq).filter(|(_, sign)| sign.is_none()).map(|(sort, _)| sort)
    }

    /// Whether it is the other, or has a cast to it.
    pub fn is_within(self, other: Sort) -> bool {
        use Sort::*;
        self == other || self == Natural || other == Real || (self, other) == (Integer, Rational)
    }

    pub fn name(self, dialect: Dialect) -> &'static str {
        let [coq, lean] = match self {
            Sort::Natural => ["nat", "ℕ"],
            Sort::Integer => ["Z", "ℤ"],
            Sort::Rational => ["Q", "ℚ"],
            Sort::NonNegative => ["nonnegreal", "ℝ≥0"],
            Sort::Real => ["R", "ℝ"],
        };
        if dialect == Coq { coq } else { lean }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Function(Function),
    /// Its first argument is the base.
    Logarithm,
    Abs,
    Min,
    Max,
    Square,
    Inverse,
    /// Coq's injection of this sort into the reals.
    Cast(Sort),
    IntegerPower,
    /// Coq's `Z.of_nat`.
    OfNatural,
    /// Coq's `Int_part`.
    Floor,
}

impl Callee {
    pub fn named(name: &str, dialect: Dialect) -> Option<Callee> {
        let modules: &[&str] = match dialect {
            Coq => &["R_sqrt", "Rtrigo_def", "Rtrigo1", "Rpower", "Ratan"],
            Lean => &["Real"],
        };
        let name = name
            .split_once('.')
            .filter(|(module, _)| modules.contains(module))
            .map_or(name, |(_, name)| name);
        Some(match (dialect, name) {
            (Coq, "Rabs") | (Lean, "abs") => Callee::Abs,
            (Coq, "Rmin") | (Lean, "min") => Callee::Min,
            (Coq, "Rmax") | (Lean, "max") => Callee::Max,
            (Coq, "Rlog") | (Lean, "logb") => Callee::Logarithm,
            (Coq, "Rsqr") => Callee::Square,
            (Coq, "Rinv") => Callee::Inverse,
            (Coq, "powerRZ") => Callee::IntegerPower,
            (Coq, "INR") => Callee::Cast(Sort::Natural),
            (Coq, "IZR") => Callee::Cast(Sort::Integer),
            (Coq, "Z.of_nat") => Callee::OfNatural,
            (Coq, "Int_part") => Callee::Floor,
            (Coq, "Q2R") => Callee::Cast(Sort::Rational),
            (Coq, "pos" | "nonneg") => Callee::Cast(Sort::Real),
            (Lean, "π") => Callee::Function(Function::Pi),
            (Lean, "rexp") => Callee::Function(Function::Exp),
            (Coq, _) => Callee::Function(Function::ALL.into_iter().find(|f| f.row().coq == name)?),
            (Lean, _) => Callee::Function(Function::ALL.into_iter().find(|f| f.row().lean == name)?),
        })
    }

    pub fn arity(self) -> usize {
        match self {
            Callee::Function(function) => function.row().arity,
            Callee::Logarithm | Callee::Min | Callee::Max | Callee::IntegerPower => 2,
            Callee::Abs
            | Callee::Square
            | Callee::Inverse
            | Callee::Cast(_)
            | Callee::OfNatural
            | Callee::Floor => 1,
        }
    }

    /// The sort of its value, unless it is generic.
    pub fn sort(self) -> Sort {
        if matches!(self, Callee::OfNatural | Callee::Floor) { Sort::Integer } else { Sort::Real }
    }

    /// Whether it computes in the type of its arguments.
    pub fn is_generic(self, dialect: Dialect) -> bool {
        dialect == Lean && matches!(self, Callee::Abs | Callee::Min | Callee::Max)
    }
}

/// Whether one of Lean's namespaces may have a function of this name for numbers that are not real.
pub fn rivals(namespace: &str, function: &str) -> bool {
    match namespace {
        "Nat" | "Int" | "Rat" | "NNReal" | "NNRat" => {
            ["sqrt", "log", "min", "max", "abs", "rpow"].contains(&function)
        }
        "Complex" | "ENNReal" | "EReal" | "Float" | "Float32" => function != "π",
        _ => false,
    }
}

/// What importing one of Coq's libraries does to numerals.
pub enum Import {
    Nothing,
    Opens(Sort),
    Unknown,
}

impl Import {
    pub fn of(library: &str) -> Import {
        const QUIET: &[&str] = &[
            "Reals",
            "Rbase",
            "Rdefinitions",
            "Raxioms",
            "RIneq",
            "Rbasic_fun",
            "Rfunctions",
            "R_sqr",
            "R_sqrt",
            "Rtrigo",
            "Rtrigo_def",
            "Rtrigo1",
            "Rpower",
            "Ratan",
            "Ranalysis",
            "Lra",
            "Lia",
            "Psatz",
            "Nsatz",
            "Ring",
            "Field",
            "Arith",
            "NArith",
            "ZArith",
            "Bool",
            "List",
            "Classical",
            "Utf8",
            "Setoid",
        ];
        let (first, last) = (library.split('.').next(), library.rsplit('.').next().unwrap_or(library));
        let is_standard = matches!(first, Some("Coq" | "Stdlib")) || first == Some(last);
        match last {
            _ if first == Some("Posicert") => Import::Nothing,
            "QArith" | "QArith_base" | "Qreals" if is_standard => Import::Opens(Sort::Rational),
            _ if is_standard && QUIET.contains(&last) => Import::Nothing,
            _ => Import::Unknown,
        }
    }
}
