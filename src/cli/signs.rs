//! `posicert signs`.

use std::iter::{once, successors};

use serde::Serialize;

use super::roots::{Query, RootRecord, aligned, json_line};
use super::{Error, Status};
use crate::algebra::Sign;
use crate::api::RootsError;
use crate::real::{Family, Tableau};

/// With all derivatives the table has about n³ entries for the degree n.
const MAX_DERIVATIVES: usize = 300;

/// Print the sign of each polynomial at and between all their roots
#[derive(clap::Args)]
#[command(after_help = "Examples:
  posicert signs 'x^2 - 2' 'x^3 - x' --on '[0, 2]'
  posicert signs --derivatives '-7*x^3 + 5*x^2 + 2*x + 3' --json")]
pub struct SignsArgs {
    /// Polynomials in the goal language, all in the same variable; `-` is standard input
    #[arg(value_name = "EXPR", required = true)]
    expressions: Vec<String>,

    /// Add a row for every derivative, and each root's Thom code
    #[arg(long)]
    derivatives: bool,

    #[command(flatten)]
    query: Query,
}

/// A row of the table, which the rows of its `derivatives` follow.
struct Row {
    name: String,
    derivatives: usize,
}

struct Signs {
    family: Family,
    rows: Vec<Row>,
    tableau: Tableau,
    with_codes: bool,
}

pub fn run(args: SignsArgs) -> Result<Status, Error> {
    let SignsArgs { expressions, derivatives, query } = args;
    if expressions.iter().filter(|text| *text == "-").count() > 1 {
        return Err(Error::Usage("standard input holds one expression, so give `-` once".into()));
    }
    let texts = expressions.iter().map(|text| query.expression(text)).collect::<Result<Vec<_>, _>>()?;
    query.answer(|| {
        let mut family = Family::parse(&texts, query.on.as_deref())?;
        let rows = add_rows(&mut family, derivatives)?;
        let tableau = Tableau::new(&family, query.algorithm);
        let signs = Signs { family, rows, tableau, with_codes: derivatives };
        Ok(if query.json { signs.json(&query) } else { signs.text(&query) })
    })
}

/// Names the polynomials, after adding their derivatives to the family if those are wanted.
fn add_rows(family: &mut Family, with_derivatives: bool) -> Result<Vec<Row>, RootsError> {
    let given = std::mem::take(&mut family.polys);
    let letter = if family.variable.starts_with('p') { "f" } else { "p" };
    let mut rows = Vec::new();
    for (index, p) in given.iter().enumerate() {
        let last = if with_derivatives { p.degree() } else { 0 };
        if last > MAX_DERIVATIVES {
            let limit =
                format!("--derivatives takes degrees up to {MAX_DERIVATIVES}, and this one is {last}");
            return Err(RootsError::TooLarge(limit));
        }
        let name = if given.len() == 1 { letter.into() } else { format!("{letter}{}", index + 1) };
        family.polys.extend(successors(Some(p.clone()), |p| Some(p.derivative())).take(last + 1));
        rows.extend((0..=last).map(|order| {
            let primes = if order <= 3 { "'".repeat(order) } else { format!("^({order})") };
            Row { name: name.clone() + &primes, derivatives: last - order }
        }));
    }
    Ok(rows)
}

fn symbol(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "-",
        Sign::Zero => "0",
        Sign::Positive => "+",
    }
}

impl Signs {
    /// The signs at a root of all derivatives of its polynomial. No other root of it has the same.
    fn thom_code(&self, root: usize) -> Option<Vec<&'static str>> {
        let owner = self.tableau.owners[root];
        let rows = owner + 1..=owner + self.rows[owner].derivatives;
        self.with_codes.then(|| rows.map(|row| symbol(self.tableau.sign_at_root(row, root))).collect())
    }

    fn polynomial(&self, row: usize) -> String {
        self.family.polys[row].display(&self.family.variable)
    }

    fn text(&self, query: &Query) -> String {
        let root_name = |root: usize| format!("{}{}", self.family.variable, root + 1);
        let definitions: Vec<_> = (self.rows.iter().enumerate())
            .map(|(i, row)| vec![row.name.clone(), format!("= {}", self.polynomial(i))])
            .collect();
        let header =
            once(None).chain(self.tableau.columns()).map(|root| root.map(root_name).unwrap_or_default());
        let body = self.rows.iter().enumerate().map(|(i, row)| {
            once(row.name.clone()).chain(self.tableau.row(i).map(|sign| symbol(sign).into())).collect()
        });
        let has_roots = !self.tableau.roots.is_empty();
        let table: Vec<Vec<String>> = has_roots.then(|| header.collect()).into_iter().chain(body).collect();
        let legend: Vec<_> = (query.cells(&self.tableau.roots).into_iter().enumerate())
            .map(|(i, [decimal, place])| {
                let owner = format!("root of {}", self.rows[self.tableau.owners[i]].name);
                let code = self.thom_code(i).map(|code| format!("Thom code ({})", code.join(", ")));
                vec![root_name(i), decimal, place, owner, code.unwrap_or_default()]
            })
            .collect();
        let blocks =
            [aligned(&definitions, |_| false), aligned(&table, |i| i > 0), aligned(&legend, |i| i == 1)];
        blocks[..2 + usize::from(has_roots)].join("\n")
    }

    fn json(&self, query: &Query) -> String {
        #[derive(Serialize)]
        struct Record<'a> {
            roots: Vec<NamedRoot<'a>>,
            columns: Vec<Option<usize>>,
            rows: Vec<RowRecord<'a>>,
        }
        #[derive(Serialize)]
        struct NamedRoot<'a> {
            #[serde(flatten)]
            place: RootRecord,
            root_of: &'a str,
            #[serde(skip_serializing_if = "Option::is_none")]
            thom_code: Option<Vec<&'a str>>,
        }
        #[derive(Serialize)]
        struct RowRecord<'a> {
            name: &'a str,
            polynomial: String,
            signs: Vec<&'a str>,
        }
        let roots = self.tableau.roots.iter().enumerate().map(|(i, root)| NamedRoot {
            place: query.record(root),
            root_of: &self.rows[self.tableau.owners[i]].name,
            thom_code: self.thom_code(i),
        });
        let rows = self.rows.iter().enumerate().map(|(i, row)| RowRecord {
            name: &row.name,
            polynomial: self.polynomial(i),
            signs: self.tableau.row(i).map(symbol).collect(),
        });
        json_line(&Record {
            roots: roots.collect(),
            columns: self.tableau.columns().collect(),
            rows: rows.collect(),
        })
    }
}
