//! The operators of the theories Core, Reals, Ints and Reals_Ints, and the functions that cvc5 and dReal add.

use super::forms::Id;
use super::stack::{Division, Kind};
use super::terms::{Polarity, Terms, Value, constant};
use crate::goal::{Condition, Function, Operator, Order, Term};
use crate::numeric::{holds_at, value_at};
use crate::syntax::error::{Problem, quote};
use crate::syntax::measure;

fn truth(is_true: bool) -> Condition {
    if is_true { Condition::le(0, 0) } else { Condition::lt(0, 0) }
}

/// Its truth value, if it has no variable.
pub fn decided(condition: &Condition) -> Option<bool> {
    condition.terms().all(|term| term.variables() == 0).then(|| holds_at(condition, &[]))?
}

/// The conjunction, or else the disjunction, without the parts that are constant.
fn joined(parts: impl IntoIterator<Item = Condition>, is_conjunction: bool) -> Condition {
    let mut open = Vec::new();
    for part in parts {
        match part.comparison().and_then(|_| decided(&part)) {
            Some(value) if value != is_conjunction => return truth(value),
            Some(_) => {}
            None => open.push(part),
        }
    }
    Condition::join(open, if is_conjunction { Condition::and } else { Condition::or })
        .unwrap_or_else(|| truth(is_conjunction))
}

fn choice(test: &Condition, yes: Condition, no: Condition) -> Condition {
    joined([joined([test.clone(), yes], true), joined([test.negate(), no], true)], false)
}

fn function(name: &str) -> Option<Function> {
    let name = name.strip_prefix("arc").map_or(name.into(), |rest| format!("a{rest}"));
    Function::ALL.into_iter().find(|function| function.row().arity == 1 && function.row().name == name)
}

