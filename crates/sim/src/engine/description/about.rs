//! What an algorithm is called, and whose it is.

/// What stays the same throughout a run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct About {
    /// With its settings: `basic over rw`.
    pub name: String,
    /// Whose it is, as a label: `The paper's Algorithm 1`.
    pub credit: String,
    /// What desanon has added to the paper, if anything: `repair`. Every tool says so.
    pub our_part: Option<&'static str>,
    /// The name of the set of sizes for which it is meant, unless any will do: `M(3)`.
    pub sizes: Option<String>,
    /// Why every run at this size hangs, if the size alone explains it. It is shown once a hang is proved.
    pub hang_cause: Option<String>,
    /// What anybody who chooses these settings should know.
    pub caveat: Option<Caveat>,
    /// It uses the registers' bits.
    pub has_bits: bool,
    /// What it sets out to do, as a question to a visitor. It may be empty.
    pub question: &'static str,
    /// How things stand before the first step.
    pub opening: &'static str,
}

/// A known way to fail, and an algorithm that does not have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Caveat {
    /// What can happen, without a full stop.
    pub text: &'static str,
    /// The other algorithm's name.
    pub instead: &'static str,
}

impl About {
    /// An algorithm that is not desanon's, for any size, with no bits.
    pub fn new(name: impl Into<String>, credit: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            credit: credit.into(),
            our_part: None,
            sizes: None,
            hang_cause: None,
            caveat: None,
            has_bits: false,
            question: "",
            opening: "every register is empty",
        }
    }

    pub(crate) fn summary(&self, n: usize, m: usize) -> String {
        format!("{}, n = {n}, m = {m}", self.name)
    }
}
