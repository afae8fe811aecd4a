//! The run on show, for a component that needs all of it when those above it do not.

use desanon_model::{Same, Timeline};
use yew::prelude::*;

/// The component renders at every step, and those above it need not.
#[hook]
pub fn use_timeline() -> Same<Timeline> {
    use_context().expect("App provides it")
}
