// Starting workers, and getting the isolation that lets them share memory.

/** A worker that is only spoken to once it has said that it is of this build. */
export class Channel {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {unknown[] | null} */
  #queue = [];

  /**
   * @param {string} build
   * @param {(bytes: Uint8Array) => void} onMessage
   * @param {(message: string) => void} onError
   */
  constructor(build, onMessage, onError) {
    const loader = new URL(`worker-loader.js?build=${build}`, location.href).href;
    const relay = `self.loaderAddress = ${JSON.stringify(loader)}; importScripts(self.loaderAddress);`;
    // A sandboxed frame has no origin, and may only start workers from blobs.
    const address = origin === "null" ? URL.createObjectURL(new Blob([relay], { type: "text/javascript" })) : loader;
    const worker = new Worker(address);
    this.#worker = worker;
    worker.onmessage = ({ data }) => {
      if (typeof data !== "string") return onMessage(data);
      if (data !== build) return onError("The site has been updated since this page was loaded. Reload it.");
      for (const message of this.#queue ?? []) worker.postMessage(message);
      this.#queue = null;
    };
    worker.onerror = (event) => {
      event.preventDefault();
      const cause = event.message ? ` (${event.message})` : "";
      onError(this.#queue ? `A worker could not load${cause}. Check the connection, and try again.` : `A worker crashed${cause}.`);
    };
  }

  /**
   * @param {Uint8Array} bytes a view of wasm's memory, which is copied
   * @param {SharedArrayBuffer | undefined} memory
   */
  send(bytes, memory) {
    const message = [bytes.slice(), memory];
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
 * Registers the service worker and reloads, with `resume` left in the address for `takeResume`.
 * @param {string} fragment
 * @param {string} resume
 * @param {(cause: string) => void} onRefusal
 */
export async function isolate(fragment, resume, onRefusal) {
  try {
    if (!isSecureContext) return onRefusal("it was not loaded over HTTPS");
    await navigator.serviceWorker.register("sw.js", { scope: "./" });
    await new Promise((resolve, reject) => {
      navigator.serviceWorker.ready.then(resolve);
      setTimeout(reject, 10_000);
    });
    const address = new URL(location.href);
    address.searchParams.set("resume", resume);
    address.searchParams.delete("step");
    address.hash = fragment;
    location.replace(address);
  } catch {
    onRefusal("service workers are not allowed here");
  }
}

/** What `isolate` left, once. @returns {string | undefined} */
export function takeResume() {
  const address = new URL(location.href);
  const resume = address.searchParams.get("resume") ?? undefined;
  address.searchParams.delete("resume");
  if (resume !== undefined) history.replaceState(null, "", address);
  return resume;
}
