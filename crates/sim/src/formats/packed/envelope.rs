//! The version and the checksum around the fields.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc, NoTable};

use super::fields::{self, Unpacked};
use crate::error::InputError;
use crate::formats::refusals::{MAX_BYTES, malformed, too_large, too_new};
use crate::scenario::Scenario;

fn checksum(text: &str) -> String {
    format!("{:08x}", Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC).checksum(text.as_bytes()))
}

pub(crate) fn encode(scenario: &Scenario) -> String {
    let body = format!("v1.{}", URL_SAFE_NO_PAD.encode(fields::write(scenario)));
    format!("{body}.{}", checksum(&body))
}

/// The scenario is not yet validated.
pub(crate) fn decode(link: &str) -> Result<Unpacked, InputError> {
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
