// Static hosts for the built site, always under a sub-path.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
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

/**
 * `files` maps a path to a page of the test's own, or to null for a file that fails. `name` is "localhost" or
 * "127.0.0.1", which browsers take for different sites.
 */
export async function host({ headers = HEADERS.plain, files = {}, name = "localhost" } = {}) {
  const served = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    if (path === "/favicon.ico") return response.writeHead(204).end();
    const fromSite = () => (path.startsWith(FOLDER) ? readFile(join(ROOT, "dist", path.slice(FOLDER.length))).catch(() => null) : null);
    const body = path in files ? files[path] : await fromSite();
    if (body === null) return response.writeHead(404).end();
    served.push({ path, body });
    response.writeHead(200, { ...headers, "Content-Type": TYPES[extname(path)] ?? "text/plain" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  const origin = `http://${name}:${server.address().port}`;
  return { origin, site: origin + FOLDER, files, served, close: () => server.close().closeAllConnections() };
}
