//! The pseudocode, with a mark for what just ran and for what each process runs next.

use std::ops::Range;

use desanon_core::Id;
use desanon_model::picture::{Code, CodeLine};
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::components::widgets::{Who, tint, use_timeline};

#[component]
pub fn CodePanel() -> Html {
    let (timeline, listing) = (use_timeline(), use_node_ref());
    let Code { lines, note } = Code::of(&timeline);
    let just_ran = lines.iter().position(|line| line.just_ran.is_some());
    let node = listing.clone();
    use_effect_with(just_ran, move |_| node.cast().iter().for_each(js::follow_code));
    html! {
        <div class="stack">
            <ol class="code" ref={listing}>
                for line in lines { <Line {line} /> }
            </ol>
            <p class="note">
                { "A process's name marks the line that it runs next. A bar marks the line that just ran. " }{ note }
            </p>
        </div>
    }
}

#[autoprops]
#[component]
fn Line(line: &CodeLine) -> Html {
    let CodeLine { line, just_ran, runs_next, accesses } = line;
    let indent: usize =
        line.text.chars().map_while(|it| (it == ' ').then_some(1).or((it == '\t').then_some(4))).sum();
    html! {
        if line.is_heading {
            <li class={classes!("origin", line.is_ours.then_some("ours"))}>{ &*line.text }</li>
        } else {
            <li class={just_ran.map(|id| classes!("just-ran", tint(id)))}>
                <span class="number">{ &*line.number }</span>
                <code translate="no" class={format!("depth{}", line.depth)} style={format!("--indent:{indent}ch")}>
                    { picked_out(&line.text, accesses) }
                </code>
                if just_ran.is_some() { <span class="unseen">{ "just ran" }</span> }
                <span class="marks">
                    for id in runs_next { <Who id={*id} /> }
                </span>
            </li>
        }
    }
}

/// `accesses` are in characters, from left to right.
fn picked_out(text: &str, accesses: &[(Range<usize>, Id)]) -> Html {
    let part =
        |columns: Range<usize>| text.chars().skip(columns.start).take(columns.len()).collect::<String>();
    let (mut parts, mut end) = (Vec::new(), 0);
    for (columns, id) in accesses {
        parts.push(part(end..columns.start).into());
        parts.push(html! { <mark class={tint(*id)}>{ part(columns.clone()) }</mark> });
        end = columns.end;
    }
    parts.into_iter().chain([part(end..text.len()).into()]).collect()
}
