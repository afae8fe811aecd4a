// The address bar, storage, and the few things about the DOM that Yew cannot say.

import { readText } from "./site.js";

/** @returns {string} */
export const address = () => location.href;

/**
 * @param {string} pageAddress
 * @param {string} name
 * @returns {string | undefined}
 */
export const queryValue = (pageAddress, name) => new URL(pageAddress).searchParams.get(name) ?? undefined;

/**
 * @param {string} newFragment
 * @param {boolean} push whether Back should return to the present address
 */
export function writeAddress(newFragment, push) {
  try {
    history[push ? "pushState" : "replaceState"](null, "", `#${newFragment}`);
  } catch {
    // Browsers refuse very long addresses. Share builds its link from the state.
  }
}

/** @param {() => void} listener */
export const onAddress = (listener) => addEventListener("hashchange", () => listener());

/** @param {(event: KeyboardEvent) => void} listener */
export const onKey = (listener) => addEventListener("keydown", listener);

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

/** @returns {number} */
export const freshSeed = () => crypto.getRandomValues(new Uint32Array(1))[0];

/** @param {string} detail */
export const reportPanic = (detail) => void dispatchEvent(new CustomEvent("desanon-panic", { detail }));

/**
 * The value of the control that an event came from; for a checkbox, "true" or "false".
 * @param {Event} event
 * @returns {string}
 */
export function valueOf(event) {
  const control = /** @type {HTMLInputElement} */ (event.target);
  return control.type === "checkbox" ? String(control.checked) : control.value;
}

/** @param {string} id */
export const focus = (id) => document.getElementById(id)?.focus({ preventScroll: true });

/**
 * Brings the DOM into line with what was rendered.
 * @param {string} title
 * @param {string} theme
 */
export function settle(title, theme) {
  if (document.title !== title) document.title = title;
  if (document.documentElement.dataset.theme !== theme) document.documentElement.dataset.theme = theme;
  // Once somebody has used a select, its options' attributes no longer decide what it shows.
  for (const select of document.querySelectorAll("select")) {
    const chosen = select.querySelector("option[selected]");
    if (chosen instanceof HTMLOptionElement && !chosen.selected) chosen.selected = true;
  }
  for (const dialog of document.querySelectorAll("dialog")) {
    const wanted = dialog.hasAttribute("data-wanted");
    if (wanted && !dialog.open) dialog.showModal();
    if (!wanted && dialog.open) dialog.close();
  }
  for (const slot of document.querySelectorAll("[data-include]:empty")) include(slot);
  requestAnimationFrame(followCode);
}

/**
 * Fills an element with one of the site's own files.
 * @param {Element} slot
 */
async function include(slot) {
  slot.textContent = "Loading…";
  try {
    slot.innerHTML = await readText(slot.getAttribute("data-include") ?? "");
  } catch (error) {
    slot.textContent = /** @type {Error} */ (error).message;
  }
}

/** @type {Element | null} */
let followed = null;

// scrollIntoView would scroll the host of an embed too.
function followCode() {
  const line = document.querySelector(".code .just-ran");
  const panel = line?.closest(".panel");
  if (line && panel && line !== followed) {
    const [inner, outer] = [line.getBoundingClientRect(), panel.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - outer.height / 2;
  }
  followed = line;
}
