//! The lists of lessons and of findings.

use desanon_model::content::BuiltInLesson;
use desanon_model::{Dialog, LessonForm, Open, Preferences, Same, Screen, content};
use desanon_sim::Scenario;
use desanon_sim::lesson::Panel;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::files::open_lesson;
use crate::components::widgets::{Button, click, use_timeline};

/// `lesson` is the one on show, and `on_form` fills the author's `form`.
#[autoprops]
#[component]
pub fn Lessons(
    preferences: &Preferences,
    lesson: &Option<Same<Scenario>>,
    form: &LessonForm,
    on_form: &Callback<LessonForm>,
    on_open: &Callback<Open>,
    on_screen: &Callback<Screen>,
) -> Html {
    let on_lesson = Callback::from({
        let (on_open, on_screen) = (on_open.clone(), on_screen.clone());
        move |file| open_lesson(file, &on_open, &on_screen)
    });
    let (timeline, form, on_form) = (use_timeline(), form.clone(), on_form.clone());
    let on_edit = lesson.clone().map(|lesson| {
        on_screen.reform(move |_| {
            on_form.emit(form.for_editing(&lesson, &timeline));
            Screen::Dialog(Some(Dialog::Author))
        })
    });
    html! {
        <div class="stack">
            <p class="note">
                { "The paper in an hour, then our election, and then locks of your own. At first you are the adversary: \
                   you choose who takes every step." }
            </p>
            <ul class="menu lessons">
                for BuiltInLesson { file, title, .. } in content::LESSONS {
                    <Entry {title} onclick={click(&on_lesson, file)}>
                        <span class="good">{ if preferences.has_solved(title) { "✓ solved" } else { "" } }</span>
                    </Entry>
                }
            </ul>
            <h3>{ "For lecturers" }</h3>
            <div class="row">
                <Button label="Make a lesson from this scenario"
                    onclick={click(on_screen, Screen::Dialog(Some(Dialog::Author)))} />
                if let Some(onclick) = on_edit { <Button label="Edit this lesson" {onclick} /> }
                <Button label="Mark a class" onclick={click(on_screen, Screen::Dialog(Some(Dialog::Marking)))} />
            </div>
        </div>
    }
}

#[autoprops]
#[component]
pub fn Findings(on_open: &Callback<Open>) -> Html {
    let check = |link: &str| click(on_open, Open::WithPanel(link.to_owned(), Panel::Check));
    html! {
        <div class="stack">
            <p class="note">
                { "These are our findings about the paper (arXiv:1903.12204), not its claims. Each opens where it has \
                   gone wrong: press Play, or go back and see how it got there." }
            </p>
            <h3>{ "Five ways to fail" }</h3>
            <ul class="menu">
                for (scenario, note) in content::findings() {
                    <Entry title={scenario.title.clone()} onclick={click(on_open, Open::Scenario(scenario.clone().into()))}>
                        <span class="note">{ note }</span>
                    </Entry>
                }
            </ul>
            <h3>{ "Three ways out, for you to check" }</h3>
            <ul class="menu">
                <Entry title="Algorithm 1 over compare-and-swap"
                    onclick={check("algorithm=basic&mutex=cas&n=2&m=3&permutations=rotation")}>
                    <span class="note">
                        { "A release that tests and writes in one step cannot write late. But that is no longer read/write." }
                    </span>
                </Entry>
                <Entry title="Our repair"
                    onclick={check("algorithm=repaired&application=peterson&n=3&m=5&permutations=rotation")}>
                    <span class="note">
                        { "A handshake after Algorithm 1 that outlasts every late write, with reads, writes and one \
                           control bit. It still rests on the mutex." }
                    </span>
                </Entry>
                <Entry title="Our election"
                    onclick={check("algorithm=elected&permutations=1,5,2,3,4;2,3,4,1,5;3,1,2,4,5;4,1,2,3,5")}>
                    <span class="note">
                        { "Musical chairs, with no mutex, for every m above n that is coprime to it. It is argued and \
                           checked, not proved. Here it has the wiring on which four processes livelock." }
                    </span>
                </Entry>
            </ul>
        </div>
    }
}

#[autoprops]
#[component]
pub fn Entry(
    title: &AttrValue,
    onclick: &Callback<MouseEvent>,
    children: &Html,
    #[prop_or_default] beside: &Html,
) -> Html {
    html! { <li><button type="button" {onclick}><strong>{ title }</strong>{ " " }{ children.clone() }</button>{ beside.clone() }</li> }
}
