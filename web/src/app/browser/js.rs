//! The functions of `web/js/`, where each is described.

use js_sys::SharedArrayBuffer;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

/// A listener for text, which JavaScript owns from now on.
pub fn listener(listen: impl Fn(String) + 'static) -> JsValue {
    Closure::<dyn Fn(String)>::new(listen).into_js_value()
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = document, js_name = getElementById)]
    pub fn element(id: &str) -> Element;
}

#[wasm_bindgen(module = "/js/page.js")]
extern "C" {
    pub fn address() -> String;
    #[wasm_bindgen(js_name = queryValue)]
    pub fn query_value(address: &str, name: &str) -> Option<String>;
    #[wasm_bindgen(js_name = writeAddress)]
    pub fn write_address(fragment: &str, push: bool);
    #[wasm_bindgen(js_name = onAddress)]
    pub fn on_address(listener: JsValue);
    #[wasm_bindgen(js_name = onKey)]
    pub fn on_key(listener: JsValue);
    pub fn recall(key: &str) -> Option<String>;
    pub fn remember(key: &str, value: &str);
    #[wasm_bindgen(js_name = freshSeed)]
    pub fn fresh_seed() -> u32;
    #[wasm_bindgen(js_name = reportPanic)]
    pub fn report_panic(detail: &str);
    #[wasm_bindgen(js_name = valueOf)]
    pub fn value_of(event: &Event) -> String;
    pub fn focus(id: &str);
    pub fn settle(title: &str, theme: &str);
}

// The other modules import this one. wasm-bindgen only ships a module that is named here.
#[wasm_bindgen(module = "/js/site.js")]
extern "C" {
    #[wasm_bindgen(js_name = siteFile)]
    pub fn site_file(name: &str) -> String;
}

#[wasm_bindgen(module = "/js/files.js")]
extern "C" {
    #[wasm_bindgen(js_name = fetchText)]
    pub fn fetch_text(path: &str, on_text: JsValue, on_error: JsValue);
    pub fn download(name: &str, text: &str);
    #[wasm_bindgen(js_name = imageAddress)]
    pub fn image_address(svg: &str) -> String;
    #[wasm_bindgen(js_name = downloadPng)]
    pub fn download_png(name: &str, svg: &str, on_error: JsValue);
    #[wasm_bindgen(js_name = copyField)]
    pub fn copy_field(id: &str);
    #[wasm_bindgen(js_name = decodeLegacy)]
    pub fn decode_legacy(bytes: Vec<u8>, on_text: JsValue, on_error: JsValue);
    #[wasm_bindgen(js_name = onScenario)]
    pub fn on_scenario(limit: usize, listener: JsValue);
}

#[wasm_bindgen(module = "/js/host.js")]
extern "C" {
    #[wasm_bindgen(js_name = tellHost)]
    pub fn tell_host(json: &str);
    #[wasm_bindgen(js_name = serveHost)]
    pub fn serve_host(listener: JsValue);
}

#[wasm_bindgen(module = "/js/workers.js")]
extern "C" {
    pub type Channel;
    #[wasm_bindgen(constructor)]
    pub fn new(build: &str, on_message: &JsValue, on_error: &JsValue) -> Channel;
    #[wasm_bindgen(method)]
    pub fn send(this: &Channel, bytes: &[u8], memory: Option<&SharedArrayBuffer>);
    #[wasm_bindgen(method)]
    pub fn close(this: &Channel);

    #[wasm_bindgen(js_name = isIsolated)]
    pub fn is_isolated() -> bool;
    pub fn raise(memory: &SharedArrayBuffer, cell: usize);
    pub fn wipe(memory: &SharedArrayBuffer);
    pub fn isolate(fragment: &str, resume: &str, on_refusal: JsValue);
    #[wasm_bindgen(js_name = takeResume)]
    pub fn take_resume() -> Option<String>;
}
