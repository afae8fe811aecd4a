// Brings things into sight. scrollIntoView would scroll the host of an embed too, so it is not used.

/** In pixels, between what is revealed and the edge. */
const MARGIN = 12;

/**
 * How far to scroll, so that as much as possible of `inner` lies between `top` and `bottom`, and its top in any case.
 * @param {DOMRect} inner
 * @param {{ top: number, bottom: number }} outer
 */
const distance = (inner, { top, bottom }) => Math.min(inner.top - top - MARGIN, Math.max(0, inner.bottom - bottom + MARGIN));

/** @param {Element} element */
export function reveal(element) {
  if (element.getClientRects().length === 0) return;
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    if (box.scrollHeight > box.clientHeight) box.scrollTop += distance(element.getBoundingClientRect(), box.getBoundingClientRect());
  }
  if (!element.closest("dialog")) scrollBy(0, distance(element.getBoundingClientRect(), { top: 0, bottom: innerHeight }));
}

/** In one column, the picture lies above or below the panels. If not all fits, the later parts win. */
export function revealPicture() {
  // The outcome of a run appears above the properties, once there is one.
  for (const part of [".properties", ".lanes", ".sentence", ".picture", ".play"]) document.querySelectorAll(part).forEach(reveal);
}

/**
 * Scrolls the line that just ran into sight, in its panel alone.
 * @param {Element} listing
 */
export function followCode(listing) {
  requestAnimationFrame(() => {
    const [line, panel] = [listing.querySelector(".just-ran"), listing.closest(".panel")];
    if (!line || !panel) return;
    const [inner, outer] = [line.getBoundingClientRect(), panel.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 2;
  });
}

/**
 * Goes to the top of the page, and puts the focus on a heading. It waits for a dialog that is closing to give the focus back.
 * @param {string} id
 */
export function startReading(id) {
  queueMicrotask(() => {
    if (parent === window) document.getElementById(id)?.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
}

/**
 * Whether a text that may be cut short is short enough to lose nothing. Where it scrolls instead, that is not known.
 * @param {Element} reading
 */
export function showsAllOfItsProse(reading) {
  const prose = reading.querySelector(".prose");
  return prose !== null && getComputedStyle(prose).maxHeight !== "none" && prose.clientHeight > 0 && prose.scrollHeight <= prose.clientHeight;
}
