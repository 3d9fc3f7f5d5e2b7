//! Prints goals in the goal language. Reading the text back gives the same tree.

use std::fmt::{self, Display, Formatter};

use super::words::needs_quantifier;
use super::{Domain, Expr, Formula, Function, Goal, Op, Quantifier, Relation, Sort};
use crate::work::recurse;

/// For a text with no variable, or one in which they are called `x0`, `x1` and so on.
const UNNAMED: &[&str] = &[];

impl Goal {
    /// The goal without its name.
    pub(crate) fn statement(&self) -> impl Display {
        Printer(|f: &mut Formatter| {
            let (names, formula) = (self.variables.join(" "), self.formula.display(&self.variables));
            let is_short = self.variables.len() == 1 && self.sorts.are_real();
            let domains = Printer(|f: &mut Formatter| {
                let sorts = (0..self.variables.len()).filter_map(|index| match self.sorts.get(index) {
                    Sort::Natural => Some((index, "N".to_owned())),
                    Sort::Integer => Some((index, "Z".to_owned())),
                    Sort::Real => None,
                });
                let intervals = self.domains.iter().map(|(index, domain)| (*index, domain.to_string()));
                sorts.chain(intervals).enumerate().try_for_each(|(position, (index, domain))| {
                    f.write_str(if position == 0 { " on " } else { ", " })?;
                    if is_short {
                        f.write_str(&domain)
                    } else {
                        write!(f, "{} in {domain}", self.variables[index])
                    }
                })
            });
            let word = match self.quantifier {
                Quantifier::Forall if self.variables_are_implied() => return write!(f, "{formula}{domains}"),
                Quantifier::Forall => "forall",
                Quantifier::Exists => "exists",
            };
            match is_short {
                true => write!(f, "{word} {names}{domains}: {formula}"),
                false => write!(f, "{word} {names}: {formula}{domains}"),
            }
        })
    }

    /// Whether the formula uses all variables, first in their order, by names that need no quantifier.
    fn variables_are_implied(&self) -> bool {
        let mut met = 0;
        for part in self.expressions().flat_map(Expr::parts) {
            match part {
                Expr::Var(index) if *index > met => return false,
                Expr::Var(index) => met = met.max(index + 1),
                // The reader takes a bare `e^x` for a mistake.
                Expr::Call(Function::RealPow | Function::NatPow, arguments) if matches!(arguments[0], Expr::Var(base) if self.variables[base] == "e") =>
                {
                    return false;
                }
                _ => {}
            }
        }
        met == self.variables.len() && !self.variables.iter().any(|name| needs_quantifier(name, met > 1))
    }
}

/// `name: formula on domain`, on one line.
impl Display for Goal {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.statement())
    }
}

impl Display for Domain {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.lower {
            None if self.upper.is_none() => return f.write_str("R"),
            None => f.write_str("(-inf, ")?,
            Some(end) => write!(f, "{}{}, ", if end.strict { '(' } else { '[' }, end.value.display(UNNAMED))?,
        }
        match &self.upper {
            None => f.write_str("inf)"),
            Some(end) => write!(f, "{}{}", end.value.display(UNNAMED), if end.strict { ')' } else { ']' }),
        }
    }
}

impl Display for Relation {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match self {
            Relation::Lt => "<",
            Relation::Le => "<=",
            Relation::Gt => ">",
            Relation::Ge => ">=",
            Relation::Eq => "=",
            Relation::Ne => "!=",
        })
    }
}

/// How tightly a form binds, from loose to tight.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Iff,
    Implies,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Signed,
    Power,
    Atom,
}

impl Formula {
    pub fn display(&self, names: &[impl AsRef<str>]) -> impl Display {
        Printer(move |f: &mut Formatter| self.write(f, names, Level::Iff))
    }

    fn write(&self, f: &mut Formatter, names: &[impl AsRef<str>], at_least: Level) -> fmt::Result {
        let is_chain = matches!(self, Formula::And(parts) if is_chain(parts));
        let level = match self {
            Formula::Compare(..) => Level::Comparison,
            Formula::And(_) if is_chain => Level::Comparison,
            Formula::Not(_) => Level::Not,
            Formula::And(_) => Level::And,
            Formula::Or(_) => Level::Or,
            Formula::Implies(..) => Level::Implies,
            Formula::Iff(..) => Level::Iff,
        };
        let join = |f: &mut Formatter, parts: &[Formula], word: &str, level: Level| {
            parts.iter().enumerate().try_for_each(|(i, part)| {
                f.write_str(if i == 0 { "" } else { word })?;
                part.write(f, names, level)
            })
        };
        bracket_if(level < at_least, f, |f| match self {
            Formula::Compare(a, relation, b) => {
                write!(f, "{} {relation} {}", a.display(names), b.display(names))
            }
            Formula::And(parts) if is_chain => {
                parts[0].write(f, names, Level::Comparison)?;
                let mut links = parts[1..].iter().filter_map(comparison);
                links.try_for_each(|(_, relation, b)| write!(f, " {relation} {}", b.display(names)))
            }
            Formula::And(parts) => join(f, parts, " and ", Level::Not),
            Formula::Or(parts) => join(f, parts, " or ", Level::And),
            Formula::Not(inner) => {
                f.write_str("not ")?;
                // `not (a < b)` needs no brackets, but is easier to read with them.
                inner.write(f, names, Level::Atom)
            }
            Formula::Implies(a, b) => {
                a.write(f, names, Level::Or)?;
                f.write_str(" -> ")?;
                b.write(f, names, Level::Implies)
            }
            Formula::Iff(a, b) => {
                a.write(f, names, Level::Implies)?;
                f.write_str(" <-> ")?;
                b.write(f, names, Level::Implies)
            }
        })
    }
}

