// Finds the commands in a page of the manual.

/** A span of code is a command if it starts with one of these. `gcc -O2` and the like only name flags. */
const PROGRAMS = /^(desanon|cargo|node|npm|npx|python3|rustup) /;

/** The lines of its `sh` blocks, what they offer after `# or:`, and its commands in running text, in their order. */
export function commandsIn(markdown) {
  const commands = [];
  for (const [, language, block, span] of markdown.matchAll(/^```(\w*)\n(.*?)^```|`([^`]+)`/gms)) {
    if (language === "sh") commands.push(...block.split(/(?<!\\)\n/).flatMap((line) => line.split("# or: ")));
    else if (PROGRAMS.test(span ?? "")) commands.push(span.replaceAll("\n", " "));
  }
  return commands.map((command) => command.replace(/(^|\s)# .*/, "").trim()).filter(Boolean);
}
