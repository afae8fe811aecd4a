//! Marking a class: the two things to give, and then the marks.

use desanon_model::{Class, Marked, MarkedStudent};
use desanon_web::messages::Reply;
use yew::prelude::*;
use yew_autoprops::autoprops;

use crate::browser::js;
use crate::browser::marking::{Change, Marking};
use crate::components::widgets::{Alert, Button, Choice, Select, click};

/// More rows would slow the page down. The file has them all.
const MOST_SHOWN: usize = 1000;

/// `use_marking` hears of the files that are picked.
#[autoprops]
#[component]
pub fn MarkingView(marking: &Marking) -> Html {
    let Marking { class, lesson_on_show, reply, on_change } = marking;
    let lesson = class.lesson.as_ref().map(|file| &*file.path);
    html! {
        <div class="stack marking">
            <p class="note">
                { "Drop the lesson's file here, and the answers: a table with students' links, or a folder of .py files. \
                   They are marked in this browser, and sent nowhere." }
            </p>
            <div class="columns">
                <div class="stack">
                    <h3>{ format!("Lesson: {}", lesson.unwrap_or("none yet")) }</h3>
                    <label class="field wide"><span>{ "The lesson's file" }</span><input type="file" accept=".json" /></label>
                    if let Some(lesson) = lesson_on_show.clone() {
                        <div class="row"><Button label="Use the lesson on show" onclick={click(on_change, Change::Lesson(lesson))} /></div>
                        <p class="note">{ "Use it only if you opened your own. A student's link holds that student's version." }</p>
                    }
                </div>
                <div class="stack">
                    <h3>{ format!("Answers: {}", answers(class)) }</h3>
                    <label class="field wide"><span>{ "A table, or .py files" }</span><input type="file" multiple=true /></label>
                    <label class="field wide"><span>{ "Or a folder" }</span><input type="file" webkitdirectory=true /></label>
                </div>
            </div>
            { match reply.as_deref() {
                Some(Reply::Marked(marked)) => marks(marked, class, &on_change.reform(Change::Column)),
                Some(Reply::Failed(message)) => html! { <Alert text={message.clone()} /> },
                Some(Reply::Marking { done, total }) => html! {
                    <label class="field wide">
                        <span>{ format!("Marking: {done} of {total}") }</span>
                        <progress value={done.to_string()} max={total.to_string()} />
                    </label>
                },
                _ if class.is_whole() => html! { <p class="note">{ "Marking…" }</p> },
                _ => Html::default(),
            } }
        </div>
    }
}

fn answers(class: &Class) -> String {
    match class.answers.as_slice() {
        [] => "none yet".to_owned(),
        [file] => file.path.clone(),
        files => format!("{} files", files.len()),
    }
}

fn marks(marked: &Marked, class: &Class, on_column: &Callback<Option<String>>) -> Html {
    let (name, csv, count) = (class.name_of_marks(), marked.csv.clone(), marked.students.len());
    let solved = marked.students.iter().filter(|student| student.reason.is_none()).count();
    let columns = marked.columns.iter().map(|heading| Choice::new(heading, format!("{heading:.40}")));
    html! {
        <div class="stack">
            <div class="row">
                <p class="count" role="status">{ format!("{solved} of {count} solved") }</p>
                <Button class="primary" label="Save the marks as CSV" onclick={move |_| js::download(&name, &csv)} />
                if class.table().is_some() {
                    <Select label="Answers are in" choices={Vec::from_iter([Choice::new("", "any column")].into_iter().chain(columns))}
                        chosen={class.column.clone().unwrap_or_default()}
                        on_change={on_column.reform(|heading: String| Some(heading).filter(|it| !it.is_empty()))} />
                }
            </div>
            <p>{ &marked.task }</p>
            <ul class="notes">for note in &marked.notes { <li class="note">{ format!("Note: {note}.") }</li> }</ul>
            <div class="marks-table" role="group" aria-label="Marks" tabindex="0">
                <table>
                    <thead>
                        <tr>for heading in ["Row", "Student", "Solved", "Reason", "Open"] { <th scope="col">{ heading }</th> }</tr>
                    </thead>
                    <tbody>{ for marked.students.iter().take(MOST_SHOWN).map(row) }</tbody>
                </table>
            </div>
            if count > MOST_SHOWN { <p class="note">{ "These are the first 1,000. The file has them all." }</p> }
        </div>
    }
}

/// A link opens in a tab of its own, so that the marks stay.
fn row(student: &MarkedStudent) -> Html {
    let link = |text: &str, href: &Option<String>| match href {
        Some(href) => html! { <a href={href.clone()} target="_blank" rel="noopener">{ text }</a> },
        None => Html::default(),
    };
    html! {
        <tr>
            <th scope="row">{ student.row.to_string() }</th>
            <td>{ &student.name }</td>
            if student.is_inconclusive {
                <td class="open">{ "? no" }</td>
            } else if student.reason.is_some() {
                <td class="bad">{ "✗ no" }</td>
            } else {
                <td class="good">{ "✓ yes" }</td>
            }
            <td>{ student.reason.clone().unwrap_or_default() }</td>
            <td>{ link("Answer", &student.answer) }{ " " }{ link("Counterexample", &student.counterexample) }</td>
        </tr>
    }
}
