//! Small parts that many components use.

mod buttons;
mod copyable;
mod fields;
mod form;
mod plots;
mod process;
mod table;
mod text;
mod timeline;
mod verdicts;

pub use buttons::{Button, Icon, IconButton, Toggle, click};
pub use copyable::Copyable;
pub use fields::{Checkbox, Choice, NumberField, Select, Slider, TextField};
pub use form::{field, tick};
pub use plots::{Bar, Bars, on_position};
pub use process::{Who, tint};
pub use table::Table;
pub use text::{Alert, NoticeBar, Prose, count_of_states, grouped, once_loaded, with_code};
pub use timeline::use_timeline;
pub use verdicts::{SEARCH_MEBIBYTES, findings_so_far, verdicts};
