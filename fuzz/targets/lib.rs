//! What must be true of any input.

use desanon_sim::{Draft, Scenario};

/// It is refused with a printable message, or else it survives both of its written forms.
pub fn examine(bytes: &[u8]) {
    match Draft::from_bytes(bytes).and_then(Draft::finish) {
        Ok(scenario) => {
            assert_eq!(Scenario::parse(&scenario.to_fragment()).as_ref(), Ok(&scenario));
            assert_eq!(Scenario::parse(&scenario.to_json()).as_ref(), Ok(&scenario));
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
}
