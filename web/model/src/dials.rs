//! How real threads are to be run.

use desanon_threads::Conditions;

/// The times are in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dials {
    pub runs: usize,
    pub jitter: u32,
    pub write_pause: u32,
    pub timeout: u32,
}

impl Dials {
    pub const MOST_RUNS: usize = 10_000;
    pub const JITTERS: [(u32, &str); 3] = [(0, "none"), (200, "to 0.2 ms"), (2_000, "to 2 ms")];
    pub const WRITE_PAUSES: [(u32, &str); 3] = [(0, "never"), (5_000, "to 5 ms"), (20_000, "to 20 ms")];
    pub const TIMEOUTS: [(u32, &str); 4] =
        [(250_000, "¼ s"), (1_000_000, "1 s"), (5_000_000, "5 s"), (30_000_000, "30 s")];

    fn are_within_limits(self) -> bool {
        let offers = |choices: &[(u32, &str)], value| choices.iter().any(|(offered, _)| *offered == value);
        (1..=Self::MOST_RUNS).contains(&self.runs)
            && offers(&Self::JITTERS, self.jitter)
            && offers(&Self::WRITE_PAUSES, self.write_pause)
            && offers(&Self::TIMEOUTS, self.timeout)
    }
}

impl Default for Dials {
    fn default() -> Self {
        Self { runs: 100, jitter: 0, write_pause: 0, timeout: 1_000_000 }
    }
}

/// What a press of one of the two buttons asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RaceOrder {
    /// One slow run, shown in the picture.
    pub is_live: bool,
    pub dials: Dials,
}

impl RaceOrder {
    pub fn runs(self) -> usize {
        if self.is_live { 1 } else { self.dials.runs }
    }

    pub fn conditions(self) -> Conditions {
        let mut conditions = Conditions::default();
        if self.is_live {
            (conditions.delay, conditions.jitter, conditions.laps) = (60_000, 200_000, 2);
            conditions.write_pause = if self.dials.write_pause > 0 { 6_000_000 } else { 0 };
            conditions.timeout = 300_000_000;
        } else {
            (conditions.jitter, conditions.write_pause) = (self.dials.jitter, self.dials.write_pause);
            conditions.timeout = self.dials.timeout.into();
        }
        conditions
    }

    /// For keeping it across the reload that isolates the page.
    pub fn to_text(self) -> String {
        let Dials { runs, jitter, write_pause, timeout } = self.dials;
        format!("{} {runs} {jitter} {write_pause} {timeout}", self.is_live)
    }

    /// `None` unless the page's own controls could have given it.
    pub fn from_text(text: &str) -> Option<Self> {
        let [is_live, runs, jitter, write_pause, timeout] = text.split(' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        let dials = Dials {
            runs: runs.parse().ok()?,
            jitter: jitter.parse().ok()?,
            write_pause: write_pause.parse().ok()?,
            timeout: timeout.parse().ok()?,
        };
        dials.are_within_limits().then_some(Self { is_live: is_live.parse().ok()?, dials })
    }
}
