// What the Content-Security-Policy must forbid, in a form that any driver can run in the page.

export const NO_ESCAPE = { request: "refused", script: "refused", inlineScript: "refused" };

/** @param {string} otherSite a copy of the site on another origin, which would answer */
export async function tryToEscape(otherSite) {
  const addScript = (properties) => document.head.append(Object.assign(document.createElement("script"), properties));
  const outcome = (promise) => promise.then(() => "allowed", () => "refused");
  addScript({ textContent: "window.inlineScript = 'allowed'" });
  return {
    request: await outcome(fetch(otherSite)),
    script: await outcome(new Promise((onload, onerror) => addScript({ src: `${otherSite}embed.js`, onload, onerror }))),
    inlineScript: window.inlineScript ?? "refused",
  };
}
