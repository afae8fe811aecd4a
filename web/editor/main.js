// The editor: CodeMirror, with what it should know of our language. `web/js/editor.js` loads it on demand.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import { fixedParts } from "./fixed.js";
import { follow, offset, positions, showPositions } from "./positions.js";
import { tabIndents } from "./tab.js";
import { wordHelp } from "./words.js";

/** @import { Mount, Position, Remark } from "../js/editor.js" */
/** @import { Text } from "@codemirror/state" */

/** @type {Mount} */
export function mount(slot, { text, fixed, isReadOnly }, onText) {
  const view = new EditorView({
    parent: slot,
    doc: text,
    extensions: [
      pythonLanguage,
      syntaxHighlighting(classHighlighter),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      highlightSpecialChars(),
      history(),
      positions,
      lineNumbers(),
      wordHelp,
      // Suggestions stay inside the editor, so they move with it when a verdict above it grows.
      tooltips({ position: "absolute", tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
      fixedParts(fixed),
      tabIndents(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorState.readOnly.of(isReadOnly),
      // A region that scrolls has to take the focus, also where it cannot be edited.
      EditorView.contentAttributes.of({ "aria-label": "Program", "aria-describedby": "editor-keys", tabindex: "0" }),
      // The page opens a dropped file. The editor would insert it too.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of((update) => update.docChanged && onText(update.state.doc.toString())),
    ],
  });
  /** @type {Position[] | undefined} */
  let earlier;
  return {
    show(sheet) {
      const { doc } = view.state;
      // A later key has changed the text, and its sheet will follow.
      if (!view.state.toText(sheet.text).eq(doc)) return;
      const diagnostics = sheet.remarks.map((remark) => diagnostic(doc, remark));
      view.dispatch(setDiagnostics(view.state, diagnostics), { effects: showPositions.of(sheet.positions) });
      if (earlier && !view.hasFocus) follow(view, earlier, sheet.positions);
      earlier = sheet.positions;
    },
    moveTo(line, column) {
      view.dispatch({ selection: { anchor: offset(view.state.doc, line, column - 1) }, scrollIntoView: true });
      view.focus();
    },
    focus: () => view.focus(),
    close: () => view.destroy(),
  };
}

/**
 * @param {Text} doc
 * @param {Remark} remark
 * @returns {import("@codemirror/lint").Diagnostic}
 */
function diagnostic(doc, { line, column, width, text, isError }) {
  const [from, to] = [column - 1, column - 1 + width].map((characters) => offset(doc, line, characters));
  return { from, to, message: text, severity: isError ? "error" : "warning" };
}
