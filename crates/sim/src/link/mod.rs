//! The packed link: `v1.`, fields in base64url, `.`, and a checksum. `docs/formats.md` gives every byte.
//!
//! Links never expire, so a tag keeps its meaning for ever, and so does the absence of a field.

mod bytes;
mod fields;
mod steps;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};

use crate::input::{too_large, too_new};
use crate::{InputError, MAX_BYTES, Scenario};

fn checksum(text: &str) -> String {
    format!("{:08x}", Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(text.as_bytes()))
}

pub(crate) fn encode(scenario: &Scenario) -> String {
    let body = format!("v1.{}", URL_SAFE_NO_PAD.encode(fields::write(scenario)));
    format!("{body}.{}", checksum(&body))
}

/// The scenario is not yet validated.
pub(crate) fn decode(link: &str) -> Result<Scenario, InputError> {
    let (version, rest) = link.split_once('.').unwrap_or((link, ""));
    if let Some(Ok(number @ 2..)) = version.strip_prefix('v').map(str::parse::<u32>) {
        return Err(too_new(&format!("link version {number}")));
    }
    let Some((payload, sum)) = rest.split_once('.').filter(|(_, sum)| sum.len() >= 8) else {
        return Err(InputError::new(
            "this link was cut short, since its checksum is missing: copy the whole link again, or ask for the \
             scenario as a file",
        ));
    };
    if version != "v1" || sum != checksum(&format!("v1.{payload}")) {
        return Err(InputError::new(
            "this link was altered, since its checksum does not match: copy the whole link again, or ask for the \
             scenario as a file",
        ));
    }
    let bytes = URL_SAFE_NO_PAD.decode(payload).map_err(|_| malformed())?;
    if bytes.len() > MAX_BYTES { Err(too_large()) } else { fields::read(&bytes) }
}

fn malformed() -> InputError {
    InputError::new(
        "this link is malformed, though its checksum matches: make it again with Share or `desanon link`",
    )
}
