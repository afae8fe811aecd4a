//! The keys that newsletters, search engines and social networks add to the end of a link.

const PREFIXES: &[&str] = &["utm_", "mtm_", "pk_", "hsa_", "oly_", "vero_"];
const KEYS: &[&str] = &[
    "_ga",
    "_gl",
    "_hsenc",
    "_hsmi",
    "dclid",
    "fbclid",
    "gad_source",
    "gbraid",
    "gclid",
    "gclsrc",
    "igsh",
    "igshid",
    "li_fat_id",
    "mc_cid",
    "mc_eid",
    "mkt_tok",
    "msclkid",
    "srsltid",
    "ttclid",
    "twclid",
    "wbraid",
    "yclid",
];

pub(super) fn is_tracker(key: &str) -> bool {
    let key = key.trim().to_ascii_lowercase();
    KEYS.contains(&key.as_str()) || PREFIXES.iter().any(|prefix| key.starts_with(prefix))
}
