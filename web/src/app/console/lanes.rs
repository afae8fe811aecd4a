//! A lane for each process, with a mark for each of its steps. A long run shows the stretch around the cursor.

use desanon_core::Id;
use desanon_sim::Activity;
use yew::prelude::*;

use crate::model::{Action, Page};
use crate::plots::{drawing, on_position};
use crate::widgets::{el, tint, who, words};

const MOST_STEPS: usize = 240;
const FEWEST_STEPS: usize = 40;

pub fn view(page: &Page) -> Html {
    let (run, n) = (&page.run, page.run.config().n());
    let (cursor, steps) = (run.cursor(), run.execution.len());
    let width = steps.next_multiple_of(FEWEST_STEPS / 2).clamp(FEWEST_STEPS, MOST_STEPS);
    // It moves by half a window at a time, so that the eye can follow.
    let first =
        (cursor.saturating_sub(width / 4) / (width / 2) * (width / 2)).min(steps.saturating_sub(width));
    let mut paths = vec![[const { String::new() }; 3]; n];
    for (x, mark) in run.execution.marks(first).take(width).enumerate() {
        let (left, [plain, critical, late]) = (10 * x + 1, &mut paths[mark.process.index()]);
        match mark.activity {
            _ if mark.late => *late += &format!("M{left} 12h8l-4-12z"),
            Activity::Critical => *critical += &format!("M{left} 6l4-6 4 6-4 6z"),
            _ if mark.writes => *plain += &format!("M{left} 1h8v10h-8z"),
            _ => *plain += &format!("M{left} 5h8v3h-8z"),
        }
    }
    let seeker = page.clone();
    let onclick = on_position(move |at| seeker.dispatch(Action::Seek(first + at * width / 1000 + 1)));
    let lane = |(id, [plain, critical, late]): (Id, [String; 3])| {
        let paths = vec![("", plain), ("critical", critical), ("late", late)];
        drawing(&format!("lane {}", tint(id)), None, (10 * width, 12), paths, Some(onclick.clone()))
    };
    let band = |class: &'static str, from: usize, to: usize, label: &str| {
        let edge = |step: usize| step.clamp(first, first + width) - first;
        let style = format!("--from:{};--to:{};--of:{width}", edge(from), edge(to));
        (edge(from) < edge(to)).then(|| html! { <i {class} {style}>{ words("b", "", label) }</i> })
    };
    let bands = [
        band("future", cursor, first + width, ""),
        run.cycle_start.and_then(|start| band("cycle", start, steps, "↻ repeats")),
        run.doom.and_then(|step| band("doom", step.saturating_sub(1), step, "✗ dooms it")),
    ];
    let key = [("read", "read"), ("write", "write"), ("critical", "critical"), ("late", "late write")];
    html! {
        <div class={match n { ..=4 => "lanes", 5..=6 => "lanes close", _ => "lanes crowded" }} aria-hidden="true">
            { el("div", "owners", Id::all(n).map(who)) }
            { el("div", "strips", Id::all(n).zip(paths).map(lane).chain(bands.into_iter().flatten())) }
            { el("div", "key", key.map(|(class, label)| el("span", "", [el("i", class, []), label.into()]))) }
        </div>
    }
}
