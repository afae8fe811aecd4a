// Starts the corpora from the frozen links, the stored tables and the example programs.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

const at = (path) => new URL(path, import.meta.url);
cpSync(at("../crates/marks/tests/tables"), at("corpus/table"), { recursive: true });
cpSync(at("../examples"), at("corpus/program"), { recursive: true });
for (const target of ["file", "link"]) mkdirSync(at(`corpus/${target}`), { recursive: true });
const frozen = ["links", "programs"].flatMap((name) => readFileSync(at(`../tests/frozen/${name}.jsonl`), "utf8").trim().split("\n"));
for (const [number, line] of frozen.entries()) {
  const { link, file } = JSON.parse(line);
  writeFileSync(at(`corpus/file/${number}.json`), JSON.stringify(file));
  writeFileSync(at(`corpus/file/${number}.txt`), `(https://example.org/${link}).`);
  if (link.startsWith("#v1.")) writeFileSync(at(`corpus/link/${number}`), Buffer.from(link.split(".")[1], "base64url"));
}
