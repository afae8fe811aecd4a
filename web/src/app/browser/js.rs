//! The functions of `web/js/`, where each is described.

use js_sys::SharedArrayBuffer;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};
use yew::Callback;

/// A listener for text, which JavaScript owns from now on.
pub fn listener(on_text: Callback<String>) -> JsValue {
    Closure::<dyn Fn(String)>::new(move |text| on_text.emit(text)).into_js_value()
}

pub fn window() -> EventTarget {
    js_sys::global().unchecked_into()
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = document, js_name = getElementById)]
    pub fn element(id: &str) -> Element;
}

#[wasm_bindgen(module = "/js/page.js")]
extern "C" {
    pub fn address() -> String;
    #[wasm_bindgen(js_name = writeAddress)]
    pub fn write_address(address: &str, is_new_entry: bool) -> bool;
    pub fn recall(key: &str) -> Option<String>;
    pub fn remember(key: &str, value: &str);
    pub fn forget(key: &str);
    #[wasm_bindgen(js_name = reportPanic)]
    pub fn report_panic(detail: &str);
    #[wasm_bindgen(js_name = reportMissing)]
    pub fn report_missing(detail: &str);
    pub fn focus(id: &str);
    #[wasm_bindgen(js_name = setTitle)]
    pub fn set_title(title: &str);
    #[wasm_bindgen(js_name = setTheme)]
    pub fn set_theme(theme: &str);
    pub fn include(slot: &Element, name: &str);
}

#[wasm_bindgen(module = "/js/scroll.js")]
extern "C" {
    pub fn reveal(element: &Element);
    #[wasm_bindgen(js_name = revealPicture)]
    pub fn reveal_picture();
    #[wasm_bindgen(js_name = followCode)]
    pub fn follow_code(listing: &Element);
    #[wasm_bindgen(js_name = startReading)]
    pub fn start_reading(id: &str);
    #[wasm_bindgen(js_name = showsAllOfItsProse)]
    pub fn shows_all_of_its_prose(reading: &Element) -> bool;
}

#[wasm_bindgen(module = "/js/translators.js")]
extern "C" {
    #[wasm_bindgen(js_name = keepTextTrue)]
    pub fn keep_text_true(root: &Element);
}

#[wasm_bindgen(module = "/js/site.js")]
extern "C" {
    #[wasm_bindgen(js_name = siteFile)]
    pub fn site_file(name: &str) -> String;
    #[wasm_bindgen(js_name = loadTheRest)]
    pub fn load_the_rest(exports: &JsValue, on_done: JsValue);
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

#[wasm_bindgen(module = "/js/class.js")]
extern "C" {
    #[wasm_bindgen(js_name = onClass)]
    pub fn on_class(listener: JsValue);
}

#[wasm_bindgen(module = "/js/editor.js")]
extern "C" {
    pub type Editor;
    #[wasm_bindgen(constructor)]
    pub fn new(slot: &Element, opening: JsValue, on_text: JsValue) -> Editor;
    #[wasm_bindgen(method)]
    pub fn show(this: &Editor, sheet: JsValue);
    #[wasm_bindgen(method, js_name = moveTo)]
    pub fn move_to(this: &Editor, line: u32, column: u32);
    #[wasm_bindgen(method)]
    pub fn close(this: &Editor);
}

#[wasm_bindgen(module = "/js/last-keys.js")]
extern "C" {
    #[wasm_bindgen(js_name = noteInAddress)]
    pub fn note_in_address(text: &str);
    #[wasm_bindgen(js_name = takeLastKeys)]
    pub fn take_last_keys(is_new_page: bool) -> Option<String>;
}

#[wasm_bindgen(module = "/js/host.js")]
extern "C" {
    #[wasm_bindgen(js_name = tellHost)]
    pub fn tell_host(message: JsValue);
    #[wasm_bindgen(js_name = serveHost)]
    pub fn serve_host(listener: JsValue);
    #[wasm_bindgen(js_name = handBack)]
    pub fn hand_back(key: &str);
}

#[wasm_bindgen(module = "/js/workers.js")]
extern "C" {
    pub type Channel;
    #[wasm_bindgen(constructor)]
    pub fn new(build: &str, on_message: &JsValue, on_error: &JsValue) -> Channel;
    #[wasm_bindgen(method)]
    pub fn send(this: &Channel, request: JsValue, memory: Option<&SharedArrayBuffer>);
    #[wasm_bindgen(method)]
    pub fn close(this: &Channel);

    #[wasm_bindgen(js_name = isIsolated)]
    pub fn is_isolated() -> bool;
    pub fn raise(memory: &SharedArrayBuffer, cell: usize);
    pub fn wipe(memory: &SharedArrayBuffer);
    pub fn isolate(address: &str, order: &str, on_refusal: JsValue);
    #[wasm_bindgen(js_name = takeOrder)]
    pub fn take_order() -> Option<String>;
}
