// Tab indents where somebody who is typing expects that. Anywhere else it leads out of the editor, so it is no trap.

import { indentLess, indentMore } from "@codemirror/commands";
import { EditorView, keymap } from "@codemirror/view";

/** Tab leaves once a line is indented this much more than the one above it. */
const MOST_EXTRA_INDENT = 8;

/** @returns {import("@codemirror/state").Extension} */
export function tabIndents() {
  let isTyping = false;

  /**
   * @param {EditorView} view
   * @returns {{ own: number, above: number } | undefined} the indents, if the cursor is in one
   */
  function indentsAtCursor({ state: { doc, selection } }) {
    const line = doc.lineAt(selection.main.from);
    const [own, above] = [line, doc.line(Math.max(line.number - 1, 1))].map(({ text }) => text.length - text.trimStart().length);
    return isTyping && selection.main.from - line.from <= own ? { own, above } : undefined;
  }

  /** @param {EditorView} view */
  const run = (view) => {
    const indents = indentsAtCursor(view);
    return Boolean(indents && indents.own < indents.above + MOST_EXTRA_INDENT) && indentMore(view);
  };

  /** @param {EditorView} view */
  const shift = (view) => Boolean(indentsAtCursor(view)?.own) && indentLess(view);

  return [
    keymap.of([{ key: "Tab", run, shift }]),
    EditorView.domEventObservers({
      keydown: ({ key }) => void (isTyping ||= key === "Enter" || key === "Backspace"),
      pointerdown: () => void (isTyping = true),
      blur: () => void (isTyping = false),
    }),
  ];
}
