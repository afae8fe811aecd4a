//! A register as one 64-bit word.
//!
//! | bits | 63 | 62 | 61–59 | 58–51 | 50–35 | 34–30 | 29–0 |
//! |---|---|---|---|---|---|---|---|
//! | | bit | 0 | tag | counter or label | owner or data | writer | sequence number |
//!
//! With a 1 in bit 62, bits 61 to 55 are a label, and bits 54 to 35 a handle.
//! The last two fields are the stamp. The word 0 is the initial register.

use desanon_core::{Common, Handle, Id, Register, Value};

pub(crate) const LAST_SEQUENCE_NUMBER: u32 = (1 << WRITER) - 1;
pub(crate) const STAMP: u64 = (1 << LARGE) - 1;

// Where each field starts.
const WRITER: u32 = 30;
const LARGE: u32 = 35;
const SMALL: u32 = 51;
const HANDLE_LABEL: u32 = 55;
const TAG: u32 = 59;
const IS_HANDLE: u32 = 62;
const BIT: u32 = 63;

pub(crate) fn stamp(writer: Id, sequence: u32) -> u64 {
    (writer.number() as u64) << WRITER | u64::from(sequence)
}

/// The word without a stamp.
pub(crate) fn encode(register: Register) -> u64 {
    let tagged =
        |tag: u64, small: usize, large: usize| tag << TAG | (small as u64) << SMALL | (large as u64) << LARGE;
    let value = match register.value {
        Value::Mutex { ct, owner } => tagged(0, ct.into(), owner.map_or(0, Id::number)),
        Value::Desa(y) => tagged(1, y.number(), 0),
        Value::Ack(y) => tagged(2, y.number(), 0),
        Value::Appl { label, data } => tagged(3, label.map_or(0, Common::number), data.into()),
        Value::Handle { label, handle } => {
            1 << IS_HANDLE
                | (label.map_or(0, Common::number) as u64) << HANDLE_LABEL
                | (handle.index() as u64) << LARGE
        }
        other => unreachable!("{other} has no word"),
    };
    u64::from(register.bit) << BIT | value
}

#[inline]
pub(crate) fn decode(word: u64) -> Register {
    let field = |start: u32, end: u32| (word >> start & ((1 << (end - start)) - 1)) as usize;
    let (small, large) = (field(SMALL, TAG), field(LARGE, SMALL));
    let value = match (field(TAG, BIT), Common::new(small)) {
        (0, _) => Value::Mutex { ct: small as u8, owner: Id::new(large) },
        (1, Some(y)) => Value::Desa(y),
        (2, Some(y)) => Value::Ack(y),
        (..8, label) => Value::Appl { label, data: large as u16 },
        _ => Value::Handle {
            label: Common::new(field(HANDLE_LABEL, IS_HANDLE)),
            handle: Handle::new(field(LARGE, HANDLE_LABEL)).expect("the field has as many bits as a handle"),
        },
    };
    Register { value, bit: word >> BIT == 1 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_largest_of_each_value_comes_back_from_under_the_largest_stamp() {
        let (id, y, handle) =
            (Id::from_index(15), Common::from_index(63), Handle::new(Handle::COUNT - 1).unwrap());
        for value in [
            Value::Mutex { ct: u8::MAX, owner: Some(id) },
            Value::Desa(y),
            Value::Ack(y),
            Value::Appl { label: Some(y), data: u16::MAX },
            Value::Handle { label: Some(y), handle },
            Value::Handle { label: None, handle: Handle::new(0).unwrap() },
        ] {
            for register in [false, true].map(|bit| Register { value, bit }) {
                assert_eq!(decode(encode(register) | stamp(id, LAST_SEQUENCE_NUMBER)), register);
            }
        }
        assert_eq!(encode(Register::INITIAL), 0);
    }
}
