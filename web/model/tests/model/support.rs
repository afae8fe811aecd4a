//! A model in a tab, whose history behaves like a browser's.

use desanon_core::Id;
use desanon_model::address::Address;
use desanon_model::{Action, Edit, Model, Open, Options, Preferences, Tone};

pub const SITE: &str = "https://example.org/desanon/";
pub const SMALL: &str = "#algorithm=basic&n=2&m=3&permutations=rotation";
pub const FINDING: &str = include_str!("../../../findings/late-release.json");
pub const LESSON: &str = include_str!("../../../lessons/02-take-the-lock.json");
pub const LESSON_WITH_GIVEN_STEPS: &str = include_str!("../../../lessons/07-labels.json");

pub fn p(number: usize) -> Id {
    Id::new(number).unwrap()
}

pub struct Tab {
    pub model: Model,
    pub entries: Vec<String>,
    pub position: usize,
}

impl Tab {
    /// `rest` is the query and the fragment.
    pub fn at(rest: &str) -> Self {
        let address = format!("{SITE}{rest}");
        Self { model: load(&address), entries: vec![address], position: 0 }
    }

    pub fn address(&self) -> &str {
        &self.entries[self.position]
    }

    /// The action, and then all that the address bar is due.
    pub fn act(&mut self, action: Action) {
        self.model = self.model.apply(action);
        self.write_address();
    }

    pub fn write_address(&mut self) {
        for write in self.model.address_writes() {
            let address = Address::of(self.address()).with_fragment(&write.timeline.to_saved().to_fragment());
            self.position += usize::from(write.is_new_entry);
            if write.is_new_entry {
                self.entries.truncate(self.position);
                self.entries.push(address);
            } else {
                self.entries[self.position] = address;
            }
        }
        self.model = self.model.apply(Action::EntriesWritten(self.model.address_bar.new_entries()));
    }

    pub fn step(&mut self, processes: &[usize]) {
        processes.iter().for_each(|number| self.act(Action::Edit(Edit::Step(p(*number)))));
    }

    pub fn open(&mut self, text: &str) {
        self.act(Action::Open(Open::Text(text.to_owned())));
        assert_eq!(self.error(), None);
    }

    /// Back is -1, and Forward is 1.
    pub fn go(&mut self, entries: isize) {
        self.position = self.position.saturating_add_signed(entries).min(self.entries.len() - 1);
        self.act(Action::Open(Open::Address(Address::of(self.address()).fragment.to_owned())));
    }

    pub fn reload(&mut self) {
        self.model = load(self.address());
    }

    pub fn schedule(&self) -> Vec<usize> {
        self.model.timeline().execution.schedule().iter().map(|id| id.number()).collect()
    }

    pub fn error(&self) -> Option<&str> {
        self.model
            .notice
            .as_ref()
            .filter(|notice| notice.tone == Tone::Error)
            .map(|notice| notice.text.as_str())
    }
}

fn load(address: &str) -> Model {
    let address = Address::of(address);
    let options = Options::parse(address.query);
    let preferences = Preferences::recall(&options, &|_| None);
    Model::new(options, preferences, address.fragment)
}
