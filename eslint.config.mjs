import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "fuzz/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  // No newer syntax than the oldest browsers of docs/hosting.md can read.
  { files: ["web/**/*.js"], languageOptions: { ecmaVersion: 2022, globals: globals.browser } },
  { files: ["web/static/*.js"], languageOptions: { sourceType: "script" } },
  // These also run in a browser that is too old, to say so.
  { files: ["web/inline/*.js"], languageOptions: { ecmaVersion: 2015, sourceType: "script" } },
  { files: ["web/static/worker-loader.js"], languageOptions: { globals: { wasm_bindgen: "readonly" } } },
  // These run in Node, and hand functions to a browser.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
