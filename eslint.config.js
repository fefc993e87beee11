import js from "@eslint/js";
import { importX } from "eslint-plugin-import-x";
import globals from "globals";

/** The folders of static/js. Each imports only from itself and from the lines below its own. */
const LAYERS = [
  ["pages"],
  ["lessons", "editor", "practice"],
  ["features/exact-search", "features/share"],
  ["features/closing", "features/flow", "features/proofs", "features/unrolled"],
  ["features/predict", "features/glossary"],
  ["features/why", "features/state"],
  ["player"],
  ["stage"],
  ["lib"],
];

const zones = LAYERS.flatMap((line, index) =>
  line.map((folder) => ({
    target: `static/js/${folder}`,
    from: "static/js",
    except: [folder, ...LAYERS.slice(index + 1).flat()],
    message: "Imports run one way: see LAYERS in eslint.config.js.",
  })),
);

export default [
  { ignores: [".venv/", ".mypy_path/", "build/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // Labels are users' text: nothing may parse a string as markup.
      "no-restricted-properties": [
        "error",
        { property: "innerHTML" },
        { property: "outerHTML" },
        { property: "insertAdjacentHTML" },
      ],
    },
  },
  {
    files: ["static/js/**"],
    plugins: { "import-x": importX },
    rules: {
      "import-x/no-cycle": "error",
      "import-x/no-restricted-paths": ["error", { zones, basePath: import.meta.dirname }],
    },
  },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];
