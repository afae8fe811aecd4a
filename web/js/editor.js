// Puts an editor into the page: CodeMirror if it loads, and else a plain text area.

import { keepKeys } from "./last-keys.js";
import { siteFile } from "./site.js";

/**
 * @typedef {{ text: string, fixed: string[], isReadOnly: boolean }} Opening `fixed` has the parts that may not change
 * @typedef {{ line: number, column: number, width: number, text: string, isError: boolean }} Remark counted from 1
 * @typedef {{ name: string, tint: string, line: number, start: number, end: number }} Position of a process
 * @typedef {{ text: string, remarks: Remark[], positions: Position[] }} Sheet what to draw on that text
 * @typedef {object} Field
 * @property {(sheet: Sheet) => void} show
 * @property {(line: number, column: number) => void} moveTo
 * @property {() => void} focus
 * @property {() => void} close
 * @typedef {(slot: Element, opening: Opening, onText: (text: string) => void) => Field} Mount
 */

const PATIENCE_MS = 8000;

/** @type {Mount} */
function mountTextArea(slot, { text, isReadOnly }, onText) {
  const area = Object.assign(document.createElement("textarea"), { value: text, readOnly: isReadOnly, spellcheck: false });
  for (const [name, value] of [["aria-label", "Program"], ["autocapitalize", "off"], ["autocorrect", "off"], ["translate", "no"]]) {
    area.setAttribute(name, value);
  }
  area.addEventListener("input", () => onText(area.value));
  slot.append(area);
  return {
    // The page lists the mistakes below it.
    show() {},
    moveTo(line, column) {
      const start = area.value.split("\n").slice(0, line - 1).reduce((sum, above) => sum + above.length + 1, column - 1);
      area.focus({ preventScroll: true });
      area.setSelectionRange(start, start);
    },
    focus: () => area.focus({ preventScroll: true }),
    close: () => area.remove(),
  };
}

/** @returns {Promise<Mount>} */
async function bestMount() {
  const tooLate = new Promise((_, reject) => setTimeout(reject, PATIENCE_MS));
  return Promise.race([import(siteFile("editor.js")), tooLate]).then(({ mount }) => mount ?? mountTextArea, () => mountTextArea);
}

export class Editor {
  /** @type {Promise<Field | undefined>} */
  #field;
  #isClosed = false;

  /**
   * @param {Element} slot
   * @param {Opening} opening
   * @param {(text: string) => void} onText
   */
  constructor(slot, opening, onText) {
    let changes = 0;
    /** @param {string} text */
    const keepAndTell = (text) => {
      keepKeys(text, changes++ === 0);
      onText(text);
    };
    this.#field = bestMount().then((mount) => (this.#isClosed ? undefined : mount(slot, opening, keepAndTell)));
    // Whoever has just pressed Edit wants to type. Anywhere else, the focus stays where it is.
    const opener = document.activeElement?.closest(".opens-editor");
    this.#field.then((field) => opener?.contains(document.activeElement) && field?.focus());
  }

  /** @param {Sheet} sheet */
  show(sheet) {
    this.#field.then((field) => this.#isClosed || field?.show(sheet));
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  moveTo(line, column) {
    this.#field.then((field) => field?.moveTo(line, column));
  }

  close() {
    this.#isClosed = true;
    this.#field.then((field) => field?.close());
  }
}
