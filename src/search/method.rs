//! The methods that a user can name.

/// A way to look for a certificate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Method {
    /// Whatever is cheapest to check in the target prover; decides every goal
    #[default]
    Auto,
    /// Bernstein coefficients on a compressed subdivision
    Bernstein,
    /// One Bernstein expansion of higher degree
    Polya,
    /// One Positivstellensatz identity, glued from Bernstein pieces
    Psatz,
    /// One Positivstellensatz identity, glued from Taylor formulas
    Taylor,
    /// The smaller of sos1 and sos2
    Sos,
    /// A nested sum of squares, from quadratic under-approximations
    Sos1,
    /// A sum of squares, from approximate complex roots
    Sos2,
    /// A sum of squares modulo an equation
    SosMod,
}

impl Method {
    /// The name that `--method` takes.
    pub fn name(self) -> &'static str {
        match self {
            Method::Auto => "auto",
            Method::Bernstein => "bernstein",
            Method::Polya => "polya",
            Method::Psatz => "psatz",
            Method::Taylor => "taylor",
            Method::Sos => "sos",
            Method::Sos1 => "sos1",
            Method::Sos2 => "sos2",
            Method::SosMod => "sos-mod",
        }
    }
}
