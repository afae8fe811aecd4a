// Starting workers, and getting the isolation that lets them share memory.

import { askForReload, isOutdated, siteFile } from "./site.js";

const LOADER = "worker-loader.js";
/** @type {string | undefined} */
let relay;

/**
 * A blob that runs the loader. It is all that a sandboxed frame may start. It also takes its isolation from the page,
 * which helps where the loader comes without the headers: the service worker of version 0.1 does not know its name.
 * @returns {string}
 */
function relayAddress() {
  const script = `self.loaderAddress = ${JSON.stringify(siteFile(LOADER))}; importScripts(self.loaderAddress);`;
  return (relay ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
}

/** A worker that is only spoken to once it has said that it is of this build. */
export class Channel {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {unknown[] | null} */
  #queue = [];
  #build;
  #onMessage;
  #onError;

  /**
   * @param {string} build
   * @param {(reply: unknown) => void} onMessage
   * @param {(message: string) => void} onError
   */
  constructor(build, onMessage, onError) {
    this.#build = build;
    this.#onMessage = onMessage;
    this.#onError = onError;
    this.#start(origin === "null" ? relayAddress() : siteFile(LOADER));
  }

  /** @param {string} address */
  #start(address) {
    this.#worker = new Worker(address);
    this.#worker.onmessage = ({ data }) => (typeof data === "string" ? this.#greet(data) : this.#onMessage(data));
    this.#worker.onerror = (event) => {
      event.preventDefault();
      const cause = event.message ? ` (${event.message})` : "";
      if (!this.#queue) return this.#onError(`A worker crashed${cause}.`);
      if (address === relay) return this.#reportFailedLoad(cause);
      this.close();
      this.#start(relayAddress());
    };
  }

  /** @param {string} build the worker's */
  #greet(build) {
    if (build !== this.#build) return this.#onError(askForReload());
    for (const message of this.#queue ?? []) this.#worker?.postMessage(message);
    this.#queue = null;
  }

  /** @param {string} cause */
  async #reportFailedLoad(cause) {
    const message = (await isOutdated(LOADER)) ? askForReload() : `A worker could not load${cause}. Check the connection, and try again.`;
    // The channel may have been closed in the meantime.
    if (this.#worker) this.#onError(message);
  }

  /**
   * @param {unknown} request
   * @param {SharedArrayBuffer | undefined} memory
   */
  send(request, memory) {
    const message = [request, memory];
    if (this.#queue) this.#queue.push(message);
    else this.#worker?.postMessage(message);
  }

  close() {
    if (this.#worker) Object.assign(this.#worker, { onmessage: null, onerror: null }).terminate();
    this.#worker = undefined;
  }
}

/** @returns {boolean} */
export const isIsolated = () => Boolean(self.crossOriginIsolated) && typeof SharedArrayBuffer === "function";

/**
 * Sets a cell to 1.
 * @param {SharedArrayBuffer} memory
 * @param {number} cell
 */
export const raise = (memory, cell) => void Atomics.store(new BigInt64Array(memory), cell, 1n);

/** @param {SharedArrayBuffer} memory */
export const wipe = (memory) => void new BigInt64Array(memory).fill(0n);

/**
 * `navigator.serviceWorker.ready` would wait for ever in a page that was loaded without its final slash.
 * @param {ServiceWorkerRegistration} registration
 * @returns {Promise<void>}
 */
function activation(registration) {
  return new Promise((resolve, reject) => {
    const check = () => registration.active && resolve();
    (registration.installing ?? registration.waiting)?.addEventListener("statechange", check);
    check();
    setTimeout(reject, 10_000);
  });
}

/**
 * Registers the service worker, and reloads. `order` is left for `takeOrder` in the tab's storage, where no link can
 * put one. The history's state would not do: Chromium drops it when a page becomes isolated.
 * @param {string} address
 * @param {string} order
 * @param {(cause: string) => void} onRefusal
 */
export async function isolate(address, order, onRefusal) {
  try {
    if (!isSecureContext) return onRefusal("it was not loaded over HTTPS");
    await activation(await navigator.serviceWorker.register(siteFile("sw.js")));
    history.replaceState(null, "", address);
    sessionStorage.setItem(orderKey(), order);
    location.reload();
  } catch {
    onRefusal("service workers are not allowed here");
  }
}

/** What `isolate` left, once. @returns {string | undefined} */
export function takeOrder() {
  try {
    const order = sessionStorage.getItem(orderKey());
    sessionStorage.removeItem(orderKey());
    return order ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * The embeds of one page share the storage. A link's end, which holds its checksum, tells them apart.
 * @returns {string}
 */
const orderKey = () => `desanon.order${location.search}${location.hash.slice(-20)}`;
