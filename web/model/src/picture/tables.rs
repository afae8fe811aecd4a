//! All that the picture shows, as tables.

use desanon_core::Common;
use desanon_core::Id;
use desanon_sim::Physical;
use desanon_sim::description::Described;

use super::process::ProcessRow;
use super::register::{RegisterCell, columns, known, writers};
use crate::timeline::Timeline;

/// The first row has the headings.
pub fn register_table(timeline: &Timeline<impl Described>) -> Vec<Vec<String>> {
    if !timeline.system().is_wired() {
        return named_register_table(timeline);
    }
    let visible = Id::all(timeline.n()).filter(|id| timeline.shows(*id));
    let first = if timeline.setup.view.is_some() { "Position" } else { "Register" };
    let headings = [first, "Value", "Bit", "Common name", "Decided writes"].map(str::to_owned);
    let roles = timeline.overview().registers;
    let headings = headings
        .into_iter()
        .chain((!roles.is_empty()).then(|| "Role".to_owned()))
        .chain(visible.clone().map(|id| format!("{id}'s name")));
    let row = |(column, physical): (usize, Physical)| {
        let (known, own_name) =
            (known(timeline, physical), |id| timeline.system().permutations().local(id, physical));
        let common =
            visible.clone().find_map(|id| timeline.system().process(id).map()?.common_name(own_name(id)));
        let writers: Vec<String> = writers(timeline, physical).map(|id| id.to_string()).collect();
        let cells = [
            (column + 1).to_string(),
            known.map_or("not seen".to_owned(), |register| timeline.system().face(register.value).spelled),
            known.map_or("not seen".to_owned(), |register| u8::from(register.bit).to_string()),
            common.map_or("none".to_owned(), |y| y.to_string()),
            if writers.is_empty() { "none".to_owned() } else { writers.join(", ") },
        ];
        let role = roles
            .get(physical.index())
            .map(|role| role.as_ref().map_or("none", |role| &role.text).to_owned());
        cells.into_iter().chain(role).chain(visible.clone().map(|id| own_name(id).to_string())).collect()
    };
    [headings.collect()].into_iter().chain(columns(timeline).into_iter().enumerate().map(row)).collect()
}

fn named_register_table(timeline: &Timeline<impl Described>) -> Vec<Vec<String>> {
    let row = |cell: RegisterCell| {
        let value = cell.face.map_or("not seen".to_owned(), |face| face.spelled);
        vec![cell.name.unwrap_or_default(), value]
    };
    let headings = ["Register", "Value"].map(str::to_owned).to_vec();
    [headings].into_iter().chain(RegisterCell::all(timeline).into_iter().map(row)).collect()
}

/// What a process is doing, its role and variables, and its map.
pub fn process_cells(process: &ProcessRow) -> [String; 3] {
    let entry = |common| {
        Some(format!(
            "{common} is its name {}",
            process.names.iter().find(|it| it.common == Some(common))?.own
        ))
    };
    let map: Vec<String> = Common::all(process.names.len()).filter_map(entry).collect();
    let locals = process
        .role
        .iter()
        .map(|role| role.text.as_str())
        .chain(process.variables.iter().map(String::as_str));
    let locals: Vec<&str> = locals.filter(|text| !text.is_empty()).collect();
    [process.status.clone(), locals.join(" · "), map.join(", ")].map(|text| {
        if !process.is_visible {
            "hidden".to_owned()
        } else if text.is_empty() {
            "none".to_owned()
        } else {
            text
        }
    })
}
