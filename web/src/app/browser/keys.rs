//! The keyboard, and a presenter's clicker. `static/help.html` lists the keys.

use desanon_core::Id;
use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent};
use yew::prelude::*;

use super::js;
use crate::model::{Action, Dialog, Model, Page};

fn action(model: &Model, event: &KeyboardEvent) -> Option<Action> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_in =
        |selector| target.as_ref().is_some_and(|it| it.closest(selector).is_ok_and(|found| found.is_some()));
    let key = event.key();
    if model.dialog.is_some() || event.alt_key() || is_in("select, textarea, input[type=number]") {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return (key == "z").then_some(Action::Undo);
    }
    let presenting = model.preferences.presenting;
    let has_own_arrows = is_in("input, [role=tablist]");
    Some(match key.as_str() {
        "PageDown" if presenting => Action::Forward,
        "PageUp" if presenting => Action::Back,
        "ArrowDown" if presenting && !has_own_arrows => Action::Forward,
        "ArrowUp" if presenting && !has_own_arrows => Action::Back,
        "." | "b" | "B" | "F5" if presenting => Action::Play(!model.playing),
        "Escape" if presenting => Action::Present(false),
        "ArrowRight" | "ArrowLeft" | "Home" | "End" if has_own_arrows => return None,
        "ArrowRight" if event.shift_key() => Action::Skip,
        "ArrowRight" => Action::Forward,
        "ArrowLeft" => Action::Back,
        "Home" => Action::Seek(0),
        "End" => Action::Finish,
        " " if !is_in("button, a, input, summary") => Action::Play(!model.playing),
        _ if !model.preferences.letter_keys => return None,
        "+" | "=" => Action::Speed(model.speed + 1),
        "-" => Action::Speed(model.speed.saturating_sub(1)),
        "r" | "R" => Action::Reset,
        "u" | "U" => Action::Undo,
        "p" | "P" if !model.options.embed => Action::Present(!presenting),
        "?" => Action::Dialog(Some(Dialog::Help)),
        digit => {
            Action::Step(Id::new(digit.parse().ok()?).filter(|id| id.number() <= model.run.config().n())?)
        }
    })
}

#[hook]
pub fn use_keys(page: &Page) {
    let latest = use_mut_ref(|| page.clone());
    *latest.borrow_mut() = page.clone();
    use_effect_with((), move |()| {
        let listen = move |event: KeyboardEvent| {
            let page = latest.borrow().clone();
            if let Some(action) = action(&page, &event) {
                event.prevent_default();
                page.dispatch(action);
            }
        };
        js::on_key(Closure::<dyn Fn(KeyboardEvent)>::new(listen).into_js_value());
    });
}
