//! One report for many choices of permutations.

use desanon_sim::Property;

use crate::report::{Failure, Report, Verdict};

/// The sum of several searches. It does not depend on the order in which they are added.
#[derive(Clone, Debug, Default)]
pub struct Survey {
    sum: Option<Report>,
    classes: usize,
    /// A property appears once for each search in which it fails.
    failed: Vec<Property>,
}

impl Survey {
    /// Adds a search. Of two failures it keeps the worse, and then the shorter.
    pub fn add(&mut self, report: Report) {
        self.classes += 1;
        self.failed.extend(report.failures().map(|(property, _)| property));
        let Some(sum) = &mut self.sum else {
            self.sum = Some(report);
            return;
        };
        sum.complete &= report.complete;
        sum.out_of_memory |= report.out_of_memory;
        sum.out_of_states |= report.out_of_states;
        sum.states += report.states;
        sum.depths.resize(sum.depths.len().max(report.depths.len()), 0);
        sum.depths.iter_mut().zip(report.depths).for_each(|(total, count)| *total += count);
        let sort_key = |failure: &Failure| {
            (failure.kind, failure.doomed_at.unwrap_or(failure.schedule.len()), failure.permutations.lists())
        };
        for ((_, kept), (_, new)) in sum.verdicts.iter_mut().zip(report.verdicts) {
            let replaces = match (&*kept, &new) {
                (Verdict::Fails(old), Verdict::Fails(new)) => sort_key(new) < sort_key(old),
                (Verdict::Fails(_), _) | (_, Verdict::Holds) => false,
                _ => true,
            };
            if replaces {
                *kept = new;
            }
        }
    }

    /// The number of searches so far.
    pub fn classes(&self) -> usize {
        self.classes
    }

    /// The number of their states.
    pub fn states(&self) -> u64 {
        self.sum.as_ref().map_or(0, |sum| sum.states)
    }

    /// In how many of them `property` fails.
    pub fn failing_classes(&self, property: Property) -> usize {
        self.failed.iter().filter(|failed| **failed == property).count()
    }

    /// The verdicts, if anything was added. `covered` says that every class was searched. If not, a property
    /// that has not failed is inconclusive.
    pub fn report(&self, covered: bool) -> Option<Report> {
        let mut report = self.sum.clone()?;
        report.complete &= covered;
        for (_, verdict) in report.verdicts.iter_mut().filter(|_| !report.complete) {
            match verdict {
                Verdict::Fails(failure) => failure.doomed_at = None,
                _ => *verdict = Verdict::Inconclusive,
            }
        }
        Some(report)
    }
}
