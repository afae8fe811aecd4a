// Adds the headers that SharedArrayBuffer needs, on a host that cannot send them. It caches nothing, and leaves
// alone everything but the playground's own page and its workers.

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** Names in the site's folder. The loader's has a hash, which may be that of an older or a newer build. */
const OURS = /^(|index\.html|worker-loader(-[0-9a-f]+)?\.js)$/;
const HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Document-Isolation-Policy": "isolate-and-require-corp",
  "Cross-Origin-Resource-Policy": "cross-origin",
};

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function isolated(request) {
  const response = await fetch(request);
  // A redirect is opaque, and cannot be rebuilt.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

service.addEventListener("install", () => service.skipWaiting());
service.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const { scope } = service.registration;
  if (address.startsWith(scope) && OURS.test(address.slice(scope.length))) event.respondWith(isolated(event.request));
});
