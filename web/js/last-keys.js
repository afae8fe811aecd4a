// The address follows the editor's text only a few times a second. The tab's storage has that text at every key, so that
// a reload, Back or a crash loses none.

const KEY = "desanon.last-keys";

/** @typedef {{ text: string, addresses: string[], isInAddress: boolean }} LastKeys `addresses` are those at its last keys */

/** @param {LastKeys | null} keys */
function store(keys) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(keys));
  } catch {
    // Without storage, the address itself follows in a moment.
  }
}

/** @returns {LastKeys | null} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} text
 * @param {boolean} isFirst since the editor was given a text
 */
export function keepKeys(text, isFirst) {
  const addresses = new Set([...((isFirst ? null : stored())?.addresses ?? []), location.href]);
  store({ text, addresses: [...addresses].slice(-3), isInAddress: false });
}

/** @param {string} text the program's, in the address that has just been written */
export function noteInAddress(text) {
  const keys = stored();
  if (keys?.text === text) store({ ...keys, isInAddress: true });
}

/**
 * The text that this address was to get, once. A reload that has begun takes no notice of later writes to the address.
 * @param {boolean} isNewPage
 * @returns {string | undefined}
 */
export function takeLastKeys(isNewPage) {
  const [keys, [navigation]] = [stored(), /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"))];
  if (!keys?.addresses.includes(location.href)) return undefined;
  store(null);
  return !keys.isInAddress || (isNewPage && navigation?.type === "reload") ? keys.text : undefined;
}
