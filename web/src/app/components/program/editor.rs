//! Connects the editor of `web/js/editor.js` to the run on show.

use std::rc::Rc;

use desanon_model::program::{Position, Sheet, fixed_texts};
use desanon_model::{Remark, Same, Timeline};
use serde::Serialize;
use serde_wasm_bindgen::to_value;
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::browser::js;
use crate::components::widgets::tint;

/// The three types that `web/js/editor.js` describes.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Opening<'a> {
    text: &'a str,
    fixed: Vec<String>,
    is_read_only: bool,
}

#[derive(Serialize)]
struct Drawing<'a> {
    text: &'a str,
    remarks: &'a [Remark],
    positions: Vec<Standing>,
}

#[derive(Serialize)]
struct Standing {
    name: String,
    tint: String,
    line: usize,
    start: usize,
    end: usize,
}

pub(super) struct Editor {
    /// The element that is to hold it.
    pub slot: NodeRef,
    /// Puts the cursor at a remark's place.
    pub on_remark: Callback<Remark>,
}

/// The editor takes the text once for each `document`. From then on, the text only comes from there.
#[hook]
pub(super) fn use_editor(
    document: &Same<()>,
    timeline: &Same<Timeline>,
    sheet: &Sheet,
    is_read_only: bool,
    on_text: Callback<String>,
) -> Editor {
    let (slot, editor) = (use_node_ref(), use_mut_ref(|| None::<Rc<js::Editor>>));
    let (node, current, opened) = (slot.clone(), editor.clone(), timeline.clone());
    use_effect_with((document.clone(), is_read_only), move |_| {
        let editor = node.cast().map(|slot| {
            Rc::new(js::Editor::new(&slot, opening(&opened, is_read_only), js::listener(on_text)))
        });
        current.replace(editor.clone());
        move || editor.iter().for_each(|editor| editor.close())
    });
    let (current, text) = (editor.clone(), timeline.text().unwrap_or_default().to_owned());
    use_effect_with((document.clone(), text, sheet.clone()), move |(_, text, sheet)| {
        let drawing = Drawing {
            text,
            remarks: &sheet.remarks,
            positions: sheet.positions.iter().map(standing).collect(),
        };
        current.borrow().iter().for_each(|editor| editor.show(to_value(&drawing).unwrap_throw()));
    });
    let on_remark =
        move |remark: Remark| editor.borrow().iter().for_each(|it| it.move_to(remark.line, remark.column));
    Editor { slot, on_remark: on_remark.into() }
}

fn opening(timeline: &Timeline, is_read_only: bool) -> wasm_bindgen::JsValue {
    let text = timeline.text().unwrap_or_default();
    let fixed = timeline.setup.lesson.as_ref().map(|lesson| fixed_texts(text, lesson)).unwrap_or_default();
    to_value(&Opening { text, fixed, is_read_only }).unwrap_throw()
}

fn standing(Position { id, line, columns }: &Position) -> Standing {
    Standing { name: id.to_string(), tint: tint(*id), line: *line, start: columns.start, end: columns.end }
}
