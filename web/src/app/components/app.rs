//! The root: it connects the model to the browser, and gives each part of the page its share.

use desanon_model::lesson::Guidance;
use desanon_model::picture::Admission;
use desanon_model::{Model, Motion, Part, Same, Time, Timeline, WrongText};
use desanon_sim::lesson::Lesson;
use desanon_sim::{Scenario, Spelled};
use gloo_timers::callback::Interval;
use yew::prelude::*;

use super::console::Console;
use super::dialogs::Dialogs;
use super::first_screen::FirstScreen;
use super::header::{Bar, Header};
use super::lesson::ScheduleCard;
use super::program::ExerciseCard;
use super::settings::Settings;
use super::side::side;
use super::stage::{NoPicture, Stage};
use super::widgets::NoticeBar;
use crate::browser::address::use_address;
use crate::browser::advice::use_guidance;
use crate::browser::files::use_dropped_files;
use crate::browser::host::use_host;
use crate::browser::js;
use crate::browser::kept::use_kept_work;
use crate::browser::keys::use_keys;
use crate::browser::marking::use_marking;
use crate::browser::recent::use_kept_text;
use crate::browser::store::{Actions, use_store};

#[component]
pub fn App() -> Html {
    let (store, on) = use_store();
    let model = &store.0;
    let (options, preferences, timeline) = (&model.options, &model.preferences, model.timeline());
    use_address(model, &on.any);
    use_kept_text(model, &on.screen);
    let marking = use_marking(model, &on.screen);
    let guidance = use_guidance(model);
    use_kept_work(model);
    use_host(model, &on.any);
    use_keys(model, &on.any);
    use_dropped_files(options.is_embed, &on.any);
    use_ticks(model.motion.is_playing().then(|| model.speed.frame_ms()), &on.time);
    use_effect_with(timeline.setup.title.clone(), |title| js::set_title(&document_title(title)));
    use_effect_with(model.motion == Motion::Watching, |is_watching| {
        if *is_watching {
            js::reveal_picture();
        }
    });
    use_effect_with(preferences.theme, |theme| js::set_theme(theme.name()));

    let pointed_at = guidance.as_ref().and_then(Guidance::process).filter(|_| preferences.shows_next_move);
    html! {
        // For `use_timeline`.
        <ContextProvider<Same<Timeline>> context={timeline.clone()}>
            <div class={page_classes(model)}>
                <Header bar={bar(model)} theme={preferences.theme} on_open={&on.open} on_screen={&on.screen} />
                <main>
                    if model.shows_first_screen() {
                        <FirstScreen preferences={preferences.clone()} on_open={&on.open} on_screen={&on.screen} />
                    } else if options.shows(Part::Settings) {
                        <Settings scenario={model.opened().clone()} admission={Admission::of(timeline)}
                            caveat={timeline.system().about().caveat} locked={model.locked_settings()}
                            is_open={preferences.shows_settings} on_setup={&on.setup} on_screen={&on.screen} />
                    }
                    if let Some(notice) = model.notice.clone().filter(|_| model.dialog.is_none()) {
                        <NoticeBar {notice} on_screen={&on.screen} />
                    }
                    { lesson(model, guidance, &on) }
                    if let Some(wrong) = timeline.wrong_text.as_ref().filter(|wrong| !wrong.has_picture) {
                        <NoPicture first_mistake={wrong.first_mistake()} />
                    } else {
                        <Stage timeline={timeline.clone()} is_embed={options.is_embed} is_live={model.motion == Motion::Live}
                            speed={model.speed} shows_tables={preferences.shows_tables}
                            shows_properties={options.shows(Part::Properties)} {pointed_at}
                            on_edit={&on.edit} on_setup={&on.setup} on_screen={&on.screen} />
                        <Console timeline={timeline.clone()} motion={model.motion} speed={model.speed}
                            can_undo={model.can_undo()} can_redo={model.can_redo()} shows_lanes={options.shows(Part::Lanes)}
                            on_time={&on.time} on_edit={&on.edit} on_setup={&on.setup} on_screen={&on.screen} />
                    }
                    { side(model, &on) }
                </main>
                <Dialogs dialog={model.dialog} notice={model.notice.clone().filter(|_| model.dialog.is_some())}
                    preferences={preferences.clone()} lesson={model.lesson().cloned()} {marking}
                    on_setup={&on.setup} on_open={&on.open} on_screen={&on.screen} />
            </div>
        </ContextProvider<Same<Timeline>>>
    }
}

/// The style sheets choose the layout by these.
fn page_classes(model: &Model) -> Classes {
    let (preferences, setup) = (&model.preferences, &model.timeline().setup);
    let (has_lesson, has_side) = (setup.lesson.is_some(), !model.panels().is_empty());
    // A program's listing and its picture can both be narrow.
    let is_narrow = setup.program.is_some() && !model.shows_editor();
    classes!(
        "page",
        model.shows_first_screen().then_some("first"),
        model.options.is_embed.then_some("embed"),
        preferences.is_presenting.then_some("presenting"),
        preferences.presents_code.then_some("presents-code"),
        model.shows_editor().then_some("editing"),
        has_lesson.then_some("with-lesson"),
        has_side.then_some("with-side"),
        setup.program.is_some().then_some("with-program"),
        (setup.config.n() == 2).then_some("of-two"),
        (has_lesson && has_side && !is_narrow && !preferences.is_presenting).then_some("three-wide"),
    )
}

fn bar(model: &Model) -> Bar {
    if model.options.is_embed {
        Bar::Embed { has_work: model.work_to_keep().is_some() }
    } else if model.preferences.is_presenting {
        Bar::Presentation { shows_code: model.preferences.presents_code }
    } else if model.shows_first_screen() {
        Bar::FirstScreen
    } else {
        Bar::Whole
    }
}

fn lesson(model: &Model, guidance: Option<Guidance>, on: &Actions) -> Html {
    match model.lesson() {
        Some(assignment) if assignment.lesson.as_ref().is_some_and(Lesson::is_exercise) => {
            exercise_on_demand(assignment, model, on)
        }
        Some(assignment) => html! {
            <ScheduleCard key={assignment.title.clone()} assignment={assignment.clone()} timeline={model.timeline().clone()}
                {guidance} shows_next_move={model.preferences.shows_next_move} is_by_chance={model.motion.is_by_chance()}
                is_embed={model.options.is_embed} on_edit={&on.edit} on_open={&on.open} on_screen={&on.screen} />
        },
        None => Html::default(),
    }
}

#[inline(never)]
fn exercise_on_demand(assignment: &Same<Scenario>, model: &Model, on: &Actions) -> Html {
    html! {
        <ExerciseCard key={assignment.title.clone()} assignment={assignment.clone()} scenario={model.opened().clone()}
            first_mistake={model.timeline().wrong_text.as_deref().map(WrongText::first_mistake)} is_embed={model.options.is_embed}
            on_edit={&on.edit} on_open={&on.open} on_screen={&on.screen} />
    }
}

#[hook]
fn use_ticks(period_ms: Option<u32>, on_time: &Callback<Time>) {
    let on_time = on_time.clone();
    use_effect_with(period_ms, move |period_ms| {
        let interval = period_ms.map(|period_ms| Interval::new(period_ms, move || on_time.emit(Time::Tick)));
        move || drop(interval)
    });
}

fn document_title(title: &str) -> String {
    if title.is_empty() {
        "desanon: see, break and check anonymous memory".to_owned()
    } else {
        format!("{title} · desanon")
    }
}
