// <desanon-playground>: an embed that fits its height to its content. docs/embedding.md is the manual.

(() => {
  if (customElements.get("desanon-playground")) return;
  const site = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  // On disk, a folder's address shows a list of files. The page itself says how to serve it.
  const page = site.protocol === "file:" ? new URL("index.html", site) : site;
  const OPTIONS = ["panels", "lock", "theme", "autoplay", "step", "keep"];
  /** A clicker's keys, with the codes that older decks of slides go by. @type {Record<string, number>} */
  const CLICKER = { PageUp: 33, PageDown: 34 };

  class Playground extends HTMLElement {
    static observedAttributes = ["scenario", "title", ...OPTIONS];

    /** @type {HTMLIFrameElement | undefined} */
    #frame;
    /** Messages that wait for the frame to be ready; null once it is. @type {object[] | null} */
    #queue = [];
    #root = this.attachShadow({ mode: "open" });

    connectedCallback() {
      this.style.display ||= "block";
      addEventListener("message", this.#hear);
      this.#render();
    }

    disconnectedCallback() {
      removeEventListener("message", this.#hear);
      this.#frame?.remove();
      this.#frame = undefined;
    }

    attributeChangedCallback() {
      if (this.#frame) this.#render();
    }

    /**
     * Sends a message of the postMessage interface, as soon as the playground can hear it.
     * @param {object} message
     */
    send(message) {
      if (this.#queue) this.#queue.push(message);
      else this.#frame?.contentWindow?.postMessage(message, "*");
    }

    // A new frame each time: changing the address of an old one would add to the host's history.
    #render() {
      const address = new URL("?embed", page);
      for (const name of [...OPTIONS, "id"]) {
        const value = this.getAttribute(name);
        if (value !== null) address.searchParams.set(name, value);
      }
      address.hash = (this.getAttribute("scenario") ?? "").replace(/^[^#]*#/, "");
      const frame = document.createElement("iframe");
      frame.title = this.title || "desanon: processes that share anonymous registers";
      frame.loading = "lazy";
      frame.allow = "clipboard-write";
      frame.style.cssText = "display:block;width:100%;height:640px;border:0";
      frame.src = address.href;
      this.#queue ??= [];
      this.#frame = frame;
      this.#root.replaceChildren(frame);
    }

    /** @param {string} key is passed on, so that a deck turns its slide at the first press */
    #leave(key) {
      this.#frame?.blur();
      if (!Object.hasOwn(CLICKER, key)) return;
      this.dispatchEvent(new KeyboardEvent("keydown", { key, code: key, keyCode: CLICKER[key], bubbles: true }));
    }

    /** @param {MessageEvent} event */
    #hear = ({ source, data }) => {
      if (!this.#frame || source !== this.#frame.contentWindow || !String(data?.type).startsWith("desanon:")) return;
      if (data.type === "desanon:resize") this.#frame.style.height = `${Number(data.height)}px`;
      if (data.type === "desanon:ready") {
        const waiting = this.#queue ?? [];
        this.#queue = null;
        for (const message of waiting) this.send(message);
      }
      if (data.type === "desanon:leave") this.#leave(data.key);
      this.dispatchEvent(new CustomEvent(data.type, { detail: data, bubbles: true }));
    };
  }

  customElements.define("desanon-playground", Playground);
})();
