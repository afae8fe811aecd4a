//! What the page around an embed may ask for. `docs/embedding.md` lists the messages.

use desanon_core::Id;

use crate::action::{Action, Edit, Open, Screen, Time};

const MEANINGLESS: &str = "The page around this one sent a message that means nothing here. Send desanon:load \
                           with a scenario, desanon:step with a process number, desanon:seek with a step, \
                           desanon:play or desanon:pause.";

impl Action {
    /// `command` is the message's type, without `desanon:`.
    pub fn from_host(command: &str, argument: String) -> Self {
        let number = argument.trim_start_matches('p').parse().ok();
        match (command, number) {
            ("load", _) => Self::Open(Open::Text(argument)),
            ("step", _) if argument.is_empty() => Self::Time(Time::Forward),
            ("step", Some(number)) if let Some(id) = Id::new(number) => Self::Edit(Edit::Step(id)),
            ("seek", Some(step)) => Self::Time(Time::Seek(step)),
            ("play", _) => Self::Time(Time::Play),
            ("pause", _) => Self::Time(Time::Pause),
            _ => Self::Screen(Screen::Refuse(MEANINGLESS.to_owned())),
        }
    }
}
