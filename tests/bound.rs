//! `posicert bound`, as a user runs it.

mod common;

use common::Sandbox;
use serde_json::{Value, json};

const CUBIC: &str = "x^3 - x on [0, 1]";

#[test]
fn coq_accepts_the_enclosure() {
    let sandbox = Sandbox::new();
    let run = sandbox.posicert(&["bound", CUBIC, "--name", "cubic", "-o", "Cubic.v", "--check"]).exits(0);
    run.prints("-0.384901 <= x^3 - x <= 0 on [0, 1]\n").prints("at x ≈ 0.577350").says("accepted 1 theorem");
    let file = sandbox.read("Cubic.v");
    assert!(file.contains("Theorem cubic") && file.contains("384901"), "{file}");
}

#[test]
fn a_saved_enclosure_is_verified() {
    let sandbox = Sandbox::new();
    for function in ["-abs(t)/(1 + t^2)", "1/3 on [0, 1]", "2^100", "x on (0, inf)"] {
        let run = sandbox.posicert(&["bound", function, "--to", "json"]).exits(0).says("proved");
        sandbox.write("saved.json", run.stdout);
        sandbox.posicert(&["verify", "saved.json"]).exits(0);
    }
}

#[test]
fn json_describes_both_sides() {
    let run = Sandbox::new().shell("echo '1/3 + 1/x on (0, inf)' | posicert bound - --json --exact").exits(0);
    let expected = json!({
        "goal": "enclosure: 1/3 < 1/3 + 1/x on (0, inf)",
        "lower": {"bound": "1/3", "strict": true, "exact": "1/3", "attained": false, "places": ["as x -> inf"]},
        "upper": {"bound": null, "strict": false, "exact": null, "attained": false, "places": ["as x -> 0+"]},
        "notes": [],
    });
    assert_eq!(serde_json::from_str::<Value>(&run.stdout).unwrap(), expected);
}

#[test]
fn says_what_is_unusual() {
    let sandbox = Sandbox::new();
    sandbox.posicert(&["bound", "x^3"]).exits(0).prints("unbounded below").says("no theorem");
    sandbox.posicert(&["bound", "1/x on [0, 1]"]).exits(0).says("division by zero");
    sandbox.posicert(&["bound", "(x + 1/3)^3000 - x", "--timeout", "1e-6"]).exits(3).says("time ran out");
}

#[test]
fn refuses_bad_usage() {
    let sandbox = Sandbox::new();
    sandbox.posicert(&["bound", "x on (1, 1]"]).exits(2).says("the domain is empty");
    sandbox.posicert(&["bound", "x +"]).exits(2);
    sandbox.posicert(&["bound", CUBIC, "--digits", "0"]).exits(2).says("--digits");
    sandbox.posicert(&["bound", CUBIC, "--name", "a b"]).exits(2).says("--name");
    sandbox.posicert(&["bound", CUBIC, "--json", "--to", "coq"]).exits(2).says("add -o FILE");
}

#[test]
fn a_sup_norm_agrees_with_sollya_to_ten_digits() {
    let sandbox = Sandbox::new();
    for (f, p, domain, mode) in [
        ("exp(x)", "1 + x*(1 + x*(0x1.0000acp-1 + x*0x1.555646p-3))", "[-1/64, 1/64]", "absolute"),
        (
            "atan(x)",
            "x*(0x1.ffa6p-1 + x^2*(-0x1.48f4p-2 + x^2*(0x1.2b94p-3 - x^2*0x1.3f6p-5)))",
            "[0, 1]",
            "absolute",
        ),
        (
            "log(1 + x)",
            "x*(1 + x*(-0x1.ffffp-2 + x*(0x1.5563p-2 - x*0x1.01p-2)))",
            "[-1/64, 1/64]",
            "relative",
        ),
    ] {
        let script = format!("verbosity = 0!; print(sup(supnorm({p}, {f}, {domain}, {mode}, 2^-50))); quit;");
        sandbox.write("norm.sollya", script + "\n");
        let expected: f64 = sandbox.shell("sollya norm.sollya").exits(0).stdout.trim().parse().unwrap();
        let error = format!("abs({f} - ({p})) on {domain}");
        let mut arguments = vec!["bound", &error, "--digits", "10", "--json"];
        arguments.extend(["--relative", f].into_iter().filter(|_| mode == "relative"));
        let found: Value = serde_json::from_str(&sandbox.posicert(&arguments).exits(0).stdout).unwrap();
        let [bound, log2] = [&found["upper"]["bound"], &found["log2"]]
            .map(|text| text.as_str().unwrap().parse::<f64>().unwrap());
        let last_digit = 10f64.powf(expected.log10().floor() - 9.0);
        assert!(expected <= bound && bound < expected + last_digit, "{f}: {bound} for {expected}");
        assert!((0.0..1e-7).contains(&(log2 - bound.log2())), "{f}: 2^{log2} for {bound}");
    }
}

#[test]
fn functions_have_limits_poles_and_domains() {
    let sandbox = Sandbox::new();
    let bound = |function| sandbox.posicert(&["bound", function]);
    bound("sin(x)/x on (0, inf)")
        .exits(0)
        .prints("-0.217234 <= sin(x)/x < 1")
        .prints("approached as x -> 0+");
    bound("x*exp(-x)").exits(0).prints("x*exp(-x) <= 0.36788 on R").prints("unbounded below, as x -> -inf");
    bound("atan(x) on [0, inf)").exits(0).prints("0 <= atan(x) <= 1.5708");
    bound("exp(pi)").exits(0).prints("23.1406 <= exp(pi) <= 23.1407");
    bound("x + exp(-10^4*(x - 0.3)^2) on [0, 1]").exits(0).prints("<= 1.30003");
    bound("x + exp(-10^8*(x - 0.3)^2) on [0, 1]").exits(3).says("too large at x = 0");
    bound("log(x) on [0, 1]").exits(3).says("log outside its domain at x = 0");
    bound("exp(x) on (pi, pi]").exits(2).says("the domain is empty");
    sandbox.posicert(&["bound", "sin(x)", "--relative", "y"]).exits(2).says("same variable");
}

#[test]
fn definitions_may_stand_before_the_expression() {
    let sandbox = Sandbox::new();
    let text = "# Taylor\nlet p(t) = t -\n  t^3/6\nlet h = 1/16\nabs(sin(x) - p(x)) on [-h, h]";
    sandbox
        .posicert(&["bound", text, "--relative", "p(x)", "--digits", "3"])
        .exits(0)
        .prints("<= 1.28e-7*abs(");
    sandbox.posicert(&["bound", "let a = 1\nlet a = 2\na*x"]).exits(2).says(":2:5: `a` is already defined");
    sandbox.posicert(&["bound", "let a = 1"]).exits(2).says("expected");
    sandbox.posicert(&["bound", "let*let on [1, 2]"]).exits(0).prints("<= 4");
}
