//! The file, and the leaves in one variable, which are all that version 1 of the format has. They have
//! types of their own, so that tuning the leaves in memory cannot change the format.

use rug::Integer;
use serde::{Deserialize, Serialize};

use super::number::{Ratio, Whole, denominator};
use super::tree::{self, Node};
use super::{sharing, stored};
use crate::algebra::{IntPoly, RatPoly, Sign};
use crate::certificate::{
    Cells, Certificate, Factor, Identity, Product, Proof, Rule, Script, Step, Univariate,
};
use crate::goal::limits::{MAX_DEGREE, MAX_NAME_LENGTH};
use crate::goal::{Goal, Term};

/// What every version of the format has.
#[derive(Deserialize)]
#[serde(expecting = "an object with `format`, `version` and `certificates`")]
pub struct Header {
    pub format: String,
    pub version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    pub format: String,
    pub version: u64,
    pub certificates: Vec<Saved>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a certificate")]
pub struct Saved {
    pub goal: String,
    refutes: bool,
    method: String,
    /// The terms that a script repeats.
    #[serde(default, with = "stored", skip_serializing_if = "Vec::is_empty")]
    terms: Vec<Term>,
    proof: SavedProof,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SavedProof {
    Evident,
    Identity { steps: Vec<SavedStep> },
    Cells(SavedCells),
    Point(Ratio),
    Script(Script),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SavedStep {
    Poly { coefficients: Vec<Whole>, over: Whole },
    Fact(usize),
    Neg(usize),
    Add(usize, usize),
    Mul(usize, usize),
    Pow(usize, u32),
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a proof by cells")]
pub struct SavedCells {
    /// With this, the cells are about one root and not about the whole domain.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    root: Option<SavedRoot>,
    /// A string of `-`, `0` and `+` for each case.
    cases: Vec<String>,
    factors: Vec<SavedFactor>,
    products: Vec<Option<SavedProduct>>,
    tree: Vec<Node>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a root")]
struct SavedRoot {
    factor: usize,
    lo: Ratio,
    hi: Ratio,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum SavedFactor {
    Poly(Vec<Whole>),
    Atom(usize),
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a product")]
struct SavedProduct {
    scale: Ratio,
    powers: Vec<(usize, u32)>,
}

impl From<&Certificate> for Saved {
    fn from(certificate: &Certificate) -> Saved {
        let Certificate { goal, refutes, method, proof } = certificate;
        let (terms, proof) = match proof {
            Proof::Univariate(leaf) => (Vec::new(), SavedProof::from(leaf)),
            Proof::Script(script) => {
                let (terms, script) = sharing::shared(script);
                (terms, SavedProof::Script(script))
            }
        };
        Saved { goal: goal.to_string(), refutes: *refutes, method: method.clone(), terms, proof }
    }
}

impl From<&Univariate> for SavedProof {
    fn from(leaf: &Univariate) -> SavedProof {
        match leaf {
            Univariate::Evident => SavedProof::Evident,
            Univariate::Identity(Identity { steps }) => {
                SavedProof::Identity { steps: steps.iter().map(SavedStep::from).collect() }
            }
            Univariate::Cells(cells) => SavedProof::Cells(SavedCells::new(cells, None)),
            Univariate::Point(point) => SavedProof::Point(Ratio(point.clone())),
            Univariate::Root { factor, lo, hi, cells } => {
                let root = SavedRoot { factor: *factor, lo: Ratio(lo.clone()), hi: Ratio(hi.clone()) };
                SavedProof::Cells(SavedCells::new(cells, Some(root)))
            }
        }
    }
}

impl SavedProof {
    pub fn restore_leaf(self) -> Result<Univariate, String> {
        Ok(match self {
            SavedProof::Evident => Univariate::Evident,
            SavedProof::Identity { steps } => {
                let steps = steps.into_iter().map(SavedStep::restore).collect::<Result<_, _>>()?;
                Univariate::Identity(Identity { steps })
            }
            SavedProof::Cells(cells) => cells.restore()?,
            SavedProof::Point(point) => Univariate::Point(point.0),
            SavedProof::Script(_) => return Err("a script is not a leaf, and needs format version 2".into()),
        })
    }
}

impl Saved {
    pub fn restore(self, goal: Goal, version: u64) -> Result<Certificate, String> {
        let Saved { refutes, method, terms, proof, .. } = self;
        // Exporters write the method's name in comments.
        let is_plain = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if method.len() > MAX_NAME_LENGTH || !method.split('-').all(is_plain) {
            return Err("`method` is not a name of letters, digits and single hyphens".to_owned());
        }
        let proof = match proof {
            SavedProof::Script(script) if version >= 2 => {
                let needed =
                    script.all_rules().map(Rule::version).chain((!terms.is_empty()).then_some(3)).max();
                if let Some(needed) = needed.filter(|&needed| needed > version) {
                    return Err(format!("its script needs format version {needed}"));
                }
                Proof::Script(sharing::expanded(&terms, &script)?)
            }
            _ if !terms.is_empty() => return Err("only a script has `terms`".into()),
            leaf => leaf.restore_leaf()?.into(),
        };
        Ok(Certificate { goal, refutes, method, proof })
    }
}

impl From<&Step> for SavedStep {
    fn from(step: &Step) -> SavedStep {
        match *step {
            Step::Poly(ref p) => {
                SavedStep::Poly { coefficients: save(p.numer()), over: Whole(p.denom().clone()) }
            }
            Step::Fact(index) => SavedStep::Fact(index),
            Step::Neg(a) => SavedStep::Neg(a),
            Step::Add(a, b) => SavedStep::Add(a, b),
            Step::Mul(a, b) => SavedStep::Mul(a, b),
            Step::Pow(a, exponent) => SavedStep::Pow(a, exponent),
        }
    }
}

impl SavedStep {
    fn restore(self) -> Result<Step, String> {
        Ok(match self {
            SavedStep::Poly { coefficients, over } => {
                Step::Poly(RatPoly::new(restore(coefficients)?, denominator(over.0)?))
            }
            SavedStep::Fact(index) => Step::Fact(index),
            SavedStep::Neg(a) => Step::Neg(a),
            SavedStep::Add(a, b) => Step::Add(a, b),
            SavedStep::Mul(a, b) => Step::Mul(a, b),
            SavedStep::Pow(a, exponent) => Step::Pow(a, exponent),
        })
    }
}

impl SavedCells {
    fn new(cells: &Cells, root: Option<SavedRoot>) -> SavedCells {
        let factor = |factor: &Factor| match factor {
            Factor::Given(p) => SavedFactor::Poly(save(p)),
            Factor::Atom(index) => SavedFactor::Atom(*index),
        };
        let product = |Product { scale, powers }| SavedProduct { scale: Ratio(scale), powers };
        SavedCells {
            root,
            cases: cells.cases.iter().map(|case| case.iter().copied().map(symbol).collect()).collect(),
            factors: cells.factors.iter().map(factor).collect(),
            products: cells.products.iter().map(|entry| entry.clone().map(product)).collect(),
            tree: tree::flatten(&cells.tree),
        }
    }

    fn restore(self) -> Result<Univariate, String> {
        let sign = |c: char| {
            Sign::ALL
                .into_iter()
                .find(|&sign| symbol(sign) == c)
                .ok_or("a case is not made of `-`, `0` and `+`")
        };
        let factor = |factor| match factor {
            SavedFactor::Poly(coefficients) => restore(coefficients).map(Factor::Given),
            SavedFactor::Atom(index) => Ok(Factor::Atom(index)),
        };
        let product = |SavedProduct { scale, powers }| Product { scale: scale.0, powers };
        let cells = Cells {
            cases: self
                .cases
                .iter()
                .map(|case| case.chars().map(sign).collect())
                .collect::<Result<_, _>>()?,
            factors: self.factors.into_iter().map(factor).collect::<Result<_, _>>()?,
            products: self.products.into_iter().map(|entry| entry.map(product)).collect(),
            tree: tree::build(self.tree)?,
        };
        Ok(match self.root {
            Some(SavedRoot { factor, lo, hi }) => Univariate::Root { factor, lo: lo.0, hi: hi.0, cells },
            None => Univariate::Cells(cells),
        })
    }
}

fn symbol(sign: Sign) -> char {
    match sign {
        Sign::Negative => '-',
        Sign::Zero => '0',
        Sign::Positive => '+',
    }
}

/// From the constant term up.
fn save(p: &IntPoly) -> Vec<Whole> {
    p.coeffs().iter().cloned().map(Whole).collect()
}

fn restore(coefficients: Vec<Whole>) -> Result<IntPoly, String> {
    if coefficients.len() as u64 > MAX_DEGREE + 1 {
        return Err(format!("the degree is past the limit of {MAX_DEGREE}"));
    }
    Ok(IntPoly::new(coefficients.into_iter().map(|c| c.0).collect::<Vec<Integer>>()))
}
