//! What the visitor prefers. None of it goes into a link.

use std::rc::Rc;

use desanon_sim::Spelled;

use crate::action::Screen;
use crate::content::stored_name;
use crate::options::{Options, Theme};

/// The keys in the browser's storage. Later releases must read them.
const THEME: &str = "theme";
const LETTER_KEYS: &str = "letter-keys";
const ALL_CONTROLS: &str = "all-controls";
/// The stored names of lessons, one to a line.
const SOLVED: &str = "solved";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preferences {
    pub theme: Theme,
    pub has_letter_keys: bool,
    pub is_presenting: bool,
    pub shows_tables: bool,
    /// On a narrow screen, where they fold away.
    pub shows_settings: bool,
    /// The visitor has asked for them, in place of the first screen.
    pub shows_all_controls: bool,
    /// In a presentation.
    pub presents_code: bool,
    /// In a lesson, the next useful move is pointed out.
    pub shows_next_move: bool,
    /// The stored names of the solved lessons.
    pub solved: Rc<Vec<String>>,
}

impl Preferences {
    /// `stored` gives the value under a key. An embed leaves the theme to its host.
    pub fn recall(options: &Options, stored: &dyn Fn(&str) -> Option<String>) -> Self {
        let theme = stored(THEME).filter(|_| !options.is_embed).and_then(|name| Theme::from_name(&name).ok());
        Self {
            theme: options.theme.or(theme).unwrap_or(Theme::Auto),
            has_letter_keys: stored(LETTER_KEYS).is_none_or(|value| value != "false"),
            is_presenting: options.presents,
            shows_tables: false,
            shows_settings: false,
            shows_all_controls: stored(ALL_CONTROLS).is_some_and(|value| value == "true"),
            presents_code: false,
            shows_next_move: false,
            solved: Rc::new(stored(SOLVED).unwrap_or_default().lines().map(str::to_owned).collect()),
        }
    }

    pub fn has_solved(&self, title: &str) -> bool {
        self.solved.iter().any(|name| name == stored_name(title))
    }

    /// The key and the value to store after `action`, if it is one to remember.
    pub fn to_store(
        action: &Screen,
        stored: &dyn Fn(&str) -> Option<String>,
    ) -> Option<(&'static str, String)> {
        if let Screen::Theme(theme) = action {
            Some((THEME, theme.name().to_owned()))
        } else if let Screen::LetterKeys(on) = action {
            Some((LETTER_KEYS, on.to_string()))
        } else if let Screen::AllControls(on) = action {
            Some((ALL_CONTROLS, on.to_string()))
        } else if let Screen::Solved(title) = action {
            // Another tab may have solved other lessons meanwhile.
            let (solved, name) = (stored(SOLVED).unwrap_or_default(), stored_name(title));
            solved.lines().all(|line| line != name).then(|| (SOLVED, format!("{solved}{name}\n")))
        } else {
            None
        }
    }
}
