//! What a process does next, in a few words.

use desanon_core::{Access, Value};

use super::described::Described;
use super::face::{Face, Look};

/// In the algorithm's words, or else in plain ones: `read its 3`.
pub(crate) fn next_action(process: &impl Described) -> String {
    let spell = |value| match process.face(value) {
        Face { look: Look::Claimed(_), .. } => "its id".to_owned(),
        Face { look: Look::Empty, text, .. } => text,
        face => face.spelled,
    };
    process.next_action().unwrap_or_else(|| match process.access() {
        None => "done".to_owned(),
        Some(Access::Snapshot) => "take a snapshot".to_owned(),
        Some(Access::Read(x)) => format!("read its name {x}"),
        Some(Access::ReadBit(x)) => format!("read the bit of its name {x}"),
        Some(Access::SetBit(x)) => format!("set the bit of its name {x}"),
        Some(Access::Write { at, value, .. }) => format!("write {} to its name {at}", spell(value)),
        Some(Access::CompareAndSwap { at, to, ct, .. }) => {
            format!("swap {} into its name {at}", spell(Value::Mutex { ct, owner: to }))
        }
        Some(Access::Swap(x)) => format!("compare and swap its name {x}"),
        Some(Access::Noncritical) => "leave the noncritical section, or stay".to_owned(),
        Some(_) => "the critical section".to_owned(),
    })
}
