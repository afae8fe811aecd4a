// Starts the wasm of a worker.

// When this is started through a blob, it has no useful address of its own.
const home = Reflect.get(self, "loaderAddress") ?? self.location.href;
self.importScripts(new URL("worker.js", home).href);
wasm_bindgen({ module_or_path: new URL("worker_bg.wasm", home).href }).catch(reportError);
