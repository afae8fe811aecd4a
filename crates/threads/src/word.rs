//! A register as one 64-bit word.
//!
//! | bits | 63–62 | 61 | 60–53 | 52–37 | 36–32 | 31–0 |
//! |---|---|---|---|---|---|---|
//! | | tag | bit | counter or label | owner or data | writer | sequence number |
//!
//! The last two are the stamp. The word 0 is the initial register.

use desanon_core::{Common, Id, Register, Value};

pub(crate) const STAMP: u64 = (1 << 37) - 1;

pub(crate) fn stamp(writer: Id, sequence: u32) -> u64 {
    (writer.number() as u64) << 32 | u64::from(sequence)
}

/// The word without a stamp.
pub(crate) fn encode(register: Register) -> u64 {
    let (tag, small, large) = match register.value {
        Value::Mutex { ct, owner } => (0, ct.into(), owner.map_or(0, Id::number)),
        Value::Desa(y) => (1, y.number(), 0),
        Value::Ack(y) => (2, y.number(), 0),
        Value::Appl { label, data } => (3, label.map_or(0, Common::number), data.into()),
        other => unreachable!("{other} has no word"),
    };
    tag << 62 | u64::from(register.bit) << 61 | (small as u64) << 53 | (large as u64) << 37
}

#[inline]
pub(crate) fn decode(word: u64) -> Register {
    let (small, large) = ((word >> 53) as u8, (word >> 37) as u16);
    let value = match (word >> 62, Common::new(small.into())) {
        (0, _) => Value::Mutex { ct: small, owner: Id::new(large.into()) },
        (1, Some(y)) => Value::Desa(y),
        (2, Some(y)) => Value::Ack(y),
        (_, label) => Value::Appl { label, data: large },
    };
    Register { value, bit: word >> 61 & 1 == 1 }
}
