//! Any bytes, as the payload of a link with a right checksum, which chance would never find.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc};

const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

libfuzzer_sys::fuzz_target!(|payload: &[u8]| {
    let body = format!("v1.{}", URL_SAFE_NO_PAD.encode(payload));
    desanon_fuzz::examine(format!("{body}.{:08x}", CRC.checksum(body.as_bytes())).as_bytes());
});
