// The address bar, storage, and the few things about the DOM that Yew cannot say.

import { readText } from "./site.js";

/** In the tab's storage: the last promise. */
const PROMISE = "desanon.promised-address";

/** @typedef {{ from: string, to: string, isKept: boolean }} AddressPromise */

/** @param {AddressPromise | null} promise */
function storePromise(promise) {
  try {
    sessionStorage.setItem(PROMISE, JSON.stringify(promise));
  } catch {
    // Without storage, the address itself follows in a moment.
  }
}

/** @returns {AddressPromise | null} if it was made at the present address */
function promiseHere() {
  try {
    const promise = JSON.parse(sessionStorage.getItem(PROMISE) ?? "null");
    return promise?.from === location.href ? promise : null;
  } catch {
    return null;
  }
}

/**
 * The address is written only a few times a second. A promise of the next one keeps the last keys across a reload, Back
 * or a crash.
 * @param {string} to
 */
export const promiseAddress = (to) => storePromise({ from: location.href, to, isKept: false });

/**
 * Writes the address that was promised in place of this one. A reload that has begun takes no notice of later writes,
 * so after one, even a promise that was kept may be due again.
 * @param {boolean} isNewPage
 */
export function keepPromise(isNewPage) {
  const [promise, [navigation]] = [promiseHere(), /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"))];
  if (!promise) return;
  if (!promise.isKept || (isNewPage && navigation?.type === "reload")) writeAddress(promise.to, false);
  storePromise(null);
}

/** @returns {string} */
export const address = () => location.href;

/**
 * @param {string} newAddress
 * @param {boolean} isNewEntry whether Back should return to the present address
 */
export function writeAddress(newAddress, isNewEntry) {
  const promise = promiseHere();
  if (promise && !isNewEntry) storePromise({ ...promise, to: newAddress, isKept: true });
  try {
    history[isNewEntry ? "pushState" : "replaceState"](null, "", newAddress);
  } catch {
    // Browsers refuse very long addresses. Share builds its link from the state.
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
