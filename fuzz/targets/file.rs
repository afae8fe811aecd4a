//! Any bytes, as a file. That reaches the JSON reader, typed links and the cleaning of pasted ones.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| desanon_fuzz::examine(bytes));
