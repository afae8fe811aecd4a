//! The keyboard, and a presenter's clicker. `static/help.html` lists the keys.

use desanon_core::Id;
use desanon_sim::Policy;

use crate::action::{Action, Edit, Screen, Time};
use crate::screen::{Dialog, Speed};
use crate::state::Model;

#[derive(Clone, Copy, Debug)]
pub struct KeyPress<'a> {
    /// As `KeyboardEvent.key` spells it.
    pub key: &'a str,
    /// Its place on the keyboard, as `KeyboardEvent.code` spells it.
    pub code: &'a str,
    pub has_shift: bool,
    /// Or Command.
    pub has_control: bool,
    pub has_alt: bool,
    pub focus: Focus,
}

/// Which keys the control with the focus needs for itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Focus {
    pub takes_all: bool,
    pub takes_arrows: bool,
    pub takes_space: bool,
}

impl KeyPress<'_> {
    /// Its key, with letters in lower case. A letter of another alphabet stands for what a US keyboard has in its place.
    fn latin_key(&self) -> String {
        let is_one_character = self.key.chars().count() == 1;
        match self.code.strip_prefix("Key") {
            _ if !is_one_character => self.key.to_owned(),
            Some(letter) if !self.key.is_ascii() => letter.to_ascii_lowercase(),
            None if !self.key.is_ascii() && self.code == "Period" => ".".to_owned(),
            _ => self.key.to_ascii_lowercase(),
        }
    }
}

impl Model {
    /// Whether an embed gives the keyboard back to the page around it, such as a deck of slides.
    pub fn hands_back(&self, press: KeyPress<'_>) -> bool {
        let is_free = self.dialog.is_none() && !press.focus.takes_all && self.action_for(press).is_none();
        self.options.is_embed && is_free && matches!(press.key, "PageDown" | "PageUp" | "Escape")
    }

    /// `None` leaves the key to the browser.
    pub fn action_for(&self, press: KeyPress<'_>) -> Option<Action> {
        let press = KeyPress { key: &press.latin_key(), ..press };
        if self.dialog.is_some() || press.has_alt || press.focus.takes_all {
            None
        } else if press.has_control {
            undo_key(press).map(Action::Edit)
        } else {
            (self.clicker_key(press))
                .or_else(|| self.time_key(press).map(Action::Time))
                .or_else(|| self.letter_key(press.key).filter(|_| self.preferences.has_letter_keys))
        }
    }

    fn clicker_key(&self, press: KeyPress<'_>) -> Option<Action> {
        let (timeline, is_embed) = (self.timeline(), self.options.is_embed);
        let has_no_next_step =
            timeline.is_over() || timeline.is_at_open_end() && timeline.setup.scheduler == Policy::ByHand;
        Some(match press.key {
            _ if !self.preferences.is_presenting => return None,
            // In a deck of slides, a clicker goes through the run, and then on to the next slide.
            "Escape" if is_embed => return None,
            "PageDown" if is_embed && has_no_next_step => return None,
            "PageUp" if is_embed && timeline.cursor() == 0 => return None,
            "ArrowDown" | "ArrowUp" if press.focus.takes_arrows => return None,
            "PageDown" | "ArrowDown" => Action::Time(Time::Forward),
            "PageUp" | "ArrowUp" => Action::Time(Time::Back),
            "." | "b" | "F5" => Action::Time(self.play_or_pause()),
            "c" => Action::Screen(Screen::PresentCode(!self.preferences.presents_code)),
            "Escape" => Action::Screen(Screen::Present(false)),
            _ => return None,
        })
    }

    fn time_key(&self, press: KeyPress<'_>) -> Option<Time> {
        match press.key {
            " " if !press.focus.takes_space => Some(self.play_or_pause()),
            _ if press.focus.takes_arrows => None,
            "ArrowRight" if press.has_shift => Some(Time::Skip),
            "ArrowRight" => Some(Time::Forward),
            "ArrowLeft" => Some(Time::Back),
            "Home" => Some(Time::Seek(0)),
            "End" => Some(Time::Finish),
            _ => None,
        }
    }

    fn letter_key(&self, key: &str) -> Option<Action> {
        let speed = self.speed.position();
        Some(match key {
            "+" | "=" => Action::Screen(Screen::Speed(Speed::at(speed + 1))),
            "-" => Action::Screen(Screen::Speed(Speed::at(speed.saturating_sub(1)))),
            "r" => Action::Edit(Edit::Reset),
            "u" => Action::Edit(Edit::Undo),
            "p" if !self.options.is_embed => Action::Screen(Screen::Present(!self.preferences.is_presenting)),
            "?" => Action::Screen(Screen::Dialog(Some(Dialog::Help))),
            digit => {
                let id = Id::new(digit.parse().ok()?).filter(|id| id.number() <= self.timeline().n())?;
                Action::Edit(Edit::Step(id))
            }
        })
    }

    fn play_or_pause(&self) -> Time {
        if self.motion.is_playing() { Time::Pause } else { Time::Play }
    }
}

fn undo_key(press: KeyPress<'_>) -> Option<Edit> {
    match press.key {
        "z" if press.has_shift => Some(Edit::Redo),
        "z" => Some(Edit::Undo),
        "y" => Some(Edit::Redo),
        _ => None,
    }
}
