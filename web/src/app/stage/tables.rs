//! All that the picture shows, as two tables.

use desanon_core::{Common, Id, Machine};
use yew::prelude::*;

use super::{columns, processes, registers};
use crate::model::Page;
use crate::widgets::{el, table};

pub fn view(page: &Page) -> Html {
    let run = &page.run;
    let ids = Id::all(run.config().n());
    let is_known = |id: &Id| run.base.view.is_none_or(|viewer| viewer == *id);
    let texts = |cells: Vec<String>| cells.into_iter().map(Html::from).collect::<Vec<_>>();
    let or_none = |text: String| if text.is_empty() { "none".to_owned() } else { text };

    let first = if run.base.view.is_some() { "Position" } else { "Register" };
    let headings = [first, "Value", "Bit", "Common name", "Decided writes"].map(str::to_owned);
    let mut memory = vec![texts(
        headings.into_iter().chain(ids.clone().filter(is_known).map(|id| format!("{id}'s name"))).collect(),
    )];
    for (column, at) in columns(run).into_iter().enumerate() {
        let known = registers::known(run, at);
        let cells = [
            (column + 1).to_string(),
            known.map_or("not seen".to_owned(), |it| it.value.to_string().replace('-', "⊥")),
            known.map_or("not seen".to_owned(), |it| u8::from(it.bit).to_string()),
            or_none(registers::common_name(run, at).map_or(String::new(), |y| y.to_string())),
            or_none(registers::writers(run, at).map(|id| id.to_string()).collect::<Vec<_>>().join(", ")),
        ];
        let names = ids.clone().filter(is_known).map(|id| run.base.permutations.local(id, at).to_string());
        memory.push(texts(cells.into_iter().chain(names).collect()));
    }

    let mut rows = vec![texts(["Process", "Doing", "Locals", "Map"].map(str::to_owned).to_vec())];
    for id in ids {
        let entry = |y: Common| Some(format!("{y} is its {}", run.system().process(id).map()?.get(y)?));
        let map = Common::all(run.config().m()).filter_map(entry).collect::<Vec<_>>().join(", ");
        let cells = [processes::status(run, id), processes::locals(run, id), map];
        let cells =
            cells.map(|text| Html::from(if is_known(&id) { or_none(text) } else { "hidden".to_owned() }));
        rows.push([processes::buttons(page, id)].into_iter().chain(cells).collect());
    }
    el("div", "stack tables", [table("Registers", memory), table("Processes", rows)])
}
