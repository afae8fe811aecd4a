//! The bottom of the page: the sentence, the controls for time, and the lanes.

mod lanes;

use desanon_sim::{Policy, Spelled, narration};
use yew::prelude::*;

use crate::model::{Action, Page, Part, SPEEDS};
use crate::widgets::{
    button, el, group, grouped, icon_button, number, options_of, select, status, when, words,
};

const TO_START: &str = "M5 5h2v14H5zm14 0v14L8 12z";
const BACK: &str = "M15.5 4.5l1.6 1.6L11.2 12l5.9 5.9-1.6 1.6L8 12z";
const FORWARD: &str = "M8.5 4.5L6.9 6.1l5.9 5.9-5.9 5.9 1.6 1.6L16 12z";
pub const SKIP: &str = "M4 6l7 6-7 6zm8 0l7 6-7 6z";
const TO_END: &str = "M17 5h2v14h-2zM5 5v14l11-7z";

pub fn view(page: &Page) -> Html {
    let run = &page.run;
    let sentence = narration::sentence(&run.frame);
    let caption = run.caption().unwrap_or_default();
    // During play, a screen reader hears only where it stops.
    let spoken = match page.playing || page.live {
        true => "Playing.".to_owned(),
        false => format!("Step {}. {sentence} {caption}", run.cursor()),
    };
    el(
        "div",
        "console",
        [
            el("div", "unseen announcer", [status(spoken.into())]),
            el(
                "p",
                "sentence",
                [sentence.into(), when(!caption.is_empty(), || words("span", "caption", caption))],
            ),
            transport(page),
            when(page.options.shows(Part::Lanes), || lanes::view(page)),
        ],
    )
}

fn transport(page: &Page) -> Html {
    let (run, steps) = (&page.run, page.run.execution.len());
    let (at_start, at_end) = (run.cursor() == 0, run.is_at_open_end() && run.system().is_finished());
    let icon = |class, label, path, idle, action| {
        icon_button(class, label, path, idle || page.live, page.click(action))
    };
    let lap = if run.laps > 0 { format!(", lap {}", run.laps + 1) } else { String::new() };
    let position = format!("step {} of {}{lap}", grouped(run.cursor() as u64), grouped(steps as u64));
    let (period, stride) = SPEEDS[page.speed];
    let rate = format!("{} steps a minute", 60_000 * stride / period as usize);
    let policy = page.change(|name| Action::Scheduler(Policy::from_name(&name).unwrap_or_default()));
    el(
        "div",
        "transport",
        [
            group(
                "buttons",
                "Time",
                vec![
                    icon("icon extra", "Go to the start", TO_START, at_start, Action::Seek(0)),
                    icon("icon", "Step back", BACK, at_start, Action::Back),
                    button(
                        if page.playing { "primary play on" } else { "primary play" },
                        if page.playing { "Pause" } else { "Play" },
                        page.click(Action::Play(!page.playing)),
                    ),
                    icon("icon", "Step forward", FORWARD, at_end, Action::Forward),
                    icon("icon", "Skip to the next event", SKIP, at_end, Action::Skip),
                    icon("icon extra", "Run to the end", TO_END, at_end, Action::Finish),
                ],
            ),
            el(
                "div",
                "scrubber",
                [
                    number(
                        "range",
                        "Position",
                        run.cursor(),
                        (0, steps),
                        Some(position.clone()),
                        page.change(|it| Action::Seek(it.parse().unwrap_or(0))),
                    ),
                    words("span", "position", &position),
                ],
            ),
            el(
                "div",
                "row extra more",
                [
                    number(
                        "range",
                        "Speed",
                        page.speed,
                        (0, SPEEDS.len() - 1),
                        Some(rate),
                        page.change(|it| Action::Speed(it.parse().unwrap_or(0))),
                    ),
                    select("Scheduler", &options_of::<Policy>(), run.base.scheduler.name(), false, policy),
                    html! {
                        <button type="button" aria-disabled={(!page.can_undo()).then_some("true")} onclick={page.click(Action::Undo)}>{ "Undo" }</button>
                    },
                    button("", "Reset", page.click(Action::Reset)),
                ],
            ),
        ],
    )
}
