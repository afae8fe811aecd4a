//! How things stand: what was won, why the run has hung, and the properties.

use desanon_core::{Algorithm, Common, Id, Machine};
use desanon_sim::{Fate, Property, Spelled, narration};
use yew::prelude::*;

use crate::model::Run;
use crate::widgets::{el, scroller, status, when, who, words};

pub fn view(run: &Run) -> Html {
    let callout = |class: &str, heading: &str, text: String| {
        el("div", &format!("callout outcome {class}"), [words("strong", "", heading), text.into()])
    };
    status(if run.system().is_finished() {
        won(run)
    } else if run.fate.is_hung() {
        let since = run
            .doom
            .filter(|step| *step > 0)
            .map_or(String::new(), |step| format!(" Step {step} doomed it."));
        match run.fate {
            Fate::Stuck => callout("bad", "Hung: ", format!("{}.{since}", narration::hang(run.system()))),
            _ => callout("bad", "Doomed: ", format!("no schedule gets any further from here.{since}")),
        }
    } else if let Some(lap) = endless_lap(run) {
        match lap.starved.len() {
            0 => callout(
                "",
                "A fair cycle: ",
                "these steps can repeat for ever, and everybody enters.".to_owned(),
            ),
            count if count == run.system().running().count() => callout(
                "bad",
                "Livelock: ",
                "these steps can repeat for ever. Everybody moves, and nobody gets anywhere.".to_owned(),
            ),
            _ => callout(
                "bad",
                "Starvation: ",
                format!(
                    "these steps can repeat for ever. Everybody moves, and {} never enters.",
                    lap.starved[0]
                ),
            ),
        }
    } else {
        Html::default()
    })
}

/// The cycle, once the cursor has reached it, if it is fair and closes.
fn endless_lap(run: &Run) -> Option<&desanon_sim::Lap> {
    run.lap
        .as_ref()
        .filter(|lap| lap.is_endless() && run.cycle_start.is_some_and(|start| start <= run.cursor()))
}

fn won(run: &Run) -> Html {
    let (config, failures) = (run.config(), run.frame.failures());
    if let Some((property, step)) = failures.first() {
        return words(
            "div",
            "callout outcome bad",
            &format!("All are done, but {} failed at step {step}.", property.name()),
        );
    }
    let label_bits = config.m().next_power_of_two().ilog2();
    let cost = match config.settings().algorithm {
        Algorithm::Mutex => {
            return words(
                "div",
                "callout outcome good",
                "All are done: each had its turn alone, and has a rank of its own.",
            );
        }
        Algorithm::Basic if !config.settings().unlabelled => {
            format!(
                "A register keeps 1 + log₂ m = {} control bits, for its tag and its label.",
                1 + label_bits
            )
        }
        _ => "A register keeps 1 control bit; the rest is the application's.".to_owned(),
    };
    let map = |id: Id| {
        let entry = |y| Some(format!("{y}→{}", run.system().process(id).map()?.get(y)?));
        el(
            "li",
            "",
            [
                who(id),
                format!(" {}", Common::all(config.m()).filter_map(entry).collect::<Vec<_>>().join(" "))
                    .into(),
            ],
        )
    };
    let (heading, maps) =
        ("Each map, from common to own name", el("ul", "maps", Id::all(config.n()).map(map)));
    // Many maps would push out the picture, which shows them too.
    let maps = match config.n() * config.m() {
        ..=20 => el("span", "", [format!(" {heading}:").into(), maps]),
        _ => el("details", "", [words("summary", "", heading), scroller("folded", "Maps", maps)]),
    };
    let m = config.m();
    let meaning = format!("The common names 1 to {m} now mean the same registers to all. {cost}");
    el("div", "callout outcome good", [words("strong", "", "They agree. "), meaning.into(), maps])
}

pub fn properties(run: &Run) -> Html {
    let item = |property: Property| {
        let failure = run.frame.failures().iter().find(|(failed, _)| *failed == property);
        let starved = endless_lap(run).map_or(0, |lap| lap.starved.len());
        let is_blocked = run.fate.is_hung() || (starved > 0 && starved == run.system().running().count());
        let (class, sign, state) = match (failure, property) {
            (Some((_, step)), _) => ("bad", "✗", format!("fails at step {step}")),
            _ if !property.applies_to(run.config().settings()) => return None,
            _ if Property::SAFETY.contains(&property) => ("good", "✓", String::new()),
            _ if is_blocked || (property == Property::NoStarvation && starved > 0) => {
                ("bad", "✗", "fails".to_owned())
            }
            _ if run.system().is_finished() => ("good", "✓", String::new()),
            _ => ("", "○", "open".to_owned()),
        };
        Some(html! {
            <li {class} title={property.meaning()}>
                { format!("{sign} {}", property.name()) }
                { when(!state.is_empty(), || words("span", if class.is_empty() { "unseen" } else { "" }, &format!(" {state}"))) }
            </li>
        })
    };
    let items = Property::ALL.iter().filter_map(|(property, _)| item(*property));
    el("ul", "properties", [words("li", "label", "So far in this run:")].into_iter().chain(items))
}
