//! The keyboard, and a presenter's clicker. `static/help.html` lists the keys.

use desanon_core::Id;

use crate::action::{Action, Edit, Screen, Time};
use crate::screen::{Dialog, Speed};
use crate::state::Model;

#[derive(Clone, Copy, Debug)]
pub struct KeyPress<'a> {
    /// As `KeyboardEvent.key` spells it.
    pub key: &'a str,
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

impl Model {
    /// `None` leaves the key to the browser.
    pub fn action_for(&self, press: KeyPress<'_>) -> Option<Action> {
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
        Some(match press.key {
            _ if !self.preferences.is_presenting => return None,
            "ArrowDown" | "ArrowUp" if press.focus.takes_arrows => return None,
            "PageDown" | "ArrowDown" => Action::Time(Time::Forward),
            "PageUp" | "ArrowUp" => Action::Time(Time::Back),
            "." | "b" | "B" | "F5" => Action::Time(self.play_or_pause()),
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
            "r" | "R" => Action::Edit(Edit::Reset),
            "u" | "U" => Action::Edit(Edit::Undo),
            "p" | "P" if !self.options.is_embed => {
                Action::Screen(Screen::Present(!self.preferences.is_presenting))
            }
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
        "z" | "Z" if press.has_shift => Some(Edit::Redo),
        "z" | "Z" => Some(Edit::Undo),
        "y" | "Y" => Some(Edit::Redo),
        _ => None,
    }
}
