// Starts the app, and puts a message on the page if it cannot start or if it crashes.

(() => {
  const { module = "", wasm = "" } = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;

  /**
   * @param {string} heading
   * @param {string} detail
   */
  function fail(heading, detail) {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("failure"));
    const message = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    message.querySelector("h1")?.append(heading);
    message.querySelector("pre")?.append(detail);
    message.querySelector("button")?.addEventListener("click", () => location.reload());
    document.getElementById("loading")?.remove();
    document.getElementById("app")?.replaceWith(message);
  }

  addEventListener("desanon-panic", (event) => fail("desanon has crashed", /** @type {CustomEvent} */ (event).detail));
  import(new URL(module, location.href).href)
    .then(({ default: start }) => start({ module_or_path: wasm }))
    .then(() => document.getElementById("loading")?.remove())
    .catch((error) => fail("desanon could not load", String(error)));
})();
