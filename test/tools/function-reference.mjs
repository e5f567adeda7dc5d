// Writes docs/functions.md from a build's functions.json. With --check, fails instead if the page is stale.
//   node test/tools/function-reference.mjs [--check] [FOLDER]
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PAGE = join(ROOT, "docs/functions.md");

const INTRODUCTION = `# Function reference

<!-- Made by \`npm run docs\` from the help text in src/functions. Edit that, not this page. -->

Arguments in brackets may be left out. [input.md](input.md) says how rates, times and dates may be written,
[contracts.md](contracts.md) what each contract pays, and [risk.md](risk.md) what each measure and factor means.`;

const escape = (text) => text.replace(/[|*_<]/g, "\\$&");
const shown = ({ name, optional }) => (optional ? `[${name}]` : name);

function section({ name, description, parameters }) {
  const rows = parameters.map((parameter) => `| \`${shown(parameter)}\` | ${escape(parameter.description)} |`);
  const table = ["| Argument | Meaning |", "| --- | --- |", ...rows].join("\n");
  return [`## ${name}`, `\`QX.${name}(${parameters.map(shown).join(", ")})\``, escape(description), table].join("\n\n");
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: "boolean" } } });
const { functions } = JSON.parse(readFileSync(join(positionals[0] ?? join(ROOT, "dist"), "functions.json"), "utf8"));
functions.sort((a, b) => (a.name < b.name ? -1 : 1));
const index = functions.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(" · ");
const markdown = [INTRODUCTION, index, ...functions.map(section)].join("\n\n");
const page = await format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (!values.check) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n") !== page) {
  console.error("docs/functions.md is stale. Run `npm run docs`.");
  process.exitCode = 1;
}
