//! The provers' subtraction, division and remainder, on all signs and on zero.

pub type Operation = fn(i32, i32) -> i32;

pub const MONUS: Operation = |a, b| (a - b).max(0);
pub const FLOORED: Operation = |a, b| if b == 0 { 0 } else { (a * b.signum()).div_euclid(b.abs()) };
pub const TRUNCATED: Operation = |a, b| a.checked_div(b).unwrap_or(0);
pub const EUCLIDEAN: Operation = |a, b| a.checked_div_euclid(b).unwrap_or(0);

/// Statements that fix `a` and `b`, and give the value of each operator there. The frame has `A` and `B` for the two
/// values, and `?` for the equations. A row has a quotient, its remainder, and how that division rounds.
pub fn statements(
    frame: &str,
    conjunction: &str,
    numeral: fn(i32) -> String,
    is_signed: bool,
    rows: &[(&str, &str, Operation)],
) -> Vec<String> {
    let signed = |values: &'static [i32]| values.iter().filter(move |value| is_signed || **value >= 0);
    let statement = |(&a, &b): (&i32, &i32)| {
        let difference = ("a - b", if is_signed { a - b } else { MONUS(a, b) });
        let values = rows
            .iter()
            .flat_map(|&(quotient, rest, divide)| [(quotient, divide(a, b)), (rest, a - b * divide(a, b))]);
        let equations =
            values.chain([difference]).map(|(term, value)| format!("{term} = {}", numeral(value)));
        frame
            .replace('A', &numeral(a))
            .replace('B', &numeral(b))
            .replace('?', &Vec::from_iter(equations).join(conjunction))
    };
    signed(&[-7, 0, 2, 7]).flat_map(|a| signed(&[-3, 0, 3]).map(move |b| (a, b))).map(statement).collect()
}

pub fn bracketed(value: i32) -> String {
    format!("({value})")
}
