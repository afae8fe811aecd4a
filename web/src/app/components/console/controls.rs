//! The controls for time.

use desanon_model::{Edit, Screen, Setup, Speed, Time};
use desanon_sim::{Policy, Spelled};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::components::widgets::{Button, Choice, Icon, IconButton, Select, Slider, click, grouped};

#[autoprops]
#[component]
pub fn TimeButtons(
    is_playing: bool,
    can_go_back: bool,
    can_go_forward: bool,
    on_time: &Callback<Time>,
) -> Html {
    let (class, label, toggle) = if is_playing {
        ("primary play on", "Pause", Time::Pause)
    } else {
        ("primary play", "Play", Time::Play)
    };
    html! {
        <div class="buttons" role="group" aria-label="Time">
            <IconButton class="extra" label="Go to the start" icon={Icon::TO_START} is_idle={!can_go_back}
                onclick={click(on_time, Time::Seek(0))} />
            <IconButton label="Step back" icon={Icon::BACK} is_idle={!can_go_back}
                onclick={click(on_time, Time::Back)} />
            <Button {class} {label} onclick={click(on_time, toggle)} />
            <IconButton label="Step forward" icon={Icon::FORWARD} is_idle={!can_go_forward}
                onclick={click(on_time, Time::Forward)} />
            <IconButton label="Skip to the next event" icon={Icon::SKIP} is_idle={!can_go_forward}
                onclick={click(on_time, Time::Skip)} />
            <IconButton class="extra" label="Run to the end" icon={Icon::TO_END} is_idle={!can_go_forward}
                onclick={click(on_time, Time::Finish)} />
        </div>
    }
}

#[autoprops]
#[component]
pub fn Scrubber(cursor: usize, steps: usize, laps_done: usize, on_time: &Callback<Time>) -> Html {
    let lap = if laps_done > 0 { format!(", lap {}", laps_done + 1) } else { String::new() };
    let position =
        AttrValue::from(format!("step {} of {}{lap}", grouped(cursor as u64), grouped(steps as u64)));
    html! {
        <div class="scrubber">
            <Slider label="Position" value={cursor} max={steps} spoken={&position} on_change={on_time.reform(Time::Seek)} />
            <span class="position">{ position }</span>
        </div>
    }
}

#[autoprops]
#[component]
pub fn MoreControls(
    speed: &Speed,
    scheduler: &Policy,
    can_undo: bool,
    can_redo: bool,
    on_edit: &Callback<Edit>,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    let rate = 60_000 * speed.steps_per_frame() / speed.frame_ms() as usize;
    let on_speed = on_screen.reform(|position| Screen::Speed(Speed::at(position)));
    let on_scheduler =
        on_setup.reform(|name: String| Setup::Scheduler(Policy::from_name(&name).unwrap_or_default()));
    html! {
        <div class="row extra more">
            <Slider label="Speed" value={speed.position()} max={Speed::FASTEST.position()}
                spoken={format!("{rate} steps a minute")} on_change={on_speed} />
            <Select label="Scheduler" choices={Choice::all::<Policy>()} chosen={scheduler.name()} on_change={on_scheduler} />
            <Button label="Undo" is_idle={!can_undo} onclick={click(on_edit, Edit::Undo)} />
            <Button label="Redo" is_idle={!can_redo} onclick={click(on_edit, Edit::Redo)} />
            <Button label="Reset" onclick={click(on_edit, Edit::Reset)} />
        </div>
    }
}