fn comparison(formula: &Formula) -> Option<(&Expr, Relation, &Expr)> {
    match formula {
        Formula::Compare(a, relation, b) => Some((a, *relation, b)),
        _ => None,
    }
}

/// Whether the conjunction reads well as `a <= e < b`: all its steps go the same way.
fn is_chain(parts: &[Formula]) -> bool {
    use Relation::{Ge, Gt, Le, Lt};
    parts.windows(2).all(|pair| match (comparison(&pair[0]), comparison(&pair[1])) {
        (Some((_, Lt | Le, b)), Some((c, Lt | Le, _))) | (Some((_, Gt | Ge, b)), Some((c, Gt | Ge, _))) => {
            b == c
        }
        _ => false,
    })
}

impl Expr {
    pub fn display(&self, names: &[impl AsRef<str>]) -> impl Display {
        Printer(move |f: &mut Formatter| self.write(f, names, Level::Sum))
    }

    fn write(&self, f: &mut Formatter, names: &[impl AsRef<str>], at_least: Level) -> fmt::Result {
        let level = match self {
            Expr::Chain(_, rest) if rest.iter().any(|(op, _)| op.is_additive()) => Level::Sum,
            Expr::Chain(..) => Level::Product,
            Expr::Neg(_) => Level::Signed,
            Expr::Pow(..) | Expr::Call(Function::RealPow | Function::NatPow, _) => Level::Power,
            Expr::Var(_) | Expr::Int(_) | Expr::Abs(_) | Expr::Min(..) | Expr::Max(..) | Expr::Call(..) => {
                Level::Atom
            }
        };
        bracket_if(level < at_least, f, |f| match self {
            Expr::Var(index) => match names.get(*index) {
                Some(name) => f.write_str(name.as_ref()),
                None => write!(f, "x{index}"),
            },
            Expr::Call(Function::RealPow | Function::NatPow, arguments) => {
                arguments[0].write(f, names, Level::Atom)?;
                f.write_str("^")?;
                arguments[1].write(f, names, Level::Atom)
            }
            Expr::Call(function, arguments) => {
                f.write_str(function.row().name)?;
                for (position, argument) in arguments.iter().enumerate() {
                    write!(f, "{}{}", if position == 0 { "(" } else { ", " }, argument.display(names))?;
                }
                f.write_str(if arguments.is_empty() { "" } else { ")" })
            }
            Expr::Int(value) => write!(f, "{value}"),
            Expr::Neg(inner) => {
                f.write_str("-")?;
                inner.write(f, names, Level::Power)
            }
            Expr::Chain(first, rest) => {
                first.write(f, names, level)?;
                rest.iter().try_for_each(|(op, operand)| {
                    let (symbol, level) = match op {
                        Op::Add => (" + ", Level::Product),
                        Op::Sub => (" - ", Level::Product),
                        Op::Mul => ("*", Level::Power),
                        Op::Div => ("/", Level::Power),
                    };
                    f.write_str(symbol)?;
                    operand.write(f, names, level)
                })
            }
            Expr::Pow(base, exponent) => {
                base.write(f, names, Level::Atom)?;
                write!(f, "^{exponent}")
            }
            Expr::Abs(inner) => write!(f, "abs({})", inner.display(names)),
            Expr::Min(a, b) => write!(f, "min({}, {})", a.display(names), b.display(names)),
            Expr::Max(a, b) => write!(f, "max({}, {})", a.display(names), b.display(names)),
        })
    }
}

fn bracket_if(
    needed: bool,
    f: &mut Formatter,
    inner: impl FnOnce(&mut Formatter) -> fmt::Result,
) -> fmt::Result {
    f.write_str(if needed { "(" } else { "" })?;
    recurse(|| inner(f))?;
    f.write_str(if needed { ")" } else { "" })
}

struct Printer<F>(F);

impl<F: Fn(&mut Formatter) -> fmt::Result> Display for Printer<F> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0(f)
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "`{}`", self.display(UNNAMED))
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "`{}`", self.display(UNNAMED))
    }
}
