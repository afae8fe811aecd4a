// A page translator takes text nodes out, and puts its own in their place. Yew still holds the old ones, so their text
// would freeze, and moving them would fail. Here each is put back just before Yew next uses it. The translator then
// sees new text, and translates that.

/** For each text node that was taken out, what puts it back. @type {WeakMap<Node, () => void>} */
const restorers = new WeakMap();

/** @param {Node | null} node */
function restore(node) {
  if (node && !node.parentNode) restorers.get(node)?.();
}

/**
 * Undoes changes to the children of one element, the last first.
 * @param {Node} parent
 * @param {MutationRecord[]} changes
 */
function undo(parent, changes) {
  for (const { addedNodes, removedNodes, nextSibling } of [...changes].reverse()) {
    const place = [...addedNodes, nextSibling].find((node) => node?.parentNode === parent) ?? null;
    for (const node of removedNodes) Node.prototype.insertBefore.call(parent, node, place);
    for (const node of addedNodes) node.parentNode?.removeChild(node);
  }
}

/**
 * These are the three ways in which Yew uses a text node. One that Yew has taken out itself is never used again.
 * @param {Text} text
 * @param {Node} parent
 */
function guard(text, parent) {
  Object.defineProperty(text, "nodeValue", {
    configurable: true,
    get: () => text.data,
    set(value) {
      restore(text);
      text.data = value;
    },
  });
  Object.assign(parent, {
    /** @param {Node} child */
    removeChild(child) {
      restore(child);
      return Node.prototype.removeChild.call(parent, child);
    },
    /** @param {Node} child @param {Node | null} next */
    insertBefore(child, next) {
      restore(next);
      return Node.prototype.insertBefore.call(parent, child, next);
    },
  });
}

/** @param {MutationRecord[]} records */
function noteChanges(records) {
  /** @type {Map<Node, MutationRecord[]>} */
  const byParent = new Map();
  for (const record of records) {
    const changes = byParent.get(record.target) ?? [];
    changes.push(record);
    byParent.set(record.target, changes);
  }
  for (const [parent, changes] of byParent) {
    if (parent instanceof HTMLElement && !parent.translate) continue;
    const texts = changes.flatMap((change) => [...change.removedNodes]).filter((node) => node instanceof Text);
    for (const text of texts.filter((node) => !node.parentNode)) {
      restorers.set(text, () => undo(parent, changes));
      guard(text, parent);
    }
  }
}

/** @param {Element} root */
export function keepTextTrue(root) {
  new MutationObserver(noteChanges).observe(root, { childList: true, subtree: true });
}
