//! A program in a link: what it runs on, and its text, compressed.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

use super::bytes::{Reader, Writer};
use crate::algorithms::ProgramSetup;
use crate::error::InputError;
use crate::formats::refusals::{malformed, too_new};

const BEST_COMPRESSION: u8 = 9;
/// A few bytes can stand for gigabytes. This leaves room for a text that is past the language's limit, whose author
/// should get that message, and should not lose it.
const MOST_BYTES: usize = 1 << 20;

/// The parts of a `ProgramSetup` that are stored.
pub(in crate::formats) struct ProgramField {
    pub source: String,
    pub is_on_top: bool,
    pub is_wired: bool,
    pub is_unlabelled: bool,
}

impl ProgramField {
    pub(super) fn of(setup: &ProgramSetup) -> Self {
        let ProgramSetup { is_on_top, is_unlabelled, .. } = *setup;
        Self { source: setup.source.clone(), is_on_top, is_wired: setup.is_wired(), is_unlabelled }
    }

    pub(super) fn write(&self, body: &mut Writer) {
        body.count(
            usize::from(self.is_on_top)
                | usize::from(self.is_wired) << 1
                | usize::from(self.is_unlabelled) << 2,
        );
        body.bytes.extend(compress_to_vec(self.source.as_bytes(), BEST_COMPRESSION));
    }

    pub(super) fn read(body: &mut Reader<'_>) -> Result<Self, InputError> {
        let flags @ 0..8 = body.count()? else { return Err(too_new("its program has an unknown setting")) };
        let bytes = decompress_to_vec_with_limit(body.take(body.unread.len())?, MOST_BYTES)
            .map_err(|_| malformed())?;
        let source = String::from_utf8(bytes).map_err(|_| malformed())?;
        Ok(Self {
            source,
            is_on_top: flags & 1 != 0,
            is_wired: flags & 2 != 0,
            is_unlabelled: flags & 4 != 0,
        })
    }
}
