#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| posicert::invariants::script_file(bytes));
