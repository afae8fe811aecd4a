import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "fuzz/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["web/js/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/static/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["web/static/worker-loader.js"], languageOptions: { globals: { wasm_bindgen: "readonly" } } },
  // These run in Node, and hand functions to a browser.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
