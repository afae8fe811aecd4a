//! A worker, for as long as somebody holds it.

use std::rc::Rc;

use desanon_web::messages::{BUILD, Reply, Request, encode};
use js_sys::SharedArrayBuffer;
use wasm_bindgen::prelude::*;

use super::js::Channel;

/// Dropping it ends the worker, whatever that is doing.
pub struct Worker {
    channel: Channel,
    _on_message: Closure<dyn Fn(Vec<u8>)>,
    _on_error: Closure<dyn Fn(String)>,
}

impl Worker {
    pub fn spawn(listen: Rc<dyn Fn(Reply)>) -> Self {
        let fail = listen.clone();
        let garbled = |_| Reply::Failed("A worker's message made no sense. Reload the page.".to_owned());
        let on_message =
            Closure::new(move |bytes: Vec<u8>| listen(postcard::from_bytes(&bytes).unwrap_or_else(garbled)));
        let on_error = Closure::new(move |message| fail(Reply::Failed(message)));
        let channel = Channel::new(BUILD, on_message.as_ref(), on_error.as_ref());
        Self { channel, _on_message: on_message, _on_error: on_error }
    }

    /// A new worker, set to one task.
    pub fn ask(request: &Request, listen: Rc<dyn Fn(Reply)>) -> Self {
        let worker = Self::spawn(listen);
        worker.send(request, None);
        worker
    }

    pub fn send(&self, request: &Request, memory: Option<&SharedArrayBuffer>) {
        self.channel.send(&encode(request), memory);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.channel.close();
    }
}
