//! Shares the students out among threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

use crate::options::Options;

/// The results are in the order of `items`, however many threads there are.
pub fn map<T: Sync, R: Send>(items: &[T], options: &Options, work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let job = || {
        let mut results = Vec::new();
        loop {
            let position = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(position) else { return results };
            results.push((position, work(item)));
            if let Some(report) = options.on_progress {
                report(done.fetch_add(1, Ordering::Relaxed) + 1, items.len());
            }
        }
    };
    let mut results = thread::scope(|scope| {
        // A thread that cannot start leaves its share to the others.
        let start = |_| thread::Builder::new().spawn_scoped(scope, job).ok();
        let others: Vec<_> = (1..options.jobs.min(items.len())).filter_map(start).collect();
        let mut results = job();
        for other in others {
            results.extend(other.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        }
        results
    });
    results.sort_unstable_by_key(|(position, _)| *position);
    results.into_iter().map(|(_, result)| result).collect()
}
