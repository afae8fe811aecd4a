//! The things that a lesson can ask for.

use std::fmt;
use std::str::FromStr;

use desanon_core::Id;

use crate::engine::Property;
use crate::error::{InputError, quoted};
use crate::spelling::{Spelled, find, process};

/// One thing to bring about. It is read from, and displayed as, words such as `rank p2 1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// All processes are done.
    Finish,
    /// A write lands on another process's claim.
    Overwrite,
    /// The mutex writes over a label.
    EraseLabel,
    /// This process, or any, is in a critical section.
    Critical(Option<Id>),
    /// This process gets this rank.
    Rank(Id, usize),
    /// This safety property fails.
    Violate(Property),
    /// No schedule can end the run any more.
    Hang,
    /// A fair cycle in which nobody enters a repeated critical section. A run that has hung has one too.
    Livelock,
    /// A fair cycle in which this process, or any one, never enters the repeated critical section, whether or
    /// not the others do.
    Starve(Option<Id>),
    /// A complete search of the student's own program finds this property true. No schedule meets it: the crate
    /// `desanon-marks` judges it.
    Holds(Property),
}

const WORDS: &[&str] = &[
    "finish",
    "overwrite",
    "erase-label",
    "critical",
    "rank",
    "violate",
    "hang",
    "livelock",
    "starve",
    "holds",
];

impl FromStr for Goal {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let (first, rest) = words.split_first().unwrap_or((&"", &[]));
        let misread = || {
            let forms = "\"finish\", \"critical p2\", \"rank p2 1\", \"violate handover\", \"starve p1\" or \
                         \"holds progress\"";
            InputError(format!("{} is not a goal: write it like {forms}", quoted(text)))
        };
        Ok(match (WORDS[find("goal", first, WORDS)?], rest) {
            ("finish", []) => Self::Finish,
            ("overwrite", []) => Self::Overwrite,
            ("erase-label", []) => Self::EraseLabel,
            ("hang", []) => Self::Hang,
            ("livelock", []) => Self::Livelock,
            ("critical", []) => Self::Critical(None),
            ("critical", [who]) => Self::Critical(Some(process(who)?)),
            ("starve", []) => Self::Starve(None),
            ("starve", [who]) => Self::Starve(Some(process(who)?)),
            ("rank", [who, rank]) => Self::Rank(process(who)?, rank.parse().map_err(|_| misread())?),
            ("holds", [name]) => Self::Holds(Property::from_name(name)?),
            ("violate", [name]) => match Property::from_name(name)? {
                property if property.is_safety() => Self::Violate(property),
                _ => {
                    return Err(InputError::new(
                        "violate takes a safety property: use hang, livelock or starve",
                    ));
                }
            },
            _ => return Err(misread()),
        })
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finish => f.write_str("finish"),
            Self::Overwrite => f.write_str("overwrite"),
            Self::EraseLabel => f.write_str("erase-label"),
            Self::Critical(None) => f.write_str("critical"),
            Self::Critical(Some(id)) => write!(f, "critical {id}"),
            Self::Rank(id, rank) => write!(f, "rank {id} {rank}"),
            Self::Violate(property) => write!(f, "violate {}", property.name()),
            Self::Holds(property) => write!(f, "holds {}", property.name()),
            Self::Hang => f.write_str("hang"),
            Self::Livelock => f.write_str("livelock"),
            Self::Starve(None) => f.write_str("starve"),
            Self::Starve(Some(id)) => write!(f, "starve {id}"),
        }
    }
}
