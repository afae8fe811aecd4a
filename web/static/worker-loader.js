// Starts the wasm of a worker. The page's build is in the query, and is passed on so that caches keep builds apart.

// A sandboxed page starts this through a blob, which has no useful address of its own.
const home = new URL(Reflect.get(self, "loaderAddress") ?? self.location.href);
self.importScripts(new URL(`worker.js${home.search}`, home).href);
wasm_bindgen({ module_or_path: new URL(`worker_bg.wasm${home.search}`, home).href }).catch(reportError);
