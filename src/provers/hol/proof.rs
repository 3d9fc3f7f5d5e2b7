//! A proof as a value of the types in `hol/certificate.ml`.

use std::fmt::{self, Display, Formatter};

use crate::algebra::{IntPoly, Sign};
use crate::certificate::{CellTree, Cells, Cover, Factor, Pieces, Product, Step, Univariate};
use crate::goal::Domain;
use crate::work::recurse;

/// Displays a part of a certificate in OCaml's syntax.
pub struct Ml<'a, T: ?Sized>(pub &'a T);

impl Display for Ml<'_, Domain> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(match (&self.0.lower, &self.0.upper) {
            (None, None) => "Line",
            (Some(_), None) => "Lower",
            (None, Some(_)) => "Upper",
            (Some(_), Some(_)) => "Both",
        })
    }
}

impl Display for Ml<'_, Univariate> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.0 {
            Univariate::Evident => write!(f, "Evident"),
            Univariate::Identity(identity) => write!(f, "(Identity {})", Ml(&identity.steps)),
            Univariate::Cells(cells) => write!(f, "(Cells {})", Ml(cells)),
            Univariate::Point(point) => write!(f, "(Point \"{point}\")"),
            Univariate::Root { factor, lo, hi, cells } => {
                write!(f, "(Root ({factor}, \"{lo}\", \"{hi}\", {}))", Ml(cells))
            }
        }
    }
}

impl<T: Listed> Display for Ml<'_, Vec<T>> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "[{}]", self.0.iter().map(T::item).collect::<Vec<_>>().join("; "))
    }
}

/// What stands in a list.
trait Listed {
    fn item(&self) -> String;
}

impl Listed for Step {
    fn item(&self) -> String {
        match self {
            Step::Poly(poly) => format!("Poly ({}, \"{}\")", Ml(poly.numer()), poly.denom()),
            Step::Fact(index) => format!("Fact {index}"),
            Step::Neg(a) => format!("Neg {a}"),
            Step::Add(a, b) => format!("Add ({a}, {b})"),
            Step::Mul(a, b) => format!("Mul ({a}, {b})"),
            Step::Pow(a, exponent) => format!("Pow ({a}, {exponent})"),
        }
    }
}

impl Listed for Sign {
    fn item(&self) -> String {
        format!("{self:?}")
    }
}

impl Listed for Vec<Sign> {
    fn item(&self) -> String {
        Ml(self).to_string()
    }
}

impl Listed for Factor {
    fn item(&self) -> String {
        match self {
            Factor::Given(poly) => format!("Given {}", Ml(poly)),
            Factor::Atom(index) => format!("Atom {index}"),
        }
    }
}

impl Listed for Option<Product> {
    fn item(&self) -> String {
        match self {
            Some(Product { scale, powers }) => format!("Some (\"{scale}\", {})", Ml(powers)),
            None => "None".to_owned(),
        }
    }
}

impl Listed for (usize, u32) {
    fn item(&self) -> String {
        format!("{}, {}", self.0, self.1)
    }
}

impl Display for Ml<'_, IntPoly> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "\"{}\"", self.0.coeffs().iter().map(|c| c.to_string()).collect::<Vec<_>>().join(" "))
    }
}

impl Display for Ml<'_, Cells> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Cells { cases, factors, products, tree } = self.0;
        write!(f, "({}, {}, {}, {})", Ml(cases), Ml(factors), Ml(products), Ml(tree))
    }
}

impl Display for Ml<'_, CellTree> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        recurse(|| match self.0 {
            CellTree::Done => write!(f, "Done"),
            CellTree::Cut { at, left, right } => {
                write!(f, "Cut (\"{at}\", {}, {})", Ml(&**left), Ml(&**right))
            }
            CellTree::Signed { factor, positive, cover, then } => {
                let sign = if *positive { Sign::Positive } else { Sign::Negative };
                write!(f, "Signed ({factor}, {}, {}, {})", sign.item(), Ml(cover), Ml(&**then))
            }
            CellTree::Split { factor, branches } => {
                let [negative, zero, positive] = branches.each_ref().map(Ml);
                write!(f, "Split ({factor}, {negative}, {zero}, {positive})")
            }
        })
    }
}

impl Display for Ml<'_, Cover> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        recurse(|| match self.0 {
            Cover::Ray => write!(f, "Ray"),
            Cover::Mirror(cover) => write!(f, "Mirror ({})", Ml(&**cover)),
            Cover::Join { at, left, right } => {
                write!(f, "Join (\"{at}\", {}, {})", Ml(&**left), Ml(&**right))
            }
            Cover::Frame { offset, width, denom, pieces } => {
                write!(f, "Frame (\"{offset}\", \"{width}\", \"{denom}\", {})", Ml(pieces))
            }
        })
    }
}

impl Display for Ml<'_, Pieces> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        recurse(|| match self.0 {
            Pieces::Bernstein => write!(f, "Bernstein"),
            Pieces::Outside => write!(f, "Outside"),
            Pieces::Divide { at, left, right } => {
                write!(f, "Divide (\"{at}\", {}, {})", Ml(&**left), Ml(&**right))
            }
            Pieces::Round { bits, then } => write!(f, "Round ({bits}, {})", Ml(&**then)),
        })
    }
}
