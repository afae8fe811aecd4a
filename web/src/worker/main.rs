//! The worker: the checker, a real thread, and whatever else is too heavy for the first load.

mod check;
mod files;
mod lesson;
mod marking;
mod page;
mod race;

use desanon_sim::{Draft, Scenario};
use desanon_web::messages::{BUILD, Reply, Request, decode};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::MessageEvent;

use page::{reply, scope};

fn open(link: &str) -> Result<Scenario, String> {
    Scenario::parse(link).map_err(|error| error.to_string())
}

fn main() {
    std::panic::set_hook(Box::new(|panic| reply(&Reply::Failed(format!("A worker crashed: {panic}")))));
    let listener = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        if let Err(cause) = serve(&event.data().unchecked_into()) {
            reply(&Reply::Failed(format!("A worker failed: {cause}")));
        }
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    // Its first word is its build. The page says nothing before that.
    scope().post_message(&BUILD.into()).unwrap_throw();
}

/// A message is a request and, for a race, the shared memory.
fn serve(message: &Array) -> Result<(), String> {
    let memory = message.get(1).unchecked_into();
    match decode(message.get(0))? {
        Request::Check { link, scope, mebibytes, max_states } => {
            check::start(open(&link)?, scope, mebibytes, max_states)?
        }
        Request::Stop => check::stop(),
        Request::Solve(link) => reply(&lesson::solve(&open(&link)?)?),
        Request::Advise(link) => reply(&lesson::advise(&open(&link)?)?),
        Request::Judge { lesson, answer } => reply(&marking::judge(&open(&lesson)?, &open(&answer)?.into())?),
        Request::JudgeSample { lesson, program } => {
            let assignment = open(&lesson)?;
            reply(&marking::judge(&assignment, &Draft::of_program_in(&program, &assignment))?);
        }
        Request::Mark { class, site } => {
            reply(&marking::mark_class(class, site).map_or_else(Reply::Failed, Reply::Marked))
        }
        Request::Export { link, is_diagram } => reply(&files::export(&open(&link)?, is_diagram)?),
        Request::Qr(text) => reply(&Reply::Qr(files::qr(&text))),
        Request::Race { link, process, conditions, is_live } => {
            reply(&race::run(&open(&link)?, &memory, process, conditions, is_live));
        }
        Request::Examine { link, outcomes } => reply(&race::judge(&open(&link)?, &memory, &outcomes)?),
    }
    Ok(())
}
