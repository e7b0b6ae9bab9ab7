import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "data/"] },
  js.configs.recommended,
  { files: ["*.js", "**/src/test/js/**"], languageOptions: { globals: globals.node } },
];
