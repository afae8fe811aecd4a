//! Seeds that nobody chose.

use js_sys::Date;

/// Nothing depends on its being secret, so the clock will do in a browser that gives no random numbers.
pub fn fresh_seed() -> u64 {
    getrandom::u64().unwrap_or_else(|_| Date::now() as u64)
}
