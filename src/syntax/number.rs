//! The exact value of a numeral.

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::error::{Problem, Span, quote};
use crate::goal::limits::MAX_GOAL_NUMBER_BITS;

/// The value of `text[span]`, which the grammar has matched as a number.
pub fn value(text: &str, span: Span) -> Result<Rational, Problem> {
    let written = &text[span.clone()];
    if let Ok(small) = written.parse::<u64>() {
        return Ok(small.into());
    }
    let plain = written.to_ascii_lowercase().replace('_', "").replace(['−', '–'], "-");
    if let Some(bits) = plain.strip_prefix("0b").filter(|bits| is_nonzero_binary(bits)) {
        let binary = Integer::from_str_radix(bits, 2).expect("binary digits");
        let readings = [quote(&binary.to_string()), format!("0*2^{}", quote(bits))];
        return Err(Problem::ambiguous(span, text, readings));
    }
    let (radix, numeral, scale_marks) = match plain.strip_prefix("0x") {
        Some(numeral) => (16, numeral, &['p'][..]),
        None => (10, plain.as_str(), &['e', 'b'][..]),
    };
    let (mantissa, scale) = numeral.split_once(scale_marks).unwrap_or((numeral, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let too_large = || too_large(span.clone());
    let scale = i64::from(scale.parse::<i32>().map_err(|_| too_large())?);
    let places = fraction.len() as i64;
    // Maxima writes its big floats so, with a power of ten. Sollya's form has no point.
    if radix == 10 && numeral.contains('b') && mantissa.contains('.') && scale != 0 {
        let mantissa = quote(mantissa);
        return Err(Problem::ambiguous(
            span,
            text,
            [format!("{mantissa}*2^{scale}"), format!("{mantissa}e{scale}")],
        )
        .help("`b` gives a power of two in Sollya, but a power of ten in Maxima"));
    }
    // The value is digits · 2^twos · 5^fives.
    let (twos, fives) = match radix {
        16 => (scale - 4 * places, 0),
        _ if numeral.contains('b') => (scale - places, -places),
        _ => (scale - places, scale - places),
    };
    let bits_of = |twos: i64, fives: i64| twos.max(0) as f64 + fives.max(0) as f64 * 5f64.log2();
    let digit_bits = (whole.len() + fraction.len()) as f64 * f64::from(radix).log2();
    if (digit_bits + bits_of(twos, fives)).max(bits_of(-twos, -fives)) > MAX_GOAL_NUMBER_BITS as f64 {
        return Err(too_large());
    }
    let digits = Integer::from_str_radix(&[whole, fraction].concat(), radix).expect("the grammar's digits");
    let power = |twos: i64, fives: i64| Integer::from(5).pow(fives.max(0) as u32) << twos.max(0) as u32;
    Ok(Rational::from((digits * power(twos, fives), power(-twos, -fives))))
}

/// Python reads `0b101` as 5, and Sollya as 0·2¹⁰¹.
fn is_nonzero_binary(digits: &str) -> bool {
    digits.contains('1') && digits.bytes().all(|digit| b"01".contains(&digit))
}

pub fn too_large(span: Span) -> Problem {
    Problem::past_limit(span, "the size of a number", format!("{MAX_GOAL_NUMBER_BITS} bits"))
}

/// The refusal of the first comma in `within` that has a digit on each side.
pub fn decimal_comma(text: &str, within: Span) -> Option<Problem> {
    let is_digit = |c: char| c.is_ascii_digit();
    text[within.clone()].match_indices(',').find_map(|(offset, _)| {
        let comma = within.start + offset;
        let start = text[..comma].trim_end_matches(is_digit).len();
        let end = text.len() - text[comma + 1..].trim_start_matches(is_digit).len();
        let (whole, fraction) = (quote(&text[start..comma]), quote(&text[comma + 1..end]));
        let in_thousands = fraction.len() == 3 && !whole.starts_with('0');
        let other = if in_thousands { format!("{whole}{fraction}") } else { format!("{whole}, {fraction}") };
        (!whole.is_empty() && !fraction.is_empty()).then(|| {
            Problem::ambiguous(start..end, text, [format!("{whole}.{fraction}"), other])
                .help("a decimal comma is not supported: a comma separates two values")
        })
    })
}

/// `-12` for `⁻¹²`. Any other text stays as it is.
pub fn lowered(text: &str) -> String {
    let lower =
        |c| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".chars().zip("0123456789-+".chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    text.chars().map(lower).collect::<Option<_>>().unwrap_or_else(|| text.to_owned())
}

/// Whether a numeral such as `3b-5` could also be `3*b - 5`.
pub fn may_hold_b(numeral: &str) -> bool {
    numeral.split_once('b').is_some_and(|(_, scale)| scale.starts_with(['+', '-', '−', '–']))
}

pub fn ambiguous_b(text: &str, span: Span) -> Problem {
    let (mantissa, scale) = text[span.clone()].split_once('b').unwrap_or_default();
    let (mantissa, scale) = (quote(mantissa), quote(scale));
    Problem::ambiguous(span, text, [format!("{mantissa}*2^{scale}"), format!("{mantissa}*b{scale}")])
}
