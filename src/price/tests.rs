use super::{Price, Prices};
use crate::certificate::Target;
use crate::{Method, Options, Outcome, parse, prove, read_certificates, verify};

const PROVERS: [Target; 3] = [Target::Coq, Target::Lean, Target::Hol];

fn price(text: &str, method: Method, target: Target) -> Price {
    let outcome = prove(&parse(text).unwrap()[0], &Options { method, ..Options::default() });
    let Outcome::Proved { proof, .. } = outcome else { panic!("{text}: {outcome:?}") };
    Prices::of(target).of_proof(&proof).unwrap()
}

#[test]
fn each_saved_certificate_has_a_price_in_each_prover() {
    let saved = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/saved");
    for file in ["v1", "v2", "v3"].into_iter().flat_map(|version| saved.join(version).read_dir().unwrap()) {
        for certificate in read_certificates(&std::fs::read(file.unwrap().path()).unwrap()).unwrap() {
            let (name, proof) = (certificate.theorem_name(), verify(certificate).unwrap());
            for target in PROVERS {
                let Price { time, memory } = Prices::of(target).of_proof(&proof).unwrap();
                assert!(time > 0.0 && memory > 0.0 && (time + memory).is_finite(), "{name}");
            }
        }
    }
}

#[test]
fn a_thinner_margin_costs_more_in_each_kind_of_leaf() {
    for (goal, method, bounds) in [
        ("x*y*z - x^3 - z^2*y <= @ on x, y, z in [0, 1]", Method::Bernstein, ["1", "0.00926"]),
        ("abs(exp(x) - (1 + x + x^2/2 + x^3/6)) <= @ on [0, 1]", Method::Auto, ["1", "0.0516151618"]),
        ("x - x^9 <= @ on [0, 1]", Method::Bernstein, ["1", "0.6754094983570"]),
    ] {
        for target in PROVERS {
            let [wide, thin] = bounds.map(|bound| price(&goal.replace('@', bound), method, target));
            assert!(wide.time < thin.time && wide.memory < thin.memory, "{goal}: {wide:?}, {thin:?}");
        }
    }
}
