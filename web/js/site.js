// The site's own files, which are asked for here by their plain names. The build puts a hash into each.

/** boot.js has found it. The page's own address may lack the final slash. */
const folder = document.documentElement.dataset.folder;
/** @type {Record<string, string | undefined>} */
const hashedNames = JSON.parse(document.getElementById("hashed-names")?.textContent ?? "{}");

/**
 * @param {string} name from the site's folder, without a hash
 * @returns {string} its address
 */
export const siteFile = (name) => new URL(hashedNames[name] ?? name, folder).href;

/**
 * Whether the host has gone over to a version of the site that lacks our version of a file.
 * @param {string} name
 * @returns {Promise<boolean>}
 */
export async function isOutdated(name) {
  try {
    const page = await fetch(location.href, { cache: "no-cache" });
    return page.ok && !(await page.text()).includes(hashedNames[name] ?? name);
  } catch {
    return false;
  }
}

/**
 * A frame gets a button for this. If the page around it is reloaded, the frame comes from the cache again.
 * @returns {string} a message for the user
 */
export function askForReload() {
  if (parent !== window && !document.querySelector(".outdated")) {
    const bar = document.importNode(/** @type {HTMLTemplateElement} */ (document.getElementById("outdated")).content, true);
    bar.querySelector("button")?.addEventListener("click", () => location.reload());
    document.body.prepend(bar);
  }
  return "The site has been updated since this page was loaded. Reload it.";
}

/**
 * @param {string} name
 * @returns {Promise<string>} a message for the user
 */
const whyMissing = async (name) =>
  (await isOutdated(name)) ? askForReload() : `${name} could not be loaded. Check the connection, and try again.`;

/**
 * @param {string} name
 * @returns {Promise<string>} fails with a message for the user
 */
export async function readText(name) {
  const text = await fetch(siteFile(name)).then((response) => (response.ok ? response.text() : null)).catch(() => null);
  // Some hosts answer with their front page when a file is missing.
  if (text !== null && !/^\s*<!doctype/i.test(text)) return text;
  throw new Error(await whyMissing(name));
}

/** @type {Promise<unknown> | undefined} */
let rest;

/**
 * Adds to the page's wasm what the build has cut from it. That happens once, unless it fails.
 * @param {WebAssembly.ModuleImports} page the exports of that
 * @param {(failure?: string) => void} onDone
 */
export function loadTheRest(page, onDone) {
  const name = "rest.wasm";
  rest ??= fetch(siteFile(name)).then((response) => response.arrayBuffer()).then((bytes) => WebAssembly.instantiate(bytes, { page }));
  rest.then(() => onDone(), async () => {
    rest = undefined;
    onDone(await whyMissing(name));
  });
}
