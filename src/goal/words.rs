//! The names that mean something by themselves, which the reader and the printer must agree on.

use super::Function;

/// Functions of other systems that goals lack.
const FOREIGN: &[&str] = &[
    "acosh", "asinh", "atan2", "atanh", "cbrt", "cot", "csc", "erf", "rabs", "rmax", "rmin", "rpower",
    "rsqr", "round", "sec", "sgn", "sign",
];

/// What a name means unless a `let`, a parameter or a quantifier hides it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Predefined {
    Function(Function),
    /// `log(x)/log(base)`
    LogToBase(u32),
    /// `exp(x) - 1`
    Expm1,
    /// `log(1 + x)`
    Log1p,
    /// `2^x`
    Exp2,
    /// `a^b`
    Pow,
    /// `a*b + c`
    Fma,
}

impl Predefined {
    pub fn arity(self) -> usize {
        match self {
            Predefined::Pow | Predefined::Function(Function::Mod) => 2,
            Predefined::Fma => 3,
            _ => 1,
        }
    }

    /// The name may be in any letter case.
    pub fn named(name: &str) -> Option<Predefined> {
        Some(match name.to_ascii_lowercase().as_str() {
            "π" => Predefined::Function(Function::Pi),
            "ln" => Predefined::Function(Function::Log),
            "arctan" => Predefined::Function(Function::Atan),
            "arcsin" => Predefined::Function(Function::Asin),
            "arccos" => Predefined::Function(Function::Acos),
            "log2" => Predefined::LogToBase(2),
            "log10" => Predefined::LogToBase(10),
            "expm1" => Predefined::Expm1,
            "log1p" => Predefined::Log1p,
            "exp2" => Predefined::Exp2,
            "pow" => Predefined::Pow,
            "fma" => Predefined::Fma,
            lower => Predefined::Function(Function::named(lower)?),
        })
    }
}

pub fn is_foreign(name: &str) -> bool {
    FOREIGN.iter().any(|word| word.eq_ignore_ascii_case(name))
}

/// Whether the name is a variable only where a quantifier binds it. A goal's only variable has more freedom.
pub fn needs_quantifier(name: &str, among_several: bool) -> bool {
    match Predefined::named(name) {
        Some(Predefined::Function(Function::Pi)) => true,
        // Saved goals have variables of this name.
        Some(Predefined::Fma) => false,
        Some(_) => among_several,
        None => among_several && is_foreign(name),
    }
}
