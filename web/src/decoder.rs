//! Legacy encodings. Their tables are heavy, so the page loads this only for a file that is not Unicode.

use desanon_sim::Text;
use wasm_bindgen::prelude::*;

/// The text of a file, and the name of the encoding that was guessed.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<Vec<String>, String> {
    let text = Text::decode(bytes, None).map_err(|error| error.to_string())?;
    Ok(vec![text.content, text.encoding.to_owned()])
}

fn main() {}
