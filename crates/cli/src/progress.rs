//! Progress on standard error, and Ctrl-C.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;

use crate::notes;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// One line that is redrawn on a terminal. In a log it is a new line every few seconds.
pub struct Progress {
    bar: ProgressBar,
    due: Mutex<Instant>,
}

impl Progress {
    /// From now on the first Ctrl-C asks for an orderly stop, and the second ends the program.
    pub fn start() -> Self {
        // Without the handler Ctrl-C still works, only without a report.
        let _ = ctrlc::set_handler(|| {
            if INTERRUPTED.swap(true, Ordering::Relaxed) {
                std::process::exit(130);
            }
        });
        let bar = ProgressBar::new_spinner();
        let quiet = Duration::from_millis(if bar.is_hidden() { 2000 } else { 300 });
        Self { bar, due: Mutex::new(Instant::now() + quiet) }
    }

    pub fn is_interrupted(&self) -> bool {
        INTERRUPTED.load(Ordering::Relaxed)
    }

    pub fn update(&self, message: impl FnOnce() -> String) {
        let Ok(mut due) = self.due.try_lock() else { return };
        if Instant::now() < *due {
            return;
        }
        if self.bar.is_hidden() {
            notes::line(message());
            *due = Instant::now() + Duration::from_secs(10);
        } else {
            self.bar.set_message(message());
            self.bar.tick();
            *due = Instant::now() + Duration::from_millis(100);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
