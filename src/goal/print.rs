//! Prints goals in the goal language. Reading the text back gives the same tree.

use std::fmt::{self, Display, Formatter};

use super::{Domain, Expr, Formula, Goal, Op, Quantifier, Relation, needs_quantifier};
use crate::work::recurse;

impl Goal {
    /// The goal without its name.
    pub(crate) fn statement(&self) -> impl Display {
        Printer(|f: &mut Formatter| {
            let variable = self.variable.as_deref().unwrap_or_default();
            let formula = self.formula.display(variable);
            let domain = Printer(|f: &mut Formatter| match &self.domain {
                Domain { lower: None, upper: None } => Ok(()),
                domain => write!(f, " on {domain}"),
            });
            let implicit =
                self.variable.is_none() || self.formula.has_variable() && !needs_quantifier(variable);
            match self.quantifier {
                Quantifier::Forall if implicit => write!(f, "{formula}{domain}"),
                Quantifier::Forall => write!(f, "forall {variable}{domain}: {formula}"),
                Quantifier::Exists => write!(f, "exists {variable}{domain}: {formula}"),
            }
        })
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
            Some(end) => write!(f, "{}{}, ", if end.strict { '(' } else { '[' }, end.value.display(""))?,
        }
        match &self.upper {
            None => f.write_str("inf)"),
            Some(end) => write!(f, "{}{}", end.value.display(""), if end.strict { ')' } else { ']' }),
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
    pub fn display(&self, variable: &str) -> impl Display {
        Printer(move |f: &mut Formatter| self.write(f, variable, Level::Iff))
    }

    fn write(&self, f: &mut Formatter, variable: &str, at_least: Level) -> fmt::Result {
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
                part.write(f, variable, level)
            })
        };
        bracket_if(level < at_least, f, |f| match self {
            Formula::Compare(a, relation, b) => {
                write!(f, "{} {relation} {}", a.display(variable), b.display(variable))
            }
            Formula::And(parts) if is_chain => {
                parts[0].write(f, variable, Level::Comparison)?;
                let mut links = parts[1..].iter().filter_map(comparison);
                links.try_for_each(|(_, relation, b)| write!(f, " {relation} {}", b.display(variable)))
            }
            Formula::And(parts) => join(f, parts, " and ", Level::Not),
            Formula::Or(parts) => join(f, parts, " or ", Level::And),
            Formula::Not(inner) => {
                f.write_str("not ")?;
                // `not (a < b)` needs no brackets, but is easier to read with them.
                inner.write(f, variable, Level::Atom)
            }
            Formula::Implies(a, b) => {
                a.write(f, variable, Level::Or)?;
                f.write_str(" -> ")?;
                b.write(f, variable, Level::Implies)
            }
            Formula::Iff(a, b) => {
                a.write(f, variable, Level::Implies)?;
                f.write_str(" <-> ")?;
                b.write(f, variable, Level::Implies)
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
    pub fn display(&self, variable: &str) -> impl Display {
        Printer(move |f: &mut Formatter| self.write(f, variable, Level::Sum))
    }

    fn write(&self, f: &mut Formatter, variable: &str, at_least: Level) -> fmt::Result {
        let level = match self {
            Expr::Chain(_, rest) if rest.iter().any(|(op, _)| op.is_additive()) => Level::Sum,
            Expr::Chain(..) => Level::Product,
            Expr::Neg(_) => Level::Signed,
            Expr::Pow(..) => Level::Power,
            _ => Level::Atom,
        };
        bracket_if(level < at_least, f, |f| match self {
            Expr::Var => f.write_str(variable),
            Expr::Int(value) => write!(f, "{value}"),
            Expr::Neg(inner) => {
                f.write_str("-")?;
                inner.write(f, variable, Level::Power)
            }
            Expr::Chain(first, rest) => {
                first.write(f, variable, level)?;
                rest.iter().try_for_each(|(op, operand)| {
                    let (symbol, level) = match op {
                        Op::Add => (" + ", Level::Product),
                        Op::Sub => (" - ", Level::Product),
                        Op::Mul => ("*", Level::Power),
                        Op::Div => ("/", Level::Power),
                    };
                    f.write_str(symbol)?;
                    operand.write(f, variable, level)
                })
            }
            Expr::Pow(base, exponent) => {
                base.write(f, variable, Level::Atom)?;
                write!(f, "^{exponent}")
            }
            Expr::Abs(inner) => write!(f, "abs({})", inner.display(variable)),
            Expr::Min(a, b) => write!(f, "min({}, {})", a.display(variable), b.display(variable)),
            Expr::Max(a, b) => write!(f, "max({}, {})", a.display(variable), b.display(variable)),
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
        write!(f, "`{}`", self.display("x"))
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "`{}`", self.display("x"))
    }
}
