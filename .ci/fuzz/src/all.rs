//! One program for every target of `relbook::fuzz`, chosen by FUZZ_TARGET, so that relbook is linked once.

#![no_main]

use std::sync::LazyLock;

static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| relbook::fuzz::run(&TARGET, bytes));
