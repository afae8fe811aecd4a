//! The one `<dialog>`, which the browser makes modal and gives the focus back from.

use desanon_model::{Dialog, EmbedForm, LessonForm, Notice, Open, Preferences, Same, Screen, Setup};
use desanon_sim::Scenario;
use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew_autoprops::autoprops;

use super::author::Author;
use super::embed::Embed;
use super::examples::Examples;
use super::export::Export;
use super::help::Help;
use super::menus::{Findings, Lessons};
use super::open::OpenScenario;
use super::share::Share;
use super::wiring::{TypedWiring, Wiring};
use crate::browser::marking::Marking;
use crate::components::program::MarkingView;
use crate::components::widgets::{Button, NoticeBar, click};

/// It holds what people have typed into the dialogs, so that closing one loses nothing.
#[autoprops]
#[component]
pub fn Dialogs(
    dialog: &Option<Dialog>,
    notice: &Option<Same<Notice>>,
    preferences: &Preferences,
    lesson: &Option<Same<Scenario>>,
    marking: &Marking,
    on_setup: &Callback<Setup>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let forms = Forms {
        pasted: use_state(String::new),
        wiring: use_state(TypedWiring::default),
        embed: use_state(EmbedForm::default),
        lesson: use_state(LessonForm::default),
        is_diagram: use_state(|| None),
    };
    let content = dialog.map(|dialog| match dialog {
        Dialog::Lessons => (
            "Lessons",
            html! {
                <Lessons preferences={preferences.clone()} lesson={lesson.clone()} form={(*forms.lesson).clone()}
                    on_form={setter(&forms.lesson)} {on_open} {on_screen} />
            },
        ),
        Dialog::Findings => ("Findings", findings_on_demand(on_open)),
        Dialog::Wiring => ("Wiring", forms.wiring_on_demand(on_setup, on_screen)),
        Dialog::Open => ("Open a scenario", forms.open_on_demand(on_open)),
        Dialog::Share => ("Share this moment", share_on_demand(on_setup)),
        Dialog::Help => (
            "Help and glossary",
            html! { <Help has_letter_keys={preferences.has_letter_keys} shows_all_controls={preferences.shows_all_controls} {on_screen} /> },
        ),
        Dialog::Examples => ("Examples", examples_on_demand(on_open)),
        Dialog::Marking => ("Mark a class", marking_on_demand(marking)),
        Dialog::Embed => ("Embed it in a page", forms.embed_on_demand()),
        Dialog::Export => ("Export", forms.export_on_demand(on_screen)),
        Dialog::Author => ("Make a lesson", forms.author_on_demand(on_open)),
    });
    let on_dialog = on_screen.reform(Screen::Dialog);
    let onclick = click(&on_dialog, None);
    let oncancel = move |event: Event| {
        // A file picker that is dismissed sends an event of the same name, which bubbles.
        if !event.bubbles() {
            on_dialog.emit(None);
        }
    };
    let node = use_modal(dialog.is_some());
    html! {
        <dialog ref={node} aria-labelledby="dialog-title" {oncancel}>
            if let Some((title, content)) = content {
                <div class="sheet">
                    <div class="head"><h2 id="dialog-title">{ title }</h2><Button label="Close" {onclick} /></div>
                    if let Some(notice) = notice.clone() { <NoticeBar {notice} {on_screen} /> }
                    { content }
                </div>
            }
        </dialog>
    }
}

/// What has been chosen in the dialogs that are loaded on demand.
struct Forms {
    pasted: UseStateHandle<String>,
    wiring: UseStateHandle<TypedWiring>,
    embed: UseStateHandle<EmbedForm>,
    lesson: UseStateHandle<LessonForm>,
    is_diagram: UseStateHandle<Option<bool>>,
}

impl Forms {
    #[inline(never)]
    fn wiring_on_demand(&self, on_setup: &Callback<Setup>, on_screen: &Callback<Screen>) -> Html {
        html! { <Wiring typed={(*self.wiring).clone()} on_change={setter(&self.wiring)} {on_setup} {on_screen} /> }
    }

    #[inline(never)]
    fn open_on_demand(&self, on_open: &Callback<Open>) -> Html {
        html! { <OpenScenario text={(*self.pasted).clone()} on_change={setter(&self.pasted)} {on_open} /> }
    }

    #[inline(never)]
    fn embed_on_demand(&self) -> Html {
        html! { <Embed form={(*self.embed).clone()} on_change={setter(&self.embed)} /> }
    }

    #[inline(never)]
    fn export_on_demand(&self, on_screen: &Callback<Screen>) -> Html {
        html! { <Export is_diagram={*self.is_diagram} on_change={setter(&self.is_diagram)} {on_screen} /> }
    }

    #[inline(never)]
    fn author_on_demand(&self, on_open: &Callback<Open>) -> Html {
        html! { <Author form={(*self.lesson).clone()} on_change={setter(&self.lesson)} {on_open} /> }
    }
}

#[inline(never)]
fn share_on_demand(on_setup: &Callback<Setup>) -> Html {
    html! { <Share {on_setup} /> }
}

#[inline(never)]
fn findings_on_demand(on_open: &Callback<Open>) -> Html {
    html! { <Findings {on_open} /> }
}

#[inline(never)]
fn examples_on_demand(on_open: &Callback<Open>) -> Html {
    html! { <Examples {on_open} /> }
}

#[inline(never)]
fn marking_on_demand(marking: &Marking) -> Html {
    html! { <MarkingView marking={marking.clone()} /> }
}

fn setter<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    state.setter().into()
}

#[hook]
fn use_modal(is_wanted: bool) -> NodeRef {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with(is_wanted, move |is_wanted| match dialog.cast::<HtmlDialogElement>() {
        Some(dialog) if !is_wanted => dialog.close(),
        Some(dialog) if !dialog.open() => _ = dialog.show_modal(),
        _ => {}
    });
    node
}
