//! Numbers of any size as decimal strings: `"-12"`, `"3/4"`.

use rug::{Integer, Rational};
use serde::{Deserialize, Serialize};

use crate::goal::limits::MAX_NUMBER_BITS;
use crate::syntax::quote;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Whole(pub Integer);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Ratio(pub Rational);

impl From<Whole> for String {
    fn from(number: Whole) -> String {
        number.0.to_string()
    }
}

impl From<Ratio> for String {
    fn from(number: Ratio) -> String {
        number.0.to_string()
    }
}

impl TryFrom<String> for Whole {
    type Error = String;
    fn try_from(text: String) -> Result<Whole, String> {
        integer(&text).map(Whole)
    }
}

impl TryFrom<String> for Ratio {
    type Error = String;
    fn try_from(text: String) -> Result<Ratio, String> {
        let (numer, denom) = text.split_once('/').unwrap_or((&text, "1"));
        Ok(Ratio(Rational::from((integer(numer)?, denominator(integer(denom)?)?))))
    }
}

pub fn denominator(value: Integer) -> Result<Integer, String> {
    if value > 0 { Ok(value) } else { Err("a denominator is not positive".to_owned()) }
}

fn integer(text: &str) -> Result<Integer, String> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!("expected a whole number in decimal, found `{}`", quote(text)));
    }
    if (digits.len() - 1) as f64 * 10f64.log2() > MAX_NUMBER_BITS as f64 {
        return Err(format!("the size of a number is past the limit of {MAX_NUMBER_BITS} bits"));
    }
    Ok(text.parse().expect("decimal digits"))
}
