// Hears of the files of a class: a lesson, and a table or a folder of answers. They go nowhere but to a worker.

/** One byte past these is enough for a refusal. */
const [MOST_TABLE_BYTES, MOST_UPLOAD_BYTES] = [256 << 20, 1 << 19];

/** @typedef {{ path: string, file: File }} Found */

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Found[]>} at any depth
 */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const inside = [];
  for (let more; (more = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0; ) inside.push(...more);
  return (await Promise.all(inside.map(filesIn))).flat();
}

/** @param {Found} found */
async function read({ path, file }) {
  const limit = path.includes("/") ? MOST_UPLOAD_BYTES : MOST_TABLE_BYTES;
  return { path, bytes: new Uint8Array(await file.slice(0, limit + 1).arrayBuffer()) };
}

/**
 * It takes every file while the marking is on show, and otherwise a table, a folder, or several files at once.
 * @param {(files: { path: string, bytes: Uint8Array }[] | undefined) => void} listener gets none if they cannot be read
 */
export function onClass(listener) {
  /**
   * @param {Event} event
   * @param {File[]} files
   * @param {FileSystemEntry[]} entries the same, if they were dropped
   * @returns {boolean} whether it took them
   */
  function receive(event, files, entries) {
    const hasFolder = entries.some((entry) => entry.isDirectory);
    const isTable = files.some(({ name }) => /\.(csv|tsv|xlsx?|ods|zip)$/i.test(name));
    if (files.length === 0 || !(document.querySelector(".marking") || hasFolder || isTable || files.length > 1)) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    const loose = files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    const found = hasFolder ? Promise.all(entries.map(filesIn)).then((lists) => lists.flat()) : Promise.resolve(loose);
    found.then((all) => Promise.all(all.map(read))).then(listener, () => listener(undefined));
    return true;
  }

  addEventListener("drop", (event) => {
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    receive(event, [...(event.dataTransfer?.files ?? [])], entries);
  }, { capture: true });
  addEventListener("change", (event) => {
    const input = event.target;
    if (input instanceof HTMLInputElement && receive(event, [...(input.files ?? [])], [])) input.value = "";
  }, { capture: true });
}
