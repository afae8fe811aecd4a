//! Changing what no link holds.

use std::rc::Rc;

use crate::action::Screen;
use crate::content::stored_name;
use crate::screen::Tone;
use crate::state::Model;

impl Model {
    pub(super) fn change_screen(&mut self, action: Screen) {
        match action {
            Screen::Panel(panel) => self.panel = panel,
            Screen::Dialog(dialog) => {
                self.dialog = dialog;
                if dialog.is_some() {
                    self.pause();
                }
            }
            Screen::Editor(on) => self.is_editing = on,
            Screen::Speed(speed) => self.speed = speed,
            Screen::Present(on) => self.preferences.is_presenting = on,
            Screen::PresentCode(on) => self.preferences.presents_code = on,
            Screen::AllControls(on) => self.preferences.shows_all_controls = on,
            Screen::NextMove(on) => self.preferences.shows_next_move = on,
            Screen::Table(on) => self.preferences.shows_tables = on,
            Screen::ShowSettings(on) => self.preferences.shows_settings = on,
            Screen::Theme(theme) => self.preferences.theme = theme,
            Screen::LetterKeys(on) => self.preferences.has_letter_keys = on,
            Screen::Solved(title) => {
                if !self.preferences.has_solved(&title) {
                    Rc::make_mut(&mut self.preferences.solved).push(stored_name(&title).to_owned());
                }
            }
            Screen::Refuse(text) => self.say(Tone::Error, text),
            Screen::Remark(text) => self.say(Tone::Remark, text),
            Screen::Dismiss => self.notice = None,
        }
    }
}
