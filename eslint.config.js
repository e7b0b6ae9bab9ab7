import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "data/"] },
  js.configs.recommended,
  { files: ["*.js", "examples/node/*.js", "**/src/test/js/**"], languageOptions: { globals: globals.node } },
  {
    files: ["**/resources/console/**"],
    languageOptions: { globals: { ...globals.browser, L: "readonly" } },
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "AssignmentExpression[left.property.name=/^(inner|outer)HTML$/], [property.name=insertAdjacentHTML]",
          message: "Users' text must stay text: build elements with el().",
        },
      ],
    },
  },
];
