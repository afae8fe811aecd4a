//! The pseudocode, with a mark for what just ran and for what each process runs next.

use desanon_model::picture::CodeLine;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::components::widgets::{Who, tint, use_timeline};

#[component]
pub fn CodePanel() -> Html {
    let (timeline, listing) = (use_timeline(), use_node_ref());
    let lines = CodeLine::all(&timeline);
    let just_ran = lines.iter().position(|line| matches!(line, CodeLine::Code { just_ran: Some(_), .. }));
    let node = listing.clone();
    use_effect_with(just_ran, move |_| node.cast().iter().for_each(js::follow_code));
    html! {
        <div class="stack">
            <ol class="code" ref={listing}>
                for line in lines { <Line {line} /> }
            </ol>
            <p class="note">
                { "A process's name marks the line that it runs next. A bar marks the line that just ran. The paper \
                   leaves out the inside of acquire and release, which is from Aghazadeh and others (PODC 2019)." }
            </p>
        </div>
    }
}

#[autoprops]
#[component]
fn Line(line: &CodeLine) -> Html {
    match line {
        CodeLine::Source { text, is_ours } => html! {
            <li class={classes!("origin", is_ours.then_some("ours"))}>{ *text }</li>
        },
        CodeLine::Code { number, depth, text, just_ran, runs_next } => html! {
            <li class={just_ran.map(|id| classes!("just-ran", tint(id)))}>
                <span class="number">{ *number }</span>
                <code class={format!("depth{depth}")}>{ *text }</code>
                if just_ran.is_some() { <span class="unseen">{ "just ran" }</span> }
                <span class="marks">
                    for id in runs_next { <Who id={*id} /> }
                </span>
            </li>
        },
    }
}
