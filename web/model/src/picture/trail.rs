//! The stages of a run, for an algorithm that has any, and where it stands among them.

use std::cmp::Ordering;

use desanon_sim::description::{Milestone, Overview};

/// Beyond this many milestones, only those at both ends and round the current one are shown.
const MOST_MILESTONES: usize = 6;
/// Beyond this many of one thing, all counts are shown as numbers alone.
const MOST_DRAWN: usize = 13;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trail {
    pub stops: Vec<Stop>,
    /// Each thing that is counted gets a little picture of its own.
    pub draws_each: bool,
    pub remark: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Milestone(Milestone, Progress),
    /// This many are left out.
    Gap(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Passed,
    Current,
    /// As far as the viewer knows.
    Ahead,
}

impl Trail {
    pub fn of(overview: &Overview) -> Option<Self> {
        let (milestones, last) = (&overview.milestones, overview.milestones.len().checked_sub(1)?);
        let is_short = milestones.len() <= MOST_MILESTONES;
        let middle = overview.current.unwrap_or(0).max(2).min(last.saturating_sub(2));
        let mut stops = Vec::new();
        for (position, milestone) in milestones.iter().enumerate() {
            let progress = match overview.current.map(|current| position.cmp(&current)) {
                Some(Ordering::Less) => Progress::Passed,
                Some(Ordering::Equal) => Progress::Current,
                _ => Progress::Ahead,
            };
            if is_short || position == 0 || position == last || position.abs_diff(middle) <= 1 {
                stops.push(Stop::Milestone(milestone.clone(), progress));
            } else if let Some(Stop::Gap(count)) = stops.last_mut() {
                *count += 1;
            } else {
                stops.push(Stop::Gap(1));
            }
        }
        let draws_each = milestones.iter().flat_map(|it| &it.counts).all(|(_, count)| *count <= MOST_DRAWN);
        Some(Self { stops, draws_each, remark: overview.remark.clone() })
    }
}
