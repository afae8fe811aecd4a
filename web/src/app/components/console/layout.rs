//! Takes the run on show apart into what each piece of the console draws.

use desanon_model::picture::{LaneWindow, line_that_ran, sentence};
use desanon_model::{Edit, Motion, Same, Screen, Setup, Speed, Time, Timeline};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::controls::{MoreControls, Scrubber, TimeButtons};
use super::lanes::Lanes;

#[autoprops]
#[component]
pub fn Console(
    timeline: &Same<Timeline>,
    motion: &Motion,
    speed: &Speed,
    can_undo: bool,
    can_redo: bool,
    shows_lanes: bool,
    on_time: &Callback<Time>,
    on_edit: &Callback<Edit>,
    on_setup: &Callback<Setup>,
    on_screen: &Callback<Screen>,
) -> Html {
    let (cursor, sentence) = (timeline.cursor(), sentence(timeline));
    let caption = timeline.caption().unwrap_or_default();
    // During play, a screen reader hears only where it stops.
    let spoken = if *motion == Motion::Paused {
        format!("Step {cursor}. {sentence} {caption}")
    } else {
        "Playing.".to_owned()
    };
    let (is_live, is_at_end) =
        (*motion == Motion::Live, timeline.is_at_open_end() && timeline.system().is_finished());
    html! {
        <div class="console">
            <div class="unseen announcer"><div role="status">{ spoken }</div></div>
            <p class="sentence">
                if let Some(line) = line_that_ran(timeline) { <code class="line-that-ran" translate="no">{ line }</code> }
                { sentence }
                if !caption.is_empty() { <span class="caption">{ caption }</span> }
            </p>
            <div class="transport">
                <TimeButtons is_playing={motion.is_playing()} can_go_back={!is_live && cursor > 0}
                    can_go_forward={!is_live && !is_at_end} {on_time} />
                <Scrubber {cursor} steps={timeline.execution.len()} laps_done={timeline.laps_done} {on_time} />
                <MoreControls speed={*speed} scheduler={timeline.setup.scheduler} {can_undo} {can_redo}
                    {on_edit} {on_setup} {on_screen} />
            </div>
            if shows_lanes {
                <Lanes n={timeline.n()} window={LaneWindow::of(timeline)} {on_time} />
            }
        </div>
    }
}
