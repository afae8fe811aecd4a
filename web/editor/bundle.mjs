// `cargo xtask build` runs this. It writes the editor, and the licences of its packages, into the site's folder.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { build } from "esbuild";

const [site, LICENCES] = [process.argv[2], "LICENSE-CODEMIRROR"];

const { metafile } = await build({
  entryPoints: ["web/editor/main.js"],
  outfile: join(site, "editor.js"),
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  metafile: true,
  banner: { js: `/* Holds CodeMirror, by Marijn Haverbeke and others. See ${LICENCES}. */` },
});

const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => path.match(/^node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
const notices = [...packages].sort().map((folder) => `${folder.slice("node_modules/".length)}\n\n${readFileSync(join(folder, "LICENSE"), "utf8")}`);
writeFileSync(join(site, LICENCES), notices.join("\n\n"));
