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

/** @param {string} key */
export function forget(key) {
  try {
    localStorage.removeItem(`desanon.${key}`);
  } catch {
    // Without storage, nothing was kept.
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
