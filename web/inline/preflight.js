// Sees to it that boot.js runs, or that the page says why it cannot. Old browsers must be able to read this file.

(() => {
  /** Each test stands for the newest thing that the page needs of one browser. docs/hosting.md lists them. */
  const isRecentBrowser = () =>
    typeof WebAssembly === "object" &&
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    CSS.supports("selector(:has(a))") &&
    matchMedia("(width >= 0px)").matches;

  const isWaitingForBoot = () => document.getElementById("loading") && !document.documentElement.dataset.folder;

  /** @param {string} id of a template in index.html */
  function showMessage(id) {
    const message = document.importNode(/** @type {HTMLTemplateElement} */ (document.getElementById(id)).content, true);
    const button = message.querySelector("button");
    if (button) button.addEventListener("click", () => location.reload());
    document.body.replaceChild(message, /** @type {HTMLElement} */ (document.getElementById("loading")));
  }

  /** Some hosts serve `folder/index.html` at `folder`, where every relative address misses by one level. */
  function findBootInFolder() {
    const name = /** @type {HTMLElement} */ (document.getElementById("boot")).getAttribute("src");
    const script = document.createElement("script");
    script.src = `${location.href.split(/[?#]/)[0]}/${name}`;
    script.onload = script.onerror = () => isWaitingForBoot() && showMessage("failure");
    document.head.appendChild(script);
  }

  // The first of these events comes before boot.js would run, and the second after it.
  document.addEventListener("readystatechange", () => {
    if (document.readyState !== "interactive") return;
    if (location.protocol === "file:") showMessage("from-disk");
    else if (!isRecentBrowser()) showMessage("too-old");
  });
  document.addEventListener("DOMContentLoaded", () => {
    if (!isWaitingForBoot()) return;
    if (location.pathname.endsWith("/")) showMessage("failure");
    else findBootInFolder();
  });
})();
