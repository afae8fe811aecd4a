// Starts the app under its Content-Security-Policy, and puts a message on the page if it cannot start or if it crashes.

(() => {
  /** Nothing from another host, and no inline script. */
  const POLICY =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; " +
    "img-src 'self' data:; worker-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'none'";

  // preflight.js has said why the app cannot start.
  if (!document.getElementById("loading")) return;
  const folder = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  document.documentElement.dataset.folder = folder.href;

  /** index.html cannot hold it: in a sandboxed frame, WebKit matches nothing to 'self', and needs the host named. */
  function setPolicy() {
    const content = origin === "null" ? POLICY.replaceAll("'self'", `'self' ${folder.origin}`) : POLICY;
    document.head.append(Object.assign(document.createElement("meta"), { httpEquiv: "Content-Security-Policy", content }));
  }

  /** A redirect would not do: a host that strips the slash would send it back for ever. */
  function addFinalSlash() {
    const icon = /** @type {HTMLLinkElement} */ (document.querySelector("link[rel=icon]"));
    icon.href = new URL("icon.svg", folder).href;
    try {
      history.replaceState(null, "", folder.href + location.search + location.hash);
    } catch {
      // A sandboxed frame may have to keep its address. The site's files are found from `folder` anyway.
    }
  }

  /**
   * @param {string} heading
   * @param {string} detail
   */
  function fail(heading, detail) {
    const template = /** @type {HTMLTemplateElement} */ (document.getElementById("failure"));
    const message = /** @type {HTMLElement} */ (template.content.firstElementChild?.cloneNode(true));
    message.querySelector("h1")?.replaceChildren(heading);
    message.querySelector("pre")?.replaceChildren(detail);
    message.querySelector("button")?.addEventListener("click", () => location.reload());
    document.getElementById("loading")?.remove();
    document.getElementById("app")?.replaceWith(message);
  }

  setPolicy();
  if (folder.pathname === `${location.pathname}/`) addFinalSlash();
  addEventListener("desanon-panic", (event) => fail("desanon has crashed", /** @type {CustomEvent} */ (event).detail));
  addEventListener("desanon-missing", (event) => fail("desanon could not load", /** @type {CustomEvent} */ (event).detail));
  import(new URL("app.js", folder).href)
    .then(({ default: start }) => start({ module_or_path: new URL("app_bg.wasm", folder) }))
    .then(() => document.getElementById("loading")?.remove())
    .catch((error) => fail("desanon could not load", String(error)));
})();
