// Completion, and a line of help for each built-in.

import { autocompletion, completeFromList, ifNotIn } from "@codemirror/autocomplete";
import { localCompletionSource } from "@codemirror/lang-python";
import { hoverTooltip } from "@codemirror/view";

/** @import { CompletionSource } from "@codemirror/autocomplete" */

/** How each is written, and what it does. */
const BUILT_INS = [
  ["shared(value)", "Declares a register, or for a list an array of them."],
  ["cas(x, old, new)", "One step: if x equals old, stores new and gives True."],
  ["critical()", "A step. No two processes may stand before it at once."],
  ["noncritical()", "A step before which a process may stay for ever."],
  ["require(name)", 'Checks "wait-freedom" or "obstruction-freedom".'],
  ["read(x)", "One step: reads the anonymous register that this process calls x."],
  ["write(x, value)", "One step: writes the anonymous register that this process calls x."],
  ["snapshot()", "One step: a dict from each name to its register's value."],
  ["adopt(map)", "Declares this process's dict from common names to its own."],
  ["process(i)", "Define it: every process runs it, with its index, or in an anonymous program with its id."],
  ["invariant(results)", "Define it: it must be true in every state. results has what each process has returned."],
  ["n", "The number of processes."],
  ["m", "The number of registers, in an anonymous program."],
  ["names", "This process's names for the anonymous registers, 1 to m."],
  ["abs(number)", "The number without its sign."],
  ["all(values)", "Whether each is true. It stops at the first that is not."],
  ["any(values)", "Whether one is true. It stops at the first that is."],
  ["dict(pairs)", "A dict of these keys and values."],
  ["enumerate(values)", "A list of each value with its position."],
  ["len(values)", "How many there are. It takes no step."],
  ["list(values)", "A list of them. From a shared array, it reads each."],
  ["max(values)", "The largest. From a shared array, it reads each."],
  ["min(values)", "The least. From a shared array, it reads each."],
  ["range(stop)", "The numbers from 0, or from a start, up to but not including stop."],
  ["reversed(values)", "A list of them, last first."],
  ["set(values)", "A set of them."],
  ["sorted(values)", "A list of them, in ascending order."],
  ["sum(values)", "Their total. From a shared array, it reads each."],
  ["tuple(values)", "A tuple of them."],
  ["zip(one, other)", "A list of pairs, with an element of each."],
].map(([form, info]) => {
  const [label] = form.split("(");
  return { label, detail: form.slice(label.length), info, type: label === form ? "constant" : "function" };
});

const KEYWORDS = "False None True and assert break continue def elif else for in is not or pass return while".split(" ");

const ourWords = completeFromList([...BUILT_INS, ...KEYWORDS.map((label) => ({ label, type: "keyword" }))]);

const helpUnderPointer = hoverTooltip(({ state }, position) => {
  const word = state.wordAt(position);
  const builtIn = word && BUILT_INS.find(({ label }) => label === state.sliceDoc(word.from, word.to));
  if (!builtIn) return null;
  const textContent = `${builtIn.label}${builtIn.detail}: ${builtIn.info}`;
  const create = () => ({ dom: Object.assign(document.createElement("div"), { className: "word-help", textContent }) });
  return { pos: word.from, end: word.to, above: true, create };
});

/**
 * A keyword that has been typed in full needs no suggestion.
 * @param {CompletionSource} source
 * @returns {CompletionSource}
 */
const untilItIsAKeyword = (source) => async (context) => {
  const result = KEYWORDS.includes(context.matchBefore(/\w+/)?.text ?? "") && !context.explicit ? null : await source(context);
  return result && { ...result, validFor: (text) => /^\w*$/.test(text) && !KEYWORDS.includes(text) };
};

const sources = [ifNotIn(["Comment", "String"], ourWords), localCompletionSource].map(untilItIsAKeyword);

export const wordHelp = [
  // Nothing is chosen at first, so that Enter after a whole word starts a new line.
  autocompletion({ override: sources, selectOnOpen: false, interactionDelay: 0, icons: false }),
  helpUnderPointer,
];
