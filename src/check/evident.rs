//! The rule of signs on the goal as written: `1 + (x - 1)^2*(x - 2)^2 > 0` needs no expansion.

use super::Fault;
use crate::algebra::{Sign, SignSet};
use crate::goal::{Expr, Op};
use crate::reduce::Claim;
use crate::reduce::{Prop, closure, settles};
use crate::work::recurse;

pub fn check(claim: Claim) -> Result<(), Fault> {
    let variable = variable_signs(claim)?;
    let mut truths = Vec::new();
    let prop = Prop::from_formula(&claim.goal.formula, &mut |left, relation, right| {
        truths.push(settles(signs(left, variable) + -signs(right, variable), relation.signs()));
        Ok(truths.len() - 1)
    })?;
    match prop.negated_if(claim.negated).truth(&|atom| truths[atom]) {
        Some(true) => Ok(()),
        _ => Err(Fault::NotEvident),
    }
}

/// x ≥ 0 if the lower bound is; else x ≤ 0 if the upper bound is.
fn variable_signs(claim: Claim) -> Result<SignSet, Fault> {
    let domain = closure(claim.goal.domain())?;
    Ok(match (domain.lo, domain.hi) {
        (Some(lo), _) if lo >= 0 => SignSet::NON_NEGATIVE,
        (_, Some(hi)) if hi <= 0 => SignSet::NON_POSITIVE,
        _ => SignSet::ANY,
    })
}

pub fn signs(expr: &Expr, variable: SignSet) -> SignSet {
    recurse(|| match expr {
        Expr::Var(0) => variable,
        Expr::Var(_) | Expr::Call(..) => SignSet::ANY,
        Expr::Int(value) => Sign::from(value.cmp0()).into(),
        Expr::Neg(inner) => -signs(inner, variable),
        Expr::Pow(base, exponent) => signs(base, variable).pow(*exponent),
        Expr::Abs(inner) => signs(inner, variable).abs(),
        Expr::Min(a, b) | Expr::Max(a, b) => signs(a, variable).union(signs(b, variable)),
        Expr::Chain(first, rest) => rest.iter().fold(signs(first, variable), |left, (op, right)| {
            let right = signs(right, variable);
            match op {
                Op::Add => left + right,
                Op::Sub => left + -right,
                // 1/e has the sign of e, also at 0.
                Op::Mul | Op::Div => left * right,
            }
        }),
    })
}
