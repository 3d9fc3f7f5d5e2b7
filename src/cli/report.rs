//! `--report`: one JSON object a line, a goal each.

use rayon::prelude::*;
use serde::{Serialize, Serializer};

use super::batch::Verdict;
use crate::api::Outcome;
use crate::explain::{Counterexample, Falsity, identity};
use crate::price::Prices;
use crate::search::Cause;

#[derive(Serialize)]
struct Line<'a> {
    name: &'a str,
    status: &'static str,
    seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    work: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bits: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    price: Option<Price>,
    /// The degree of an identity.
    #[serde(skip_serializing_if = "Option::is_none")]
    degree: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<Cause>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Point>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
}

/// The estimate for the output's prover, in microseconds and kilobytes.
#[derive(Serialize)]
struct Price {
    time: u64,
    memory: u64,
}

/// For one variable the key is `x`, whatever the goal calls it.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Point {
    Rational {
        x: String,
    },
    Algebraic {
        root_of: String,
        between: [String; 2],
    },
    Named {
        #[serde(serialize_with = "in_order")]
        point: Vec<(String, String)>,
    },
}

fn in_order<S: Serializer>(point: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(point.iter().map(|(name, value)| (name, value)))
}

impl Point {
    pub fn of(falsity: &Falsity) -> Option<Point> {
        let named = || (!falsity.point.is_empty()).then(|| Point::Named { point: falsity.point.clone() });
        falsity.counterexample.as_ref().map(Point::from).or_else(named)
    }
}

impl From<&Counterexample> for Point {
    fn from(counterexample: &Counterexample) -> Point {
        match counterexample {
            Counterexample::Rational(x) => Point::Rational { x: x.to_string() },
            Counterexample::Algebraic { root_of, between } => Point::Algebraic {
                root_of: root_of.clone(),
                between: between.each_ref().map(ToString::to_string),
            },
        }
    }
}

pub fn render(verdicts: &[Verdict], prices: &Prices) -> String {
    let json = |verdict| serde_json::to_string(&line(verdict, prices)).expect("its keys are strings") + "\n";
    verdicts.par_iter().map(json).collect()
}

fn line<'a>(verdict: &'a Verdict, prices: &Prices) -> Line<'a> {
    let proof = verdict.proof();
    let price = proof.and_then(|proof| prices.of_proof(proof).ok());
    let mut line = Line {
        name: verdict.goal().name(),
        status: verdict.word(),
        seconds: verdict.time.as_micros() as f64 / 1e6,
        work: proof.map(|_| verdict.work),
        price: price
            .map(|price| Price { time: (price.time / 1e3) as u64, memory: (price.memory / 1e3) as u64 }),
        method: proof.map(|proof| proof.certificate().method.as_str()),
        bits: proof.map(|proof| proof.certificate().bits()),
        degree: proof.and_then(identity::degree),
        cause: verdict.cause,
        reason: None,
        counterexample: None,
        notes: &[],
    };
    match &verdict.outcome {
        Outcome::Proved { notes, .. } => line.notes = notes,
        Outcome::False(falsity) => line.counterexample = Point::of(falsity),
        Outcome::Unknown { reason } => line.reason = Some(reason),
    }
    line
}
