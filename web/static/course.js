// The example course page drives one of its embeds, and hears from it.

const driven = /** @type {HTMLElement & { send(message: object): void }} */ (document.getElementById("driven"));
document.getElementById("next")?.addEventListener("click", () => driven.send({ type: "desanon:step" }));
driven.addEventListener("desanon:change", (event) => {
  const { step, state } = /** @type {CustomEvent} */ (event).detail;
  document.getElementById("heard")?.replaceChildren(`After step ${step}, register 1 holds ${state.registers[0]}.`);
});

// On disk, a folder's address shows a list of files. The playground's page says how to serve it.
if (location.protocol === "file:") {
  for (const frame of document.querySelectorAll('iframe[src^="./"]')) frame.setAttribute("src", "index.html");
}
