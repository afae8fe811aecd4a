//! Figures for papers and slides, and the model for SPIN.

use std::rc::Rc;

use desanon_web::messages::{Reply, Request};
use yew::prelude::*;

use super::FormProps;
use super::share::{download, file_name};
use crate::browser::js;
use crate::browser::worker::Worker;
use crate::model::Action;
use crate::widgets::{alert, button, el, group, image, note, scroller, toggle};

#[component]
pub(super) fn Export(FormProps { page, form }: &FormProps) -> Html {
    let (scenario, diagram) = (page.run.scenario(), form.is_on("diagram", false));
    let reply = use_state(|| None::<Reply>);
    let (news, link) = (reply.clone(), scenario.to_fragment());
    use_effect_with((diagram, link.clone()), move |_| {
        news.set(None);
        let worker =
            Worker::ask(&Request::Export { link, diagram }, Rc::new(move |reply| news.set(Some(reply))));
        move || drop(worker)
    });
    let choice = |label: &str, is: bool| {
        toggle(label.into(), diagram == is, form.setter("diagram").reform(move |_| is.to_string()))
    };
    let name =
        |ending| file_name(&scenario, &format!("-{}.{ending}", if diagram { "diagram" } else { "state" }));
    let save = |label, name: String, text: &String| {
        let text = text.clone();
        button("", label, Callback::from(move |_| js::download(&name, &text)))
    };
    let files = match &*reply {
        Some(Reply::Files { svg, tikz, promela }) => {
            let (png, source, page) = (name("png"), svg.clone(), page.clone());
            let rasterise = move |_| {
                let page = page.clone();
                js::download_png(
                    &png,
                    &source,
                    js::listener(move |message| page.dispatch(Action::Refuse(message))),
                );
            };
            el(
                "div",
                "stack",
                [
                    el(
                        "div",
                        "row",
                        [
                            save("Download SVG", name("svg"), svg),
                            save("Download TikZ", name("tex"), tikz),
                            button("", "Download PNG", Callback::from(rasterise)),
                        ],
                    ),
                    scroller(
                        "paper",
                        "Preview",
                        image("", &format!("The figure, for {}", scenario.summary()), svg),
                    ),
                    el(
                        "div",
                        "row",
                        [
                            download(scenario.clone()),
                            save("Download a model for SPIN", file_name(&scenario, ".pml"), promela),
                        ],
                    ),
                ],
            )
        }
        Some(Reply::Failed(message)) => alert(message),
        _ => note("Drawing…"),
    };
    el(
        "div",
        "stack",
        [
            group(
                "segments",
                "Figure",
                vec![choice("The present state", false), choice("Space-time diagram", true)],
            ),
            files,
        ],
    )
}
