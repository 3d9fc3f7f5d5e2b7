//! Seeded random goals, and the values that their expressions should have.

use rug::Rational;
use rug::ops::Pow;

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    pub fn rational(&mut self) -> Rational {
        Rational::from((self.below(13) as i32 - 6, self.below(3) + 1))
    }

    /// A sum of products, with its value at `x`. Only the operands of the products have brackets.
    pub fn expression(&mut self, depth: u32, x: &Rational) -> (String, Rational) {
        let (mut text, mut value) = self.product(depth, x);
        for _ in 0..self.below(3) {
            let (op, (right_text, right)) = (self.pick(&["+", "-"]), self.product(depth, x));
            text = format!("{text} {op} {right_text}");
            value = if op == "+" { value + right } else { value - right };
        }
        (text, value)
    }

    fn product(&mut self, depth: u32, x: &Rational) -> (String, Rational) {
        let (mut text, mut value) = self.operand(depth, x);
        for _ in 0..self.below(4).saturating_sub(1) {
            let (op, (right_text, right)) = (self.pick(&["*", "/"]), self.operand(depth, x));
            text = format!("{text} {op} {right_text}");
            value *= if op == "*" { right } else { inverse(right) };
        }
        (text, value)
    }

    fn operand(&mut self, depth: u32, x: &Rational) -> (String, Rational) {
        if depth == 0 || self.below(2) == 0 {
            let number = self.below(8);
            return if number > 3 { ("x".into(), x.clone()) } else { (number.to_string(), number.into()) };
        }
        let (text, value) = self.expression(depth - 1, x);
        match self.pick(&["-", "^", "-^", "^-", "abs", "min", "max", ""]) {
            "" => (format!("({text})"), value),
            "-" => (format!("(-({text}))"), -value),
            "-^" => (format!("(-({text})^2)"), -value.square()),
            "^-" => (format!("({text})^-1"), inverse(value)),
            "abs" => (format!("abs({text})"), value.abs()),
            "^" => {
                let exponent = self.below(4) as u32;
                (format!("({text})^{exponent}"), value.pow(exponent))
            }
            name => {
                let (other_text, other) = self.operand(depth - 1, x);
                let value = if name == "min" { value.min(other) } else { value.max(other) };
                (format!("{name}({text}, {other_text})"), value)
            }
        }
    }

    /// A formula, with its truth at `x`.
    pub fn formula(&mut self, depth: u32, x: &Rational) -> (String, bool) {
        if depth == 0 || self.below(3) == 0 {
            let ((left_text, left), (right_text, right)) = (self.expression(1, x), self.expression(0, x));
            let relations = [
                ("<", left < right),
                ("<=", left <= right),
                (">", left > right),
                (">=", left >= right),
                ("=", left == right),
                ("!=", left != right),
            ];
            let (relation, truth) = relations[self.below(relations.len())];
            return (format!("{left_text} {relation} {right_text}"), truth);
        }
        let ((p_text, p), (q_text, q)) = (self.formula(depth - 1, x), self.formula(depth - 1, x));
        let connectives = [("and", p && q), ("or", p || q), ("->", !p || q), ("<->", p == q)];
        match connectives.get(self.below(connectives.len() + 1)) {
            Some((connective, truth)) => (format!("({p_text}) {connective} ({q_text})"), *truth),
            None => (format!("not ({p_text})"), !p),
        }
    }

    /// A goal with any quantifier and any kind of domain. It may be false.
    pub fn goal(&mut self) -> String {
        let (formula, _) = self.formula(2, &Rational::new());
        let (a, b) = (self.rational(), self.rational());
        let (lo, hi) = (a.clone().min(b.clone()), a.max(b));
        let lower = [format!("[{lo}"), format!("({lo}"), "(-inf".to_owned()];
        let upper = [format!("{hi}]"), format!("{hi})"), "inf)".to_owned()];
        let domain = format!("{}, {}", lower[self.below(3)], upper[self.below(3)]);
        if self.below(2) == 0 {
            format!("{formula} on {domain}")
        } else {
            format!("exists x on {domain}: {formula}")
        }
    }
}

/// 1/0 is 0.
fn inverse(value: Rational) -> Rational {
    if value == 0 { value } else { value.recip() }
}
