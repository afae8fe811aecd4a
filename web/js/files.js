// Files and the clipboard, in and out.

import { readText, siteFile } from "./site.js";

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(blob) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} name
 * @param {string} text
 */
export const download = (name, text) => save(name, new Blob([text], { type: "application/octet-stream" }));

/**
 * Reads one of the site's own files.
 * @param {string} path
 * @param {(text: string) => void} onText
 * @param {(message: string) => void} onError
 */
export function fetchText(path, onText, onError) {
  readText(path).then(onText, (error) => onError(error.message));
}

/**
 * An address that shows `svg` as an image, in which nothing can run.
 * @param {string} svg
 * @returns {string}
 */
export const imageAddress = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/**
 * At three times the size, or as large as a canvas can be.
 * @param {string} name
 * @param {string} svg
 * @param {(message: string) => void} onError
 */
export async function downloadPng(name, svg, onError) {
  try {
    const image = Object.assign(new Image(), { src: imageAddress(svg) });
    await image.decode();
    const scale = Math.min(3, 16_000 / Math.max(image.width, image.height), 8000 / Math.sqrt(image.width * image.height));
    const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    save(name, await canvas.convertToBlob());
  } catch (error) {
    onError(`This browser could not make the PNG (${error}). Download the SVG instead.`);
  }
}

/**
 * Copies the text of a field, and says so beside it. Where the clipboard is refused, it leaves the text selected.
 * @param {string} id
 */
export async function copyField(id) {
  const field = /** @type {HTMLTextAreaElement} */ (document.getElementById(id));
  const note = field.parentElement?.querySelector(".note");
  // The text may change afterwards, and the clipboard would not.
  const forget = () => note?.replaceChildren();
  for (const type of ["input", "change"]) addEventListener(type, forget, { once: true });
  try {
    await navigator.clipboard.writeText(field.value);
    note?.replaceChildren("Copied.");
  } catch {
    // Its dialog may not have been shown yet, and would then take the focus away.
    const dialog = field.closest("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    field.focus({ preventScroll: true });
    field.select();
    note?.replaceChildren("This browser refused the clipboard. The text is selected: copy it with Ctrl + C.");
  }
}

/**
 * Loads the decoder, and gives it a file that is not Unicode.
 * @param {Uint8Array} bytes
 * @param {(text: string, encoding: string) => void} onText
 * @param {(cause: string) => void} onError
 */
export function decodeLegacy(bytes, onText, onError) {
  const decode = async () => {
    const decoder = await import(siteFile("decoder.js"));
    await decoder.default({ module_or_path: siteFile("decoder_bg.wasm") });
    return decoder.decode(bytes);
  };
  decode().then(
    ([text, encoding]) => onText(text, encoding),
    () => onError("it is not in UTF-8, and the decoder for other encodings did not load: save it as UTF-8, or reload this page"),
  );
}

/**
 * Hears of files that are picked, dropped or pasted, and of links and scenarios that are dropped or pasted.
 * @param {number} limit nothing past this many bytes is needed to refuse a file
 * @param {(name: string, bytes: Uint8Array | undefined) => void} listener gets no bytes if they cannot be read
 */
export function onScenario(limit, listener) {
  /** @param {File} file */
  const read = (file) =>
    file.slice(0, limit).arrayBuffer().then((bytes) => listener(file.name, new Uint8Array(bytes)), () => listener(file.name, undefined));

  /**
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  function receive(event, data) {
    const [file, text] = [data?.files[0], data?.getData("text/plain")];
    const isTyping = event.target instanceof Element && event.target.closest("input, textarea, .editor");
    if (!file && (isTyping || !text)) return;
    event.preventDefault();
    if (file) read(file);
    else listener("", new TextEncoder().encode(text));
  }

  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => receive(event, event.dataTransfer));
  addEventListener("paste", (event) => receive(event, event.clipboardData));
  addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || !target.files?.[0]) return;
    read(target.files[0]).then(() => (target.value = ""));
  });
}
