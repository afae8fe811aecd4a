// Static hosts for the built site, always under a sub-path.

import { readFileSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const FOLDER = "/courses/desanon/";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml", ".json": "application/json" };
const OPEN = { "Access-Control-Allow-Origin": "*" };
const COOP_COEP = {
  ...OPEN,
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "cross-origin",
};
/** `plain` is what GitHub Pages sends. */
export const HEADERS = { plain: OPEN, coopCoep: COOP_COEP, full: { ...COOP_COEP, "Document-Isolation-Policy": "isolate-and-require-corp" } };

/** The built site's name for a file, with its hash. */
export function hashedName(name) {
  const table = readFileSync(join(DIST, "index.html"), "utf8").match(/hashed-names[^>]*>([^<]*)/)[1];
  return JSON.parse(table)[name];
}

/** What nginx and Apache tell versions of a file apart by. */
async function validators(file) {
  const { mtime, size } = await stat(file);
  return { "Last-Modified": mtime.toUTCString(), ETag: `"${mtime.getTime()}-${size}"` };
}

/**
 * `files` maps a path to a page of the test's own, or to null for a file that fails. `name` is "localhost" or
 * "127.0.0.1", which browsers take for different sites. The site is read from `folder`. With `validates`, browsers may
 * cache it. `fallback` is a file of the site that stands in for any that is missing.
 */
export async function host({ headers = HEADERS.plain, files = {}, name = "localhost", folder = DIST, validates = false, fallback } = {}) {
  const served = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    // It does not redirect the site's address when that lacks its final slash.
    const path = (`${pathname}/` === FOLDER ? FOLDER : pathname).replace(/\/$/, "/index.html");
    if (path === "/favicon.ico") return response.writeHead(204).end();
    const send = (type, body, more) => response.writeHead(200, { ...headers, ...more, "Content-Type": TYPES[type] ?? "text/plain" }).end(body);
    const file = path.startsWith(FOLDER) && join(folder, path.slice(FOLDER.length));
    const body = path in files ? files[path] : await (file ? readFile(file).catch(() => null) : null);
    if (body === null) return fallback ? send(extname(fallback), await readFile(join(folder, fallback))) : response.writeHead(404).end();
    const version = validates ? await validators(file) : {};
    if (validates && request.headers["if-none-match"] === version.ETag) return response.writeHead(304, headers).end();
    served.push({ path, body });
    send(extname(path), body, version);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  const origin = `http://${name}:${server.address().port}`;
  return { origin, site: origin + FOLDER, files, served, close: () => server.close().closeAllConnections() };
}
