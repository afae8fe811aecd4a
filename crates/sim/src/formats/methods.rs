//! The methods by which a scenario is read and written.

use super::draft::Draft;
use super::{json_writer, packed};
use crate::error::InputError;
use crate::scenario::Scenario;

impl Scenario {
    /// Reads a link, or the text of a scenario file or of a program.
    pub fn parse(text: &str) -> Result<Self, InputError> {
        Draft::parse(text)?.finish()
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        json_writer::write(self)
    }

    /// Its link, without the address and the `#`.
    pub fn to_fragment(&self) -> String {
        packed::encode(self)
    }
}
