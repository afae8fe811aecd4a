//! Choosing the permutations and the seed.

use desanon_sim::Permutations;
use desanon_sim::lesson::Setting;
use yew::prelude::*;

use super::Form;
use crate::browser::js;
use crate::model::{Action, Page};
use crate::widgets::{button, el, note, number, text_field};

pub fn view(page: &Page, form: &Form) -> Html {
    let (n, m) = (page.run.config().n(), page.run.config().m());
    let present = page.run.base.permutations.to_string().replace("; ", "\n");
    // What was typed is kept for as long as the wiring that it set out to replace.
    let typed = form.get("wiring", "").strip_prefix(&format!("{present}\0")).unwrap_or(&present).to_owned();
    let set = |value: &str| Action::Set(Setting::Permutations, value.to_owned());
    let shuffler = page.clone();
    let shuffle = move |_| {
        let lists = Permutations::random(n, m, js::fresh_seed().into()).to_string();
        shuffler.dispatch(Action::Set(Setting::Permutations, lists));
    };
    let seed = usize::try_from(page.run.base.seed).unwrap_or(0);
    el(
        "div",
        "stack",
        [
            note(
                "The adversary decides which register each name reaches. A new wiring starts a new run; Undo brings back the old.",
            ),
            el(
                "div",
                "row",
                [
                    button("", "Identity", page.click(set("identity"))),
                    button("", "Rotation", page.click(set("rotation"))),
                    button("", "Random", Callback::from(shuffle)),
                ],
            ),
            text_field(
                "Permutations: a line for each process, with the registers that its names 1, 2, … reach",
                &typed,
                n as u8 + 1,
                form.setter("wiring").reform(move |text| format!("{present}\0{text}")),
            ),
            el("div", "row", [button("primary", "Use this wiring", page.click(set(&typed)))]),
            number(
                "number",
                "Seed for the schedulers",
                seed,
                (0, usize::MAX),
                None,
                page.change(|text| {
                    text.parse().map_or_else(
                        |_| Action::Refuse("The seed is a whole number, 0 or more.".to_owned()),
                        Action::Seed,
                    )
                }),
            ),
        ],
    )
}
