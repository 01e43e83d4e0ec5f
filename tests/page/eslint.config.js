import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { "max-len": ["error", 140] } },
  { files: ["src/**", "playground/page/**"], languageOptions: { globals: globals.browser } },
  // A test hands functions to the browser.
  { files: ["tests/**", "playground/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
