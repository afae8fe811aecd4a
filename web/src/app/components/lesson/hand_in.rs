//! The link that a student hands in.

use desanon_sim::lesson::Lesson;
use yew::prelude::*;

use crate::browser::address;
use crate::components::widgets::{Copyable, use_timeline};

#[component]
pub fn HandIn() -> Html {
    let timeline = use_timeline();
    let is_exercise = timeline.setup.lesson.as_ref().is_some_and(Lesson::is_exercise);
    let mut answer = if is_exercise {
        timeline.to_saved().with_steps(Vec::new(), Vec::new())
    } else {
        timeline.bare_run()
    };
    answer.title.clone_from(&timeline.setup.title);
    html! {
        <details>
            <summary>{ "Hand in your answer" }</summary>
            if timeline.wrong_text.is_some() {
                <p class="callout warn">{ "Your program has mistakes, so this link would earn no mark." }</p>
            } else if is_exercise {
                <p class="note">{ "This link holds your program as it is now. If you change that, copy the link again." }</p>
            }
            <Copyable id="answer" label="Answer link" text={format!("{}#{}", address::site(), answer.to_fragment())} />
        </details>
    }
}
