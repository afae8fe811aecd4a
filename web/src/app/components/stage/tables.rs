//! All that the picture shows, as two tables.

use desanon_model::Edit;
use desanon_model::picture::{ProcessRow, process_cells};
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::processes::StepButtons;
use crate::components::widgets::Table;

#[autoprops]
#[component]
pub fn Tables(
    registers: &Vec<Vec<String>>,
    processes: &Vec<ProcessRow>,
    is_live: bool,
    on_edit: &Callback<Edit>,
) -> Html {
    let registers: Vec<Vec<Html>> =
        registers.iter().map(|cells| cells.iter().map(Html::from).collect()).collect();
    let mut rows = vec![["Process", "Doing", "Locals", "Map"].map(Html::from).to_vec()];
    for process in processes {
        let buttons =
            html! { <StepButtons id={process.id} is_idle={is_live || process.is_done} {on_edit} /> };
        rows.push([buttons].into_iter().chain(process_cells(process).map(Html::from)).collect());
    }
    html! {
        <div class="stack tables">
            <Table caption="Registers" rows={registers} />
            <Table caption="Processes" {rows} />
        </div>
    }
}
