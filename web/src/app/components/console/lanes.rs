//! A lane for each process, with a mark for each of its steps.

use std::ops::Range;

use desanon_core::Id;
use desanon_model::Time;
use desanon_model::picture::LaneWindow;
use desanon_sim::{Activity, Mark};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Who, on_position, tint};

#[autoprops]
#[component]
pub fn Lanes(n: usize, window: &LaneWindow, on_time: &Callback<Time>) -> Html {
    let class = match n {
        ..=4 => "lanes",
        5..=6 => "lanes close",
        _ => "lanes crowded",
    };
    let band = |class: &'static str, steps: &Range<usize>, label: &str| {
        html! {
            if !steps.is_empty() {
                <i {class} style={format!("--from:{};--to:{};--of:{}", steps.start, steps.end, window.width)}>
                    <b>{ label }</b>
                </i>
            }
        }
    };
    html! {
        <div {class} aria-hidden="true">
            <div class="owners">
                for id in Id::all(n) { <Who {id} /> }
            </div>
            <div class="strips">
                <Strips {n} first={window.first} width={window.width} marks={window.marks.clone()} {on_time} />
                { band("future", &window.future, "") }
                { band("cycle", &window.cycle, "↻ repeats") }
                { band("doom", &window.dooming_step, "✗ dooms it") }
            </div>
            <div class="key">
                <span><i class="read" />{ "read" }</span>
                <span><i class="write" />{ "write" }</span>
                <span><i class="critical" />{ "critical" }</span>
                <span><i class="late" />{ "late write" }</span>
            </div>
        </div>
    }
}

/// The marks of one lane, as paths.
#[derive(Clone, Default)]
struct Paths {
    plain: String,
    critical: String,
    late: String,
}

#[autoprops]
#[component]
fn Strips(n: usize, first: usize, width: usize, marks: &Vec<Mark>, on_time: &Callback<Time>) -> Html {
    let mut lanes = vec![Paths::default(); n];
    for (column, mark) in marks.iter().enumerate() {
        let (left, paths) = (10 * column + 1, &mut lanes[mark.process.index()]);
        match mark.activity {
            _ if mark.late => paths.late += &format!("M{left} 12h8l-4-12z"),
            Activity::Critical => paths.critical += &format!("M{left} 6l4-6 4 6-4 6z"),
            _ if mark.writes => paths.plain += &format!("M{left} 1h8v10h-8z"),
            _ => paths.plain += &format!("M{left} 5h8v3h-8z"),
        }
    }
    let onclick = on_position(&on_time.reform(move |column| Time::Seek(first + column + 1)), width);
    html! {
        for (id, paths) in Id::all(n).zip(lanes) {
            <svg class={classes!("lane", tint(id))} viewBox={format!("0 0 {} 12", 10 * width)}
                preserveAspectRatio="none" onclick={&onclick}>
                <path d={paths.plain} />
                <path class="critical" d={paths.critical} />
                <path class="late" d={paths.late} />
            </svg>
        }
    }
}
