// The parts of an exercise that are the lecturer's. They are found by their text, so a whole program can be pasted
// over the old one, as long as it keeps them.

import { EditorState, StateField } from "@codemirror/state";
import { Decoration, EditorView, showPanel } from "@codemirror/view";

/** @import { Extension, Text } from "@codemirror/state" */

const FIXED_LINE = Decoration.line({ class: "fixed", attributes: { title: "Fixed by the lesson" } });
const REFUSAL = "That part is fixed by the lesson.";

/**
 * Where each part is. One counts as changed if the next line of code is indented further, and so belongs to it.
 * @param {Text} doc
 * @param {string[]} parts
 * @returns {{ from: number, to: number }[]} shorter than `parts` if one is missing
 */
function find(doc, parts) {
  const text = `\n${doc}\n`;
  return parts.flatMap((part) => {
    const from = text.indexOf(`\n${part}\n`);
    const nextLine = text.slice(from + part.length + 2).split("\n").find((line) => /^\s*[^\s#]/.test(line)) ?? "";
    return from < 0 || nextLine.search(/\S/) > part.search(/\S/) ? [] : [{ from, to: from + part.length }];
  });
}

/**
 * @param {Text} doc
 * @param {string[]} parts
 */
function decorations(doc, parts) {
  const lines = find(doc, parts).flatMap(({ from, to }) => {
    const [first, last] = [doc.lineAt(from).number, doc.lineAt(to).number];
    return Array.from({ length: last - first + 1 }, (_, index) => FIXED_LINE.range(doc.line(first + index).from));
  });
  return Decoration.set(lines, true);
}

/** Shows the refusal that a screen reader hears, until the next change or move. */
const refusalPanel = StateField.define({
  create: () => false,
  update: (isShown, change) =>
    change.effects.some((effect) => effect.is(EditorView.announce) && effect.value === REFUSAL) ||
    (isShown && !change.docChanged && !change.selection),
  provide: (field) => showPanel.from(field, (isShown) => (isShown ? refusalView : null)),
});

const refusalView = () => ({ dom: Object.assign(document.createElement("div"), { className: "word-help", textContent: REFUSAL }) });

/**
 * @param {string[]} parts each as whole lines
 * @returns {Extension}
 */
export function fixedParts(parts) {
  /** @param {import("@codemirror/state").Transaction} change */
  const keepsThem = (change) => !change.docChanged || find(change.newDoc, parts).length >= find(change.startState.doc, parts).length;
  return [
    refusalPanel,
    StateField.define({
      create: ({ doc }) => decorations(doc, parts),
      update: (shown, change) => (change.docChanged ? decorations(change.newDoc, parts) : shown),
      provide: (field) => EditorView.decorations.from(field),
    }),
    // A change that reaches into them keeps its other effects, so "select all, and delete" clears the student's part.
    EditorState.changeFilter.of((change) => {
      const ranges = () => find(change.startState.doc, parts).sort((one, other) => one.from - other.from);
      return keepsThem(change) || ranges().flatMap(({ from, to }) => [Math.max(from - 1, 0), to + 1]);
    }),
    EditorState.transactionFilter.of((change) => {
      const isRefused = !keepsThem(change) || (!change.docChanged && (change.isUserEvent("input") || change.isUserEvent("delete")));
      return isRefused && parts.length > 0 ? { effects: EditorView.announce.of(REFUSAL) } : change;
    }),
  ];
}
