//! A process's row: its controls, and its names with their wires.

use desanon_core::{Access, Id, Local, Machine};
use desanon_sim::{Activity, Physical, narration};
use yew::prelude::*;

use crate::console::SKIP;
use crate::model::{Action, Page, Run};
use crate::plots::drawing;
use crate::widgets::{el, icon_button, tint, when, words};

pub fn row(page: &Page, id: Id) -> Html {
    let run = &page.run;
    let process = run.system().process(id);
    let is_known = run.base.view.is_none_or(|viewer| viewer == id);
    let is_critical = is_known && matches!(process.access(), Some(Access::Critical(_)));
    let class = format!("process {}{}", tint(id), if is_critical { " critical" } else { "" });
    let side = el(
        "div",
        "side",
        [
            el(
                "div",
                "controls",
                [buttons(page, id), when(is_known, || words("span", "locals", &locals(run, id)))],
            ),
            words("p", "next", &if is_known { status(run, id) } else { "hidden from this view".to_owned() }),
        ],
    );
    el("div", &class, [side, if is_known { names(run, id) } else { el("div", "track", [guides(run, id)]) }])
}

pub fn buttons(page: &Page, id: Id) -> Html {
    let idle = page.live || page.run.system().process(id).access().is_none();
    let onclick = (!idle).then(|| page.click(Action::Step(id)));
    el(
        "span",
        &format!("steppers {}", tint(id)),
        [
            html! {
                <button type="button" class="step" aria-disabled={idle.then_some("true")} {onclick}>
                    { el("i", "shape", []) }{ format!("Step {id}") }
                </button>
            },
            icon_button(
                "icon",
                &format!("Run {id} to its next event"),
                SKIP,
                idle,
                page.click(Action::Stride(id)),
            ),
        ],
    )
}

pub fn locals(run: &Run, id: Id) -> String {
    let process = run.system().process(id);
    let rank = process.rank().map(|rank| {
        if rank == run.config().n() { format!("rank {rank}, leader") } else { format!("rank {rank}") }
    });
    let counter = process.counter().map(|ct| format!("ct {ct}"));
    rank.into_iter().chain(counter).collect::<Vec<_>>().join(" · ")
}

/// What it does next, or what it waits for. Only an onlooker can tell that it waits.
pub fn status(run: &Run, id: Id) -> String {
    let process = run.system().process(id);
    match (
        Activity::of(process.place()),
        narration::waiting(run.system(), id).filter(|_| run.base.view.is_none()),
    ) {
        (Activity::Done, _) => "✓ done".to_owned(),
        (Activity::Critical, _) => "★ in the critical section".to_owned(),
        (_, Some(cause)) => format!("waits for {cause}"),
        _ => format!("next: {}", narration::next_action(process)),
    }
}

/// The lines that bring each register down to this row. The last access lights its own, on the way up.
fn guides(run: &Run, id: Id) -> Html {
    let step = run.frame.last_step().filter(|step| step.process.index() >= id.index());
    let step = step.filter(|step| run.base.view.is_none_or(|viewer| viewer == step.process));
    let guide = |at: Physical| match step
        .filter(|it| it.access == Access::Snapshot || it.found.is_some_and(|(to, _)| to == at))
    {
        Some(step) => el(
            "i",
            &format!("lit {}{}", tint(step.process), if step.process == id { " ends" } else { "" }),
            [],
        ),
        None => el("i", "", []),
    };
    el("div", "guides", super::columns(run).into_iter().map(guide))
}

fn names(run: &Run, id: Id) -> Html {
    let (process, m) = (run.system().process(id), run.config().m());
    let columns = super::columns(run);
    let step = run.frame.last_step().filter(|step| step.process == id);
    let (mut wires, mut cells, mut packets) = (Vec::new(), Vec::new(), Vec::new());
    let mut plugs = String::new();
    for x in Local::all(m) {
        let register = run.base.permutations.physical(id, x);
        let plug = columns.iter().position(|at| *at == register).unwrap_or(0);
        let common = process.map().and_then(|map| map.common_name(x));
        // In tenths of a column. A name stands beside the line of a register, until the map puts it on its own.
        let plug = 10 * plug + 5;
        let place =
            if process.map().is_some() || run.base.view.is_some() { plug } else { 10 * x.index() + 8 };
        let used = step.filter(|step| step.access == Access::Snapshot || step.access.target() == Some(x));
        let state = match process.access() {
            _ if used.is_some() => "used",
            Some(access) if access.is_write() && access.target() == Some(x) => "aimed",
            _ => "",
        };
        wires.push((state, format!("M{plug} 0C{plug} 1 {place} 2 {place} 3")));
        // A dot. WebKit would stretch it with the drawing, if it had no length at all.
        plugs += &format!("M{plug} 0h.001");
        let is_next = process.access().and_then(Access::target) == Some(x);
        let class = format!(
            "name{}{}",
            if common.is_some() { " common" } else { "" },
            if is_next { " upcoming" } else { "" }
        );
        let text = common.map_or_else(
            || x.to_string().into(),
            |y| el("span", "", [y.to_string().into(), words("small", "", &format!("its {x}"))]),
        );
        cells.push(html! { <span {class} style={format!("--at:{place}")}>{ text }</span> });
        if let Some(step) = used {
            let class = if step.stored.is_some() { "packet up" } else { "packet" };
            packets.push(html! { <i key={format!("{}.{x}", run.cursor())} {class} style={format!("--plug:{plug};--at:{place}")} /> });
        }
    }
    wires.push(("plugs", plugs));
    html! {
        <div class="track" aria-hidden="true">
            { guides(run, id) }
            { el("div", "tangle", [drawing("wires", None, (10 * m, 3), wires, None), el("div", "", packets)]) }
            { el("div", "names", cells) }
        </div>
    }
}
