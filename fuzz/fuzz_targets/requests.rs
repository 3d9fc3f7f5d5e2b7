#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| posicert::invariants::tactic_request(bytes));
