//! The lists of lessons and of findings.

use desanon_sim::lesson::Panel;
use yew::prelude::*;

use crate::content;
use crate::model::{Action, Dialog, Page};
use crate::widgets::{button, el, note, words};

fn entry(title: &str, remark: Html, onclick: Callback<MouseEvent>) -> Html {
    html! { <li><button type="button" {onclick}>{ words("strong", "", title) }{ " " }{ remark }</button></li> }
}

pub fn lessons(page: &Page) -> Html {
    let lesson = |(file, title)| {
        let mark = words("span", "good", if page.preferences.has_solved(title) { "✓ solved" } else { "" });
        entry(title, mark, content::open_lesson(page, file))
    };
    el(
        "div",
        "stack",
        [
            note(
                "The paper in an hour. In each lesson you are the adversary: you choose who takes every step.",
            ),
            el("ul", "menu lessons", content::LESSONS.map(lesson)),
            words("h3", "", "For lecturers"),
            el(
                "div",
                "row",
                [button(
                    "",
                    "Make a lesson from this scenario",
                    page.click(Action::Dialog(Some(Dialog::Author))),
                )],
            ),
        ],
    )
}

pub fn findings(page: &Page) -> Html {
    let failure = |(scenario, text): (desanon_sim::Scenario, &str)| {
        entry(
            &scenario.title,
            words("span", "note", text),
            page.click(Action::OpenText(scenario.to_fragment())),
        )
    };
    let sound = |title, text, link: &str| {
        entry(title, words("span", "note", text), page.click(Action::OpenWith(link.to_owned(), Panel::Check)))
    };
    el(
        "div",
        "stack",
        [
            note(
                "These are our findings about the paper (arXiv:1903.12204), not its claims. Each opens where it has gone wrong: press Play, or go back and see how it got there.",
            ),
            words("h3", "", "Five ways to fail"),
            el("ul", "menu", content::findings().map(failure)),
            words("h3", "", "Two ways out, for you to check"),
            el(
                "ul",
                "menu",
                [
                    sound(
                        "Algorithm 1 over compare-and-swap",
                        "A release that tests and writes in one step cannot write late. But that is no longer read/write.",
                        "algorithm=basic&mutex=cas&n=2&m=3&permutations=rotation",
                    ),
                    sound(
                        "Our repair",
                        "A handshake after Algorithm 1 that outlasts every late write, with reads, writes and one control bit.",
                        "algorithm=repaired&application=peterson&n=3&m=5&permutations=rotation",
                    ),
                ],
            ),
        ],
    )
}
