// Marks each process on its line, and picks out the access that it makes next.

import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";

/** @import { Position } from "../js/editor.js" */
/** @import { StateEffectType, Text } from "@codemirror/state" */

/** @type {StateEffectType<Position[]>} */
export const showPositions = StateEffect.define();

/**
 * The language counts characters, and the editor UTF-16 units.
 * @param {Text} doc
 * @param {number} line from 1
 * @param {number} characters from the start of that line
 * @returns {number}
 */
export function offset(doc, line, characters) {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  return from + [...text].slice(0, characters).join("").length;
}

/** The names of the processes that stand on a line, at its end. A style draws them, so that they are no part of the text. */
class Names extends WidgetType {
  /** @param {Position[]} standing */
  constructor(standing) {
    super();
    this.standing = standing;
  }

  /** @param {Names} other */
  eq(other) {
    return this.standing.map(({ name }) => name).join() === other.standing.map(({ name }) => name).join();
  }

  toDOM() {
    const names = Object.assign(document.createElement("span"), { className: "standing", ariaHidden: "true" });
    for (const { name, tint } of this.standing) {
      const who = names.appendChild(Object.assign(document.createElement("span"), { className: `who ${tint}` }));
      who.dataset.name = name;
      who.append(Object.assign(document.createElement("i"), { className: "shape" }));
    }
    return names;
  }

  /** A click on the names puts the caret on their line. */
  ignoreEvent() {
    return false;
  }
}

/**
 * @param {Text} doc
 * @param {Position[]} all
 */
function decorations(doc, all) {
  // Of several at one access, the first gives it its colour.
  const firsts = all.filter((position) => all.find(({ line, start }) => line === position.line && start === position.start) === position);
  const accesses = firsts.flatMap(({ line, start, end, tint }) => {
    const [from, to] = [offset(doc, line, start), offset(doc, line, end)];
    return from < to ? [Decoration.mark({ class: `access ${tint}` }).range(from, to)] : [];
  });
  const names = [...new Set(all.map(({ line }) => line))].map((line) => {
    const widget = new Names(all.filter((position) => position.line === line));
    return Decoration.widget({ widget, side: 1 }).range(offset(doc, line, Infinity));
  });
  return Decoration.set([...accesses, ...names], true);
}

export const positions = StateField.define({
  create: () => /** @type {RangeSet<Decoration>} */ (RangeSet.empty),
  update(shown, transaction) {
    const news = transaction.effects.find((effect) => effect.is(showPositions));
    return news ? decorations(transaction.newDoc, news.value) : shown.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/**
 * Scrolls to the process that has moved, in the editor alone. Its own way would scroll the page too.
 * @param {EditorView} view
 * @param {Position[]} earlier
 * @param {Position[]} present
 */
export function follow(view, earlier, present) {
  const moved = present.find(({ name, line }) => !earlier.some((other) => other.name === name && other.line === line));
  if (!moved) return;
  const [{ top, bottom }, box] = [view.lineBlockAt(offset(view.state.doc, moved.line, 0)), view.scrollDOM];
  if (top < box.scrollTop || bottom > box.scrollTop + box.clientHeight) box.scrollTop = top - box.clientHeight / 2;
}
