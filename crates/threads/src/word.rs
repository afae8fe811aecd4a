//! A register as one 64-bit word.
//!
//! | bits | 63 | 62 | 61–59 | 58–51 | 50–35 | 34–30 | 29–0 |
//! |---|---|---|---|---|---|---|---|
//! | | bit | 0 | tag | counter, game or label | owner or data | writer | sequence number |
//!
//! With a 1 in bit 62, bits 61 to 55 are a label, and bits 54 to 35 a handle.
//! The last two fields are the stamp. The word 0 is the initial register.

use desanon_core::{Common, Handle, Id, Register, Value};

pub(crate) const LAST_SEQUENCE_NUMBER: u32 = (1 << WRITER) - 1;
pub(crate) const STAMP_MASK: u64 = (1 << OWNER_OR_DATA) - 1;

// Where each field starts.
const WRITER: u32 = 30;
const OWNER_OR_DATA: u32 = 35;
const COUNTER_OR_LABEL: u32 = 51;
const HANDLE_LABEL: u32 = 55;
const TAG: u32 = 59;
const IS_HANDLE: u32 = 62;
const BIT: u32 = 63;

// The tags.
const MUTEX: usize = 0;
const DESA: usize = 1;
const ACK: usize = 2;
const APPL: usize = 3;
const HOME: usize = 4;
const SEAT: usize = 5;
const OUT: usize = 6;

pub(crate) fn stamp(writer: Id, sequence: u32) -> u64 {
    (writer.number() as u64) << WRITER | u64::from(sequence)
}

/// The word without a stamp.
pub(crate) fn encode(register: Register) -> u64 {
    let tagged = |tag: usize, counter_or_label: usize, owner_or_data: usize| {
        (tag as u64) << TAG
            | (counter_or_label as u64) << COUNTER_OR_LABEL
            | (owner_or_data as u64) << OWNER_OR_DATA
    };
    let value = match register.value {
        Value::Mutex { ct, owner } => tagged(MUTEX, ct.into(), owner.map_or(0, Id::number)),
        Value::Desa(y) => tagged(DESA, y.number(), 0),
        Value::Ack(y) => tagged(ACK, y.number(), 0),
        Value::Appl { label, data } => tagged(APPL, label.map_or(0, Common::number), data.into()),
        Value::Handle { label, handle } => {
            1 << IS_HANDLE
                | (label.map_or(0, Common::number) as u64) << HANDLE_LABEL
                | (handle.index() as u64) << OWNER_OR_DATA
        }
        Value::Home { game, owner } => tagged(HOME, game.into(), owner.number()),
        Value::Seat { game, owner } => tagged(SEAT, game.into(), owner.number()),
        Value::Out => tagged(OUT, 0, 0),
        other => unreachable!("{other} has no word"),
    };
    u64::from(register.bit) << BIT | value
}

#[inline]
pub(crate) fn decode(word: u64) -> Register {
    let field = |start: u32, end: u32| (word >> start & ((1 << (end - start)) - 1)) as usize;
    let (counter_or_label, owner_or_data) =
        (field(COUNTER_OR_LABEL, TAG), field(OWNER_OR_DATA, COUNTER_OR_LABEL));
    let (game, owner) = (counter_or_label as u8, || Id::from_index(owner_or_data - 1));
    let value = match (field(TAG, BIT), Common::new(counter_or_label)) {
        (MUTEX, _) => Value::Mutex { ct: counter_or_label as u8, owner: Id::new(owner_or_data) },
        (DESA, Some(y)) => Value::Desa(y),
        (ACK, Some(y)) => Value::Ack(y),
        (HOME, _) => Value::Home { game, owner: owner() },
        (SEAT, _) => Value::Seat { game, owner: owner() },
        (OUT, _) => Value::Out,
        _ if field(IS_HANDLE, BIT) == 1 => Value::Handle {
            label: Common::new(field(HANDLE_LABEL, IS_HANDLE)),
            handle: Handle::new(field(OWNER_OR_DATA, HANDLE_LABEL))
                .expect("the field has as many bits as a handle"),
        },
        (_, label) => Value::Appl { label, data: owner_or_data as u16 },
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
            Value::Home { game: u8::MAX, owner: id },
            Value::Seat { game: u8::MAX, owner: id },
            Value::Out,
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
