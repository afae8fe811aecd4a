//! The way back to the page.

use desanon_web::messages::{Reply, encode};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn reply(message: &Reply) {
    scope().post_message(&encode(message)).unwrap_throw();
}
