//! The pseudocode, with a mark for what just ran and for what each process runs next.

use desanon_core::Id;
use yew::prelude::*;

use super::listing::{Line, lines};
use crate::model::Run;
use crate::widgets::{el, note, tint, when, who, words};

pub fn view(run: &Run) -> Html {
    let is_visible = |id: &Id| run.base.view.is_none_or(|viewer| viewer == *id);
    let last = run.frame.last_step().map(|step| step.process).filter(is_visible).zip(run.frame.last_place());
    let line = |line: &Line| match line {
        Line::Source(text, ours) => words("li", if *ours { "origin ours" } else { "origin" }, text),
        Line::Code(number, depth, text, holds) => {
            let ran = last.filter(|(_, place)| holds(*place)).map(|(id, _)| id);
            let here = Id::all(run.config().n())
                .filter(is_visible)
                .filter(|id| holds(run.system().process(*id).place()));
            el(
                "li",
                &ran.map_or(String::new(), |id| format!("just-ran {}", tint(id))),
                [
                    words("span", "number", number),
                    words("code", &format!("depth{depth}"), text),
                    when(ran.is_some(), || words("span", "unseen", "just ran")),
                    el("span", "marks", here.map(who)),
                ],
            )
        }
    };
    el(
        "div",
        "stack",
        [
            el("ol", "code", lines(run.config().settings()).map(line)),
            note(
                "A process's name marks the line that it runs next. A bar marks the line that just ran. The paper leaves \
             out the inside of acquire and release, which is from Aghazadeh and others (PODC 2019).",
            ),
        ],
    )
}
