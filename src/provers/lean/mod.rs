//! Lean 4 theorems, each closed by the kernel's evaluation of a checker of `lean/`.

pub(crate) mod answer;
mod library;
mod names;
mod plan;
mod project;
mod proof;
mod runner;
mod script;
mod source;
pub(crate) mod statement;

use rayon::prelude::*;
use serde::Serialize;
use tera::Context;

pub(crate) use runner::{check, finds_library, read};
pub(crate) use source::{code, stated};

use self::plan::Plan;
use super::definitions::{Definitions, Spelt};
use super::layout::{Margins, fill};
use super::{ExportOptions, data, sorted, template};
use crate::certificate::{Certificate, Proof, Univariate};
use crate::check::Verified;
pub(crate) use library::library;

#[derive(Serialize)]
struct Theorem {
    name: String,
    definitions: Vec<String>,
    lets: Vec<String>,
    statement: String,
    /// The name of the theory that it takes as a hypothesis, or nothing.
    assumes: &'static str,
    /// Whether it also assumes the value of a power of 0.
    assumes_zero: bool,
    /// Whether it takes a floor for the field.
    assumes_floor: bool,
    /// The soundness theorem, applied to the claim and the certificate.
    proof: String,
    /// The proof that the checker accepts them.
    check: String,
    /// The parts of the library that only its plan needs.
    parts: Vec<&'static str>,
    /// The tactic that ends the proof from that fact, which is `this`.
    closing: &'static str,
}

/// What a proof needs beyond an ordered field.
#[derive(Clone, Copy, PartialEq)]
enum Theory {
    Empty,
    /// The intermediate value property, for an irrational witness.
    Roots,
    Analysis,
}

/// Inside this namespace, the library's `Field` and `Ring` are core Lean's and not Mathlib's. But there a name of `Lean`
/// or `Lean.Grind` hides a root name, so the library writes `_root_.not_or`.
const BESIDE_MATHLIB: &str = "Lean.Grind.";

impl Theory {
    fn of(certificate: &Certificate) -> Theory {
        let has_root =
            data::leaves(&certificate.proof).iter().any(|leaf| matches!(leaf, Univariate::Root { .. }));
        match data::parts(certificate).contains(&data::ANALYSIS) {
            true => Theory::Analysis,
            false if has_root => Theory::Roots,
            false => Theory::Empty,
        }
    }

    /// Its proof in `Posicert.Real`.
    fn name(self) -> Option<&'static str> {
        match self {
            Theory::Empty => None,
            Theory::Roots => Some("ivt"),
            Theory::Analysis => Some("analysis"),
        }
    }
}

pub fn render(proofs: &[Verified], options: &ExportOptions) -> String {
    let certificates = || proofs.iter().map(Verified::certificate);
    let namespace = library_namespace(proofs, options);
    let mut theorems: Vec<Theorem> =
        proofs.par_iter().map(|one| theorem(one, &namespace, options.mathlib)).collect();
    add_definitions(&mut theorems, proofs, options.mathlib);
    let leaves = certificates().flat_map(|one| data::leaves(&one.proof)).map(|leaf| proof::checker(leaf).0);
    let mut checkers: Vec<&str> =
        leaves.chain(certificates().flat_map(data::parts)).chain(["Goal"]).collect();
    checkers.extend(theorems.iter().flat_map(|theorem| &theorem.parts));
    checkers.sort_unstable();
    checkers.dedup();

    let mut context = Context::new();
    context.insert("namespace", &namespace);
    let each = include_str!("../../../templates/lean/theorems.lean.tera");
    let text = template::render_theorems("lean/theorems.lean", each, &context, &theorems);
    context.insert("theorems", &text);
    context.insert("count", &theorems.len());
    context.insert("version", env!("CARGO_PKG_VERSION"));
    context.insert("shared", &options.shared_lib);
    context.insert("mathlib", &options.mathlib);
    context.insert("module", &options.module);
    let own = namespace.trim_start_matches(BESIDE_MATHLIB);
    context
        .insert("library", &if options.shared_lib { String::new() } else { library::inline(&checkers, own) });
    let theories: Vec<Theory> = certificates().map(Theory::of).collect();
    let used = [Theory::Roots, Theory::Analysis].into_iter().filter(|theory| theories.contains(theory));
    let layer = ["extrema"].into_iter().chain(used.filter_map(Theory::name)).filter(|_| options.mathlib);
    let zero = (options.mathlib && certificates().any(|one| data::has_zero_powers(&one.proof)))
        .then_some("zero_rpow");
    let has_casts = certificates().any(|one| one.goal.has_integers() && !is_whole(one));
    context.insert("has_casts", &has_casts);
    let layer = Vec::from_iter(layer.chain(zero).chain((options.mathlib && has_casts).then_some("rounding")));
    let of_mathlib = if options.mathlib { library::mathlib_imports(&layer) } else { Vec::new() };
    context.insert(
        "imports",
        &Vec::from_iter(of_mathlib.into_iter().chain(options.shared_lib.then_some("Posicert"))),
    );
    context.insert("real_layer", &library::real_layer(&layer, &namespace));
    template::render("file.lean", include_str!("../../../templates/lean/file.lean.tera"), &context)
}

