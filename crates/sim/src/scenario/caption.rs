//! Remarks on steps.

/// A remark, shown after a step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Caption {
    /// The number of the step; 0 is the initial state.
    pub step: usize,
    /// Plain text.
    pub text: String,
}

impl Caption {
    /// `text`, after `step`.
    pub fn new(step: usize, text: impl Into<String>) -> Self {
        Self { step, text: text.into() }
    }
}
