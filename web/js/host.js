// The postMessage interface of an embed. docs/embedding.md is the manual.

/** @param {unknown} message */
export function tellHost(message) {
  // The host's origin is unknown, and may be opaque. Nothing here is more private than the embed's own link.
  if (parent !== window) parent.postMessage(message, "*");
}

/**
 * Listens to the parent and to nobody else, and keeps it told of the height.
 * @param {(command: string, argument: string) => void} listener
 */
export function serveHost(listener) {
  if (parent === window) return;
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || typeof data?.type !== "string" || !data.type.startsWith("desanon:")) return;
    const argument = data.scenario ?? data.process ?? data.step ?? "";
    listener(data.type.slice("desanon:".length), typeof argument === "object" ? JSON.stringify(argument) : String(argument));
  });
  const measure = () => ({ type: "desanon:resize", height: Math.ceil(document.body.getBoundingClientRect().height) });
  new ResizeObserver(() => parent.postMessage(measure(), "*")).observe(document.body);
  parent.postMessage({ type: "desanon:ready" }, "*");
}