/// In any field a definition needs the theorem's own functions, so it is a `let` of the statement.
fn add_definitions(theorems: &mut [Theorem], proofs: &[Verified], mathlib: bool) {
    let (definitions, field) = (Definitions::new(proofs), if mathlib { "ℝ" } else { "K" });
    for (index, (theorem, proof)) in theorems.iter_mut().zip(proofs).enumerate() {
        let spelt =
            definitions.spell((index, proof.certificate()), &statement::spelling(mathlib), names::escape);
        let Some((spelt, statement)) = spelt else { continue };
        for Spelt { name, parameters, body, is_new } in spelt {
            let parameters =
                String::from_iter(parameters.iter().map(|parameter| format!(" ({parameter} : {field})")));
            let text = wrap(&format!("{name}{parameters} : {field} := {body}"));
            theorem.definitions.extend((mathlib && is_new).then(|| format!("noncomputable def {text}")));
            theorem.lets.extend((!mathlib).then(|| format!("let {text}")));
        }
        theorem.statement = wrap(&statement);
    }
}

/// Two files that can be imported together have different theorems, and so different namespaces for
/// their copies of the library.
fn library_namespace(proofs: &[Verified], options: &ExportOptions) -> String {
    if options.shared_lib {
        return "Posicert".to_owned();
    }
    let names = proofs.iter().flat_map(|proof| (proof.certificate().theorem_name() + " ").into_bytes());
    // FNV-1a, which unlike the standard library's hash is the same in every Rust release.
    let hash = names
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{}Posicert_{hash:016x}", if options.mathlib { BESIDE_MATHLIB } else { "" })
}

/// Whether neither the statement nor the proof needs a field.
fn is_whole(certificate: &Certificate) -> bool {
    certificate.goal.has_integers()
        && sorted::has_only_integers(&certificate.goal)
        && Theory::of(certificate) == Theory::Empty
}

fn theorem(verified: &Verified, namespace: &str, mathlib: bool) -> Theorem {
    let certificate = verified.certificate();
    let (has_zero_powers, plan) = (data::has_zero_powers(&certificate.proof), Plan::new(verified));
    let Certificate { goal, refutes, proof, .. } = certificate;
    let statement = statement::statement(goal, *refutes, mathlib);
    let theory = Theory::of(certificate);
    let (ivt, analysis, extrema) = match (mathlib, statement.lets.is_empty()) {
        (true, _) => ("Posicert.Real.ivt", "Posicert.Real.analysis", "Posicert.Real.extrema"),
        (false, true) => ("ivt", "Real", "(.unused K)"),
        (false, false) => ("ivt", "Real", "(.ite K)"),
    };
    let (claim, is_whole) = (certificate.claim(), is_whole(certificate));
    let mut definitions = Vec::new();
    let lines = match proof {
        Proof::Univariate(leaf) => {
            let ivt = if theory == Theory::Roots { format!(" {ivt}") } else { String::new() };
            let sound = format!("{namespace}.{}.sound{ivt} {extrema}", proof::checker(leaf).1);
            [sound, proof::claim(claim), script::leaf(leaf)]
        }
        Proof::Script(script) => {
            let setting = match theory {
                Theory::Empty => format!(".empty ({namespace}.Extrema.alone {extrema}) True.intro"),
                Theory::Roots => format!(".roots ({namespace}.Extrema.alone {extrema}) {ivt}"),
                Theory::Analysis if has_zero_powers => {
                    let zero = if mathlib { "Posicert.Real.zero_rpow" } else { "zero_rpow" };
                    format!(
                        "(.and .analysis .zeroPowers) ({analysis}.functions {extrema}) ⟨{analysis}.holds {extrema}, {zero}⟩"
                    )
                }
                Theory::Analysis => {
                    format!(".analysis ({analysis}.functions {extrema}) ({analysis}.holds {extrema})")
                }
            };
            let rounding = if mathlib { "Posicert.Real.rounding" } else { "(.of floor floor_bounds)" };
            let sound = match goal.has_integers() {
                true if is_whole => format!("{namespace}.Stated.ofIntegers"),
                true => format!("{namespace}.Stated.sound {setting} {rounding}"),
                false => format!("{namespace}.Script.sound {setting}"),
            };
            let (terms, data) = script::certificate(script, &plan, &certificate.theorem_name(), namespace);
            definitions.extend(terms.iter().map(|term| wrap(term)));
            [sound, script::claim(claim), data]
        }
    };
    let lines: Vec<String> = lines.iter().filter(|line| !line.is_empty()).map(|line| wrap(line)).collect();
    Theorem {
        name: names::theorem(&certificate.theorem_name()),
        definitions,
        lets: statement.lets.into_iter().map(String::from).collect(),
        statement: wrap(&statement.text),
        assumes: theory.name().filter(|_| !mathlib).unwrap_or_default(),
        assumes_zero: has_zero_powers && !mathlib,
        assumes_floor: goal.has_integers() && !is_whole && !mathlib,
        proof: lines.join("\n    "),
        check: plan.proof(namespace),
        parts: plan.parts().collect(),
        // A leaf proves a goal without a variable for every value of one.
        closing: match (proof, goal.variable(), refutes) {
            (Proof::Univariate(_), None, false) => "exact this 0",
            (Proof::Univariate(_), None, true) => "exact fun holds => this fun _ => holds",
            // This compares the claim with the statement once, where `exact` or a plain term does so three times.
            _ => "assumption",
        },
    }
}

/// Breaks lines at spaces, but not inside a power or a type ascription.
fn wrap(text: &str) -> String {
    fill(text, &["^", ":"], Margins { start: 4, indent: 4, width: 113 })
}
