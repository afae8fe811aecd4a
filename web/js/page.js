// The address bar, storage, and the few things about the DOM that Yew cannot say.

import { readText } from "./site.js";

/** @returns {string} */
export const address = () => location.href;

/**
 * @param {string} newAddress
 * @param {boolean} isNewEntry whether Back should return to the present address
 * @returns {boolean} whether the browser took it
 */
export function writeAddress(newAddress, isNewEntry) {
  try {
    history[isNewEntry ? "pushState" : "replaceState"](null, "", newAddress);
    return true;
  } catch {
    // Browsers refuse very long addresses. Share builds its link from the state.
    return false;
  }
}

/**
 * @param {string} key
 * @returns {string | undefined}
 */
export function recall(key) {
  try {
    return localStorage.getItem(`desanon.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(`desanon.${key}`, value);
  } catch {
    // Without storage, it lasts for as long as the page does.
  }
}

/** @param {string} detail */
export const reportPanic = (detail) => void dispatchEvent(new CustomEvent("desanon-panic", { detail }));

/** @param {string} detail why a part of the page did not load */
export const reportMissing = (detail) => void dispatchEvent(new CustomEvent("desanon-missing", { detail }));

/** @param {string} id */
export const focus = (id) => document.getElementById(id)?.focus({ preventScroll: true });

/** @param {string} title */
export const setTitle = (title) => void (document.title = title);

/** @param {string} theme */
export const setTheme = (theme) => void (document.documentElement.dataset.theme = theme);

/**
 * Fills an element with one of the site's own files.
 * @param {Element} slot
 * @param {string} name
 */
export async function include(slot, name) {
  slot.textContent = "Loading…";
  try {
    slot.innerHTML = await readText(name);
  } catch (error) {
    slot.textContent = /** @type {Error} */ (error).message;
  }
}

/**
 * Scrolls the line that just ran into sight, in its panel alone. scrollIntoView would scroll the host of an embed too.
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

/** Where the picture lies above the panels, brings it into sight. An embed leaves the scrolling to its host. */
export function revealPicture() {
  const picture = document.querySelector(".picture");
  if (parent === window && picture && picture.getBoundingClientRect().top < 0) picture.scrollIntoView({ block: "center" });
}