impl Terms<'_> {
    pub fn operation(
        &mut self,
        name: &str,
        (id, head): (Id, Id),
        arguments: &[Id],
        polarity: Polarity,
    ) -> Result<Value, Problem> {
        let forms = self.forms;
        let (least, most) = match name {
            "true" | "false" | "real.pi" => (0, 0),
            "not" | "abs" | "to_real" | "to_int" | "is_int" | "sec" | "csc" | "cot" => (1, 1),
            "and" | "or" | "+" | "-" | "*" => (1, usize::MAX),
            "=>" | "xor" | "=" | "distinct" | "<" | "<=" | ">" | ">=" | "/" | "div" | "min" | "max" => {
                (2, usize::MAX)
            }
            "mod" | "^" | "pow" => (2, 2),
            "ite" => (3, 3),
            _ if function(name).is_some() => (1, 1),
            _ => {
                let problem =
                    forms.refusal(head, format!("`{}` is neither declared nor supported", quote(name)));
                let size =
                    name.strip_prefix('-').filter(|size| size.starts_with(|c: char| c.is_ascii_digit()));
                return Err(size
                    .into_iter()
                    .fold(problem, |problem, size| problem.help(format!("write `(- {})`", quote(size)))));
            }
        };
        if !(least..=most).contains(&arguments.len()) {
            let bound = if most > least { "at least " } else { "" };
            return Err(forms
                .refusal(id, format!("`{name}` takes {bound}{least} arguments, not {}", arguments.len())));
        }
        let polarity_at = |place: usize| match name {
            "and" | "or" => polarity,
            "=>" if place + 1 == arguments.len() => polarity,
            "not" | "=>" => polarity.map(|is_asserted| !is_asserted),
            _ => None,
        };
        let is_copied = matches!(name, "xor" | "distinct" | "ite" | "is_int" | "div" | "mod")
            || arguments.len() > 2 && !matches!(name, "and" | "or" | "=>" | "+" | "-" | "*");
        let mut values = Vec::new();
        for (place, &argument) in arguments.iter().enumerate() {
            let value = self.term(argument, polarity_at(place))?;
            values.push(if is_copied || name == "=" && value.kind() == Kind::Bool {
                self.shared("t", value)
            } else {
                value
            });
        }
        match name {
            "true" | "false" => Ok(Value::Truth(truth(name == "true"))),
            "not" | "and" | "or" | "=>" | "xor" => {
                self.connective(name, id, self.truths(arguments, values)?).map(Value::Truth)
            }
            "=" | "distinct" | "<" | "<=" | ">" | ">=" => {
                self.relation(name, id, arguments, values).map(Value::Truth)
            }
            "ite" => self.conditional(arguments, values),
            _ => self.arithmetic(name, id, arguments, values),
        }
    }

    fn truths(&self, ids: &[Id], values: Vec<Value>) -> Result<Vec<Condition>, Problem> {
        let each = |(&id, value)| {
            if let Value::Truth(condition) = value {
                Ok(condition)
            } else {
                Err(self.forms.expected(id, "a Boolean"))
            }
        };
        ids.iter().zip(values).map(each).collect()
    }

    /// The terms, and whether all are integers.
    fn numbers(&self, ids: &[Id], values: Vec<Value>) -> Result<(Vec<Term>, bool), Problem> {
        let is_whole = values.iter().all(|value| value.kind() == Kind::Int);
        let each = |(&id, value)| {
            if let Value::Number(term, _) = value {
                Ok(term)
            } else {
                Err(self.forms.expected(id, "a number"))
            }
        };
        Ok((ids.iter().zip(values).map(each).collect::<Result<_, _>>()?, is_whole))
    }

    fn connective(&mut self, name: &str, id: Id, mut parts: Vec<Condition>) -> Result<Condition, Problem> {
        let denied = if name == "=>" { parts.len() - 1 } else { usize::from(name == "not") };
        for part in &mut parts[..denied] {
            self.spend(id, part.comparisons().count() as u64 / 16)?;
            *part = part.negate();
        }
        if name != "xor" {
            return Ok(joined(parts, name == "and"));
        }
        let differ = |a: Condition, b: Condition| match self.shared("t", Value::Truth(a)) {
            Value::Truth(a) => choice(&a, b.negate(), b),
            Value::Number(..) => unreachable!("a name has the sort of its term"),
        };
        Ok(parts.into_iter().reduce(differ).expect("it has arguments"))
    }

    /// `distinct` holds of each pair, and the others of each argument and the next.
    fn relation(&mut self, name: &str, id: Id, ids: &[Id], values: Vec<Value>) -> Result<Condition, Problem> {
        let count = values.len();
        self.spend(id, if name == "distinct" { count * count } else { count } as u64)?;
        let pairs =
            (1..count).flat_map(|j| (if name == "distinct" { 0 } else { j - 1 }..j).map(move |i| (i, j)));
        if matches!(name, "=" | "distinct") && values[0].kind() == Kind::Bool {
            let parts = self.truths(ids, values)?;
            let same = pairs.map(|(i, j)| choice(&parts[i], parts[j].clone(), parts[j].negate()));
            return Ok(joined(same.map(|same| if name == "=" { same } else { same.negate() }), true));
        }
        let (terms, _) = self.numbers(ids, values)?;
        let (order, is_reversed) = match name {
            "=" => (Order::Eq, false),
            "distinct" => (Order::Ne, false),
            _ => (if name.len() == 1 { Order::Lt } else { Order::Le }, name.starts_with('>')),
        };
        let pairs = pairs.map(|(i, j)| if is_reversed { (j, i) } else { (i, j) });
        Ok(joined(pairs.map(|(i, j)| Condition::Compare(order, terms[i].clone(), terms[j].clone())), true))
    }

    fn conditional(&mut self, ids: &[Id], mut values: Vec<Value>) -> Result<Value, Problem> {
        let (branches, test) = (values.split_off(1), self.truths(ids, values)?.remove(0));
        if branches[0].kind() == Kind::Bool {
            let mut parts = self.truths(&ids[1..], branches)?;
            return Ok(Value::Truth(choice(&test, parts.remove(0), parts.remove(0))));
        }
        let (terms, is_whole) = self.numbers(&ids[1..], branches)?;
        let term = decided(&test).map(|is_true| terms[usize::from(!is_true)].clone()).unwrap_or_else(|| {
            let name = self.fresh("ite", if is_whole { Kind::Int } else { Kind::Real });
            self.stack.assert(choice(
                &test,
                Condition::equal(&name, &terms[0]),
                Condition::equal(&name, &terms[1]),
            ));
            name
        });
        Ok(Value::Number(term, is_whole))
    }

    fn arithmetic(&mut self, name: &str, id: Id, ids: &[Id], values: Vec<Value>) -> Result<Value, Problem> {
        let (terms, is_whole) = self.numbers(ids, values)?;
        let folded = |operator| {
            terms.iter().cloned().reduce(|a, b| Term::apply(operator, a, b)).expect("it has arguments")
        };
        let (term, is_whole) = match (name, &terms[..]) {
            ("real.pi", _) => (Term::pi(), false),
            ("-", [a]) => (-a, is_whole),
            ("+", _) => (folded(Operator::Add), is_whole),
            ("-", _) => (folded(Operator::Sub), is_whole),
            ("*", _) => (folded(Operator::Mul), is_whole),
            ("min", _) => (folded(Operator::Min), is_whole),
            ("max", _) => (folded(Operator::Max), is_whole),
            ("abs", [a]) => (a.abs(), is_whole),
            ("to_real", [a]) => (a.clone(), false),
            ("to_int", [a]) => (a.floor(), true),
            ("is_int", [a]) => return Ok(Value::Truth(Condition::equal(a.floor(), a))),
            ("div" | "mod", _) if !is_whole => {
                return Err(self.forms.refusal(id, format!("`{name}` takes integers")));
            }
            ("/" | "div" | "mod", [first, rest @ ..]) => {
                let operator =
                    ["/", "div", "mod"].into_iter().find(|word| *word == name).expect("it is one of them");
                (
                    rest.iter().try_fold(first.clone(), |a, b| self.divide(id, operator, [a, b.clone()]))?,
                    name != "/",
                )
            }
            ("^" | "pow", [base, exponent]) => match constant(exponent).filter(|value| value.is_integer()) {
                Some(value) => {
                    let power = base.pow(measure::exponent(value.numer(), &self.forms.span(id))?);
                    if value < 0 {
                        (self.divide(id, "/", [1.into(), power])?, false)
                    } else {
                        (power, is_whole)
                    }
                }
                None => (Term::call(Function::RealPow, terms.clone()), false),
            },
            ("sec", [a]) => (self.divide(id, "/", [1.into(), Function::Cos.of(a)])?, false),
            ("csc", [a]) => (self.divide(id, "/", [1.into(), Function::Sin.of(a)])?, false),
            ("cot", [a]) => (self.divide(id, "/", [Function::Cos.of(a), Function::Sin.of(a)])?, false),
            _ => (function(name).expect("the name was looked up").of(&terms[0]), false),
        };
        Ok(Value::Number(term, is_whole))
    }

    /// The remainder is never negative. Where the divisor is zero, the value is some function of the dividend.
    fn divide(&mut self, id: Id, operator: &'static str, operands: [Term; 2]) -> Result<Term, Problem> {
        let [a, b] = &operands;
        let divisor = constant(b);
        if let Some(size) = divisor.clone().filter(|divisor| !divisor.is_zero()) {
            let (is_negative, size) = (size < 0, Term::from(&size.abs()));
            let floor = (a / &size).floor();
            return Ok(match operator {
                "/" => a / b,
                "div" if is_negative => -floor,
                "div" => floor,
                _ => a - size * floor,
            });
        }
        self.spend(id, self.stack.divisions.len() as u64)?;
        let others = Vec::from_iter(self.stack.divisions.iter().filter(|other| other.operator == operator));
        if let Some(model) = self.model.filter(|_| divisor.is_some()) {
            let at = |term: &Term| value_at(term, model);
            let same = others.iter().find(|other| other.operands.each_ref().map(at) == [at(a), at(b)]);
            return Ok(same.and_then(|other| at(&other.value)).map_or(0.into(), |value| Term::from(&value)));
        } else if let Some(same) = others.iter().find(|other| other.operands == operands) {
            return Ok(same.value.clone());
        }
        let value = Term::var(self.stack.variables.len());
        let agrees = |Division { operands: [c, d], value: other, .. }: &&Division| {
            let apart = [Condition::unequal(b, 0), Condition::unequal(d, 0), Condition::unequal(a, c)];
            let apart = apart.into_iter().filter(|side| side.terms().next() != side.terms().nth(1));
            joined(apart.chain([Condition::equal(&value, other)]), false)
        };
        let agreements = Vec::from_iter(others.iter().map(agrees));
        self.fresh(
            if operator == "/" { "quotient" } else { operator },
            if operator == "/" { Kind::Real } else { Kind::Int },
        );
        let is_remainder = |rest: Term| Condition::le(0, &rest).and(Condition::lt(&rest, b.abs()));
        let exact = match operator {
            "/" => Condition::equal(&value * b, a),
            "div" => is_remainder(a - b * &value),
            _ => Condition::equal(&value, a - b * self.divide(id, "div", operands.clone())?),
        };
        self.stack.assert(joined(
            [joined([Condition::equal(b, 0), exact], false)].into_iter().chain(agreements),
            true,
        ));
        self.stack.divisions.push(Division { operator, operands, value: value.clone() });
        Ok(value)
    }
}
