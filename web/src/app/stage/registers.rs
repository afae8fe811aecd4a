//! The row of registers, with the writes that are about to land on them.

use desanon_core::{Access, Algorithm, Common, Id, Machine, Register, Value};
use desanon_sim::Physical;
use yew::prelude::*;

use crate::model::Run;
use crate::widgets::{el, tint, when, who, words};

pub fn view(run: &Run) -> Html {
    let heading = run
        .base
        .view
        .map_or("Shared registers".to_owned(), |id| format!("What {id} last saw, under its own names"));
    el(
        "div",
        "memory",
        [
            words("div", "side", &heading),
            el(
                "div",
                "track",
                super::columns(run).into_iter().enumerate().map(|(column, at)| register(run, column, at)),
            ),
        ],
    )
}

/// What the viewer knows to be there.
pub fn known(run: &Run, at: Physical) -> Option<Register> {
    run.base.view.map_or(Some(run.system().memory()[at.index()]), |id| run.frame.seen(id, at))
}

/// The processes that have decided to write there, as far as the viewer knows.
pub fn writers(run: &Run, at: Physical) -> impl Iterator<Item = Id> {
    let is_visible = |id: &Id| run.base.view.is_none_or(|viewer| viewer == *id);
    run.system().running().filter(is_visible).filter(move |id| run.system().pending_write(*id) == Some(at))
}

/// The name on which the viewer, or else anybody, has settled for it.
pub fn common_name(run: &Run, at: Physical) -> Option<Common> {
    let ids = Id::all(run.config().n()).filter(|id| run.base.view.is_none_or(|viewer| viewer == *id));
    ids.into_iter()
        .find_map(|id| run.system().process(id).map()?.common_name(run.base.permutations.local(id, at)))
}

fn register(run: &Run, column: usize, at: Physical) -> Html {
    let truth = run.system().memory()[at.index()];
    let step = run.frame.last_step().filter(|step| run.base.view.is_none_or(|viewer| viewer == step.process));
    let step = step
        .filter(|step| step.access == Access::Snapshot || step.found.is_some_and(|(target, _)| target == at));
    let is_late =
        step.is_some() && run.base.view.is_none() && run.frame.last_mark().is_some_and(|mark| mark.late);
    let touch = step.map_or(String::new(), |step| {
        format!(" {} {}", if step.stored.is_some() { "written" } else { "read" }, tint(step.process))
    });
    let contents = known(run, at);
    let has_bits = matches!(run.config().settings().algorithm, Algorithm::OneBit | Algorithm::Repaired);
    let (kind, tag, main, small) =
        contents.map_or(("unknown", "", "?".into(), String::new()), |it| face(it.value));
    let bit = contents
        .filter(|_| has_bits)
        .map(|it| words("span", if it.bit { "bit on" } else { "bit" }, &format!("bit {}", u8::from(it.bit))));
    let heading = match run.base.view {
        Some(_) => [words("span", "long", "its name "), (column + 1).to_string().into()],
        None => [words("span", "long", "register "), at.to_string().into()],
    };
    el(
        "div",
        "slot",
        [
            el("div", "address", heading),
            html! {
                <div class={format!("register {kind}{touch}")} data-register={at.to_string()}
                    data-value={truth.value.to_string()} data-bit={u8::from(truth.bit).to_string()}>
                    { words("span", "tag", tag) }
                    { el("span", "value", [main]) }
                    { el("span", "details", [words("span", "", &small)].into_iter().chain(bit)) }
                    { when(is_late, || words("span", "late", "late write")) }
                </div>
            },
            el("div", "pending", writers(run, at).map(|id| pending(run, id, at))),
        ],
    )
}

/// A class, the tag, what to show large, and what to show small.
fn face(value: Value) -> (&'static str, &'static str, Html, String) {
    match value {
        Value::Mutex { ct, owner: Some(id) } => ("claimed", "MUTEX", who(id), format!("ct {ct}")),
        Value::Mutex { ct, owner: None } => ("empty", "MUTEX", "⊥".into(), format!("ct {ct}")),
        Value::Desa(y) => ("labelled", "DESA", y.to_string().into(), String::new()),
        Value::Ack(y) => ("labelled", "ACK", format!("{y} ✓").into(), String::new()),
        Value::Appl { label, data } => {
            ("data", "APPL", data.to_string().into(), label.map_or(String::new(), |y| format!("label {y}")))
        }
        other => ("unknown", "", other.to_string().into(), String::new()),
    }
}

/// A write that is decided but not done. It is stale if the register has changed since its writer looked.
fn pending(run: &Run, id: Id, at: Physical) -> Html {
    let process = run.system().process(id);
    let (what, is_blind) = match process.access() {
        Some(Access::Write { value: Value::Mutex { owner, .. }, .. }) => {
            (owner.map_or("⊥".to_owned(), |it| it.to_string()), false)
        }
        Some(Access::Write { value: Value::Appl { data, .. }, .. }) => {
            (data.to_string(), process.in_application())
        }
        Some(Access::Write { value, .. }) => (value.label().map_or(String::new(), |y| y.to_string()), false),
        _ => ("bit".to_owned(), true),
    };
    let seen = run.frame.seen(id, at).unwrap_or(Register::INITIAL).value;
    let is_stale = !is_blind && run.base.view.is_none() && seen != run.system().memory()[at.index()].value;
    el(
        "span",
        &format!("chip {}{}", tint(id), if is_stale { " stale" } else { "" }),
        [
            el("i", "shape", []),
            words("span", "unseen", &format!("{id} ")),
            words("span", "long", "will write "),
            format!("{what}{}", if is_stale { " !" } else { "" }).into(),
        ],
    )
}
