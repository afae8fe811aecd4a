//! Workers, each of which lives for as long as its request stands.

use std::cell::RefCell;
use std::rc::Rc;

use desanon_model::Same;
use desanon_web::messages::{BUILD, Reply, Request, decode, encode};
use gloo_timers::callback::Timeout;
use js_sys::SharedArrayBuffer;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::js::Channel;

/// What has come of a request.
pub struct Task {
    /// The latest reply, and never one to an earlier request.
    pub reply: Option<Same<Reply>>,
    worker: Rc<RefCell<Option<Worker>>>,
}

impl Task {
    /// Asks a search to end early, with what it has.
    pub fn stop(&self) {
        if let Some(worker) = &*self.worker.borrow() {
            worker.send(&Request::Stop, None);
        }
    }
}

/// Sets a worker to the request that `key` makes, if it makes one. The worker ends when `key` changes, when the
/// component goes, or with its last reply: a worker never gives its memory back.
#[hook]
pub fn use_worker<K, F>(key: K, request: F) -> Task
where
    K: PartialEq + 'static,
    F: FnOnce(&K) -> Option<Request>,
{
    let request = use_memo(key, |key| request(key).map(Same::new));
    use_request(Option::clone(&request))
}

/// `value`, once it has stayed the same for a moment. No worker need start for a key that the next one follows at once.
#[hook]
pub fn use_settled(value: String) -> Option<String> {
    const MOMENT_MS: u32 = 50;
    let settled = use_state(String::new);
    let setter = settled.setter();
    use_effect_with(value.clone(), move |value| {
        let value = value.clone();
        let timeout = Timeout::new(MOMENT_MS, move || setter.set(value));
        move || drop(timeout)
    });
    (*settled == value).then_some(value)
}

#[hook]
fn use_request(request: Option<Same<Request>>) -> Task {
    let latest = use_state(|| None::<(Same<Request>, Same<Reply>)>);
    let reply =
        latest.as_ref().filter(|(to, _)| Some(to) == request.as_ref()).map(|(_, reply)| reply.clone());
    let is_over = reply.as_ref().is_some_and(|reply| reply.is_last());
    let worker = use_mut_ref(|| None);
    let (slot, latest) = (worker.clone(), latest.setter());
    use_effect_with(request.filter(|_| !is_over), move |request| {
        if let Some(request) = request {
            let asked = request.clone();
            let worker = Worker::spawn(Callback::from(move |reply| {
                latest.set(Some((asked.clone(), Same::new(reply))))
            }));
            worker.send(request, None);
            slot.replace(Some(worker));
        }
        move || drop(slot.take())
    });
    Task { reply, worker }
}

/// Dropping it ends the worker, whatever that is doing.
pub(super) struct Worker {
    channel: Channel,
    _on_message: Closure<dyn Fn(JsValue)>,
    _on_error: Closure<dyn Fn(String)>,
}

impl Worker {
    pub fn spawn(on_reply: Callback<Reply>) -> Self {
        let on_failure = on_reply.reform(Reply::Failed);
        let garbled = |_| Reply::Failed("A worker's message made no sense. Reload the page.".to_owned());
        let on_message = Closure::new(move |message| on_reply.emit(decode(message).unwrap_or_else(garbled)));
        let on_error = Closure::new(move |message| on_failure.emit(message));
        let channel = Channel::new(BUILD, on_message.as_ref(), on_error.as_ref());
        Self { channel, _on_message: on_message, _on_error: on_error }
    }

    pub fn send(&self, request: &Request, memory: Option<&SharedArrayBuffer>) {
        self.channel.send(encode(request), memory);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.channel.close();
    }
}
