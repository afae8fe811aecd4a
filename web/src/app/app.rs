//! The root component: the effects, and where each part of the page goes.

use desanon_sim::Spelled;
use gloo_timers::callback::Interval;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::browser::address::use_address;
use crate::browser::host::use_host;
use crate::browser::keys::use_keys;
use crate::browser::{files, js, location};
use crate::lesson::LessonCard;
use crate::model::{Action, Model, Options, Page, Part, Preferences, SPEEDS, Theme, Tone};
use crate::widgets::{button, el, when, words};
use crate::{console, dialogs, header, panels, settings, stage};

#[component]
pub fn App() -> Html {
    let page = Page(use_reducer(|| {
        let options = Options::from_address();
        let preferences = Preferences::recall(&options);
        Model::new(options, preferences, location::fragment())
    }));
    use_address(&page);
    use_host(&page);
    use_keys(&page);
    let first = page.clone();
    use_effect_with((), move |()| listen_for_scenarios(first));
    let player = page.clone();
    use_effect_with(page.playing.then_some(SPEEDS[page.speed].0), move |period| {
        let interval = period.map(|period| Interval::new(period, move || player.dispatch(Action::Tick)));
        move || drop(interval)
    });
    let title = match page.run.base.title.as_str() {
        "" => "desanon: see, break and check anonymous memory".to_owned(),
        title => format!("{title} · desanon"),
    };
    let theme = page.preferences.theme.unwrap_or(Theme::Auto).name();
    use_effect(move || js::settle(&title, theme));

    let dialog = dialogs::use_dialogs(&page);
    // The pickers have a hundred options, and only change with the scenario.
    let stamp =
        (page.opened, page.run.config(), page.run.base.lesson.is_some(), page.preferences.settings_open);
    let pickers = use_memo(stamp, |_| settings::view(&page));
    let has_lesson = page.run.base.lesson.is_some();
    let flags = [
        (page.options.embed, " embed"),
        (page.preferences.presenting, " presenting"),
        (has_lesson, " with-lesson"),
        (panels::shown(&page).next().is_some(), " with-side"),
    ];
    let class: String = flags.into_iter().filter(|(on, _)| *on).map(|(_, class)| class).collect();
    el(
        "div",
        &format!("page{class}"),
        [
            header::view(&page),
            el(
                "main",
                "",
                [
                    when(page.options.shows(Part::Settings), || Html::clone(&pickers)),
                    when(page.dialog.is_none(), || notice(&page)),
                    when(
                        has_lesson,
                        || html! { <LessonCard key={page.run.base.title.clone()} page={page.clone()} /> },
                    ),
                    stage::view(&page),
                    console::view(&page),
                    panels::view(&page),
                ],
            ),
            dialog,
        ],
    )
}

/// What the last action had to say.
pub fn notice(page: &Page) -> Html {
    let Some(notice) = &page.notice else { return Html::default() };
    let (class, role) =
        if notice.tone == Tone::Error { ("notice bad", "alert") } else { ("notice", "status") };
    html! {
        <div {class} {role}>{ words("p", "", &notice.text) }{ button("quiet", "Dismiss", page.click(Action::Dismiss)) }</div>
    }
}

fn listen_for_scenarios(page: Page) {
    let address = page.clone();
    let follow = move || address.dispatch(Action::Address(location::fragment()));
    js::on_address(Closure::<dyn Fn()>::new(follow).into_js_value());
    if !page.options.embed {
        files::listen(page);
    }
}
