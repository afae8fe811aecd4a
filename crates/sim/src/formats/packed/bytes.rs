//! Numbers, texts and tagged fields as bytes.

use crate::error::InputError;
use crate::formats::refusals::{malformed, too_new};
use crate::spelling::Spelled;

#[derive(Default)]
pub(super) struct Writer {
    pub bytes: Vec<u8>,
}

impl Writer {
    /// LEB128: seven bits to a byte, low bits first.
    pub fn number(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.bytes.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.bytes.push(value as u8);
    }

    pub fn count(&mut self, value: usize) {
        self.number(value as u64);
    }

    pub fn choice<T: Spelled>(&mut self, value: T) {
        self.count(T::ALL.iter().position(|(entry, _)| *entry == value).expect("every value has a name"));
    }

    pub fn field(&mut self, tag: u8, write: &dyn Fn(&mut Self)) {
        let mut body = Self::default();
        write(&mut body);
        self.bytes.push(tag);
        self.count(body.bytes.len());
        self.bytes.extend(body.bytes);
    }

    pub fn text(&mut self, tag: u8, text: &str) {
        self.field(tag, &|body| body.bytes.extend(text.bytes()));
    }
}

pub(super) struct Reader<'a> {
    pub unread: &'a [u8],
}

impl<'a> Reader<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], InputError> {
        self.unread.split_off(..count).ok_or_else(malformed)
    }

    pub fn number(&mut self) -> Result<u64, InputError> {
        let mut value = 0;
        for shift in (0..64).step_by(7) {
            let byte = self.take(1)?[0];
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err(malformed())
    }

    pub fn count(&mut self) -> Result<usize, InputError> {
        self.number()?.try_into().map_err(|_| malformed())
    }

    pub fn choice<T: Spelled>(&mut self) -> Result<T, InputError> {
        let entry = T::ALL.get(self.count()?);
        entry.map(|(value, _)| *value).ok_or_else(|| too_new(&format!("it has an unknown {}", T::WHAT)))
    }

    /// All that is left, as text.
    pub fn text(&mut self) -> Result<String, InputError> {
        str::from_utf8(self.take(self.unread.len())?).map(str::to_owned).map_err(|_| malformed())
    }

    /// The tag and the body of the next field.
    pub fn field(&mut self) -> Result<(u8, Self), InputError> {
        let (tag, length) = (self.take(1)?[0], self.count()?);
        Ok((tag, Self { unread: self.take(length)? }))
    }

    /// Calls `read` on each field that is left. Tags must ascend, and each body must be used up.
    pub fn fields(
        &mut self,
        repeatable: &[u8],
        read: &mut dyn FnMut(u8, &mut Self) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        let mut last = 0;
        while !self.unread.is_empty() {
            let (tag, mut body) = self.field()?;
            read(tag, &mut body)?;
            if !body.unread.is_empty() || tag < last || (tag == last && !repeatable.contains(&tag)) {
                return Err(malformed());
            }
            last = tag;
        }
        Ok(())
    }
}
