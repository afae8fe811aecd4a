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
  reportHeight();
  parent.postMessage({ type: "desanon:ready" }, "*");
}

/** The height that the page would take if its frame did not limit it. */
function contentHeight() {
  const scrolled = [...document.querySelectorAll("main, .picture, .panel, .reading, .task, .results, .cm-scroller")];
  const positions = scrolled.map((box) => box.scrollTop);
  document.body.classList.add("unlimited");
  const { height } = document.body.getBoundingClientRect();
  document.body.classList.remove("unlimited");
  for (const [index, box] of scrolled.entries()) {
    if (box.scrollTop !== positions[index]) box.scrollTop = positions[index];
  }
  return Math.ceil(height);
}

/** A page that fills its frame does not grow with its content, so a change of size is not enough to go by. */
function reportHeight() {
  let [reported, isDue] = [0, false];
  const report = () => {
    const height = contentHeight();
    if (height !== reported) parent.postMessage({ type: "desanon:resize", height }, "*");
    [reported, isDue] = [height, false];
  };
  const soon = () => {
    if (!isDue) setTimeout(report);
    isDue = true;
  };
  new ResizeObserver(soon).observe(document.body);
  const changes = { subtree: true, childList: true, characterData: true, attributeFilter: ["class", "open", "hidden"] };
  for (const page of document.querySelectorAll(".page")) new MutationObserver(soon).observe(page, changes);
}

/**
 * Gives the keyboard back to the page around the embed, such as a deck of slides.
 * @param {string} key the one that was meant for that page, if any
 */
export function handBack(key) {
  if (parent === window) return;
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  parent.focus();
  tellHost({ type: "desanon:leave", key });
}
