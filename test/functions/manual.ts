import { readFileSync } from "node:fs";
import { join } from "node:path";

const cellsIn = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

/** Each table on a page of the manual, as the text cells that pasting it gives. */
export function tablesIn(page) {
  const tables = readFileSync(join(__dirname, "../../docs", page), "utf8").match(/^(\|.*\n)+/gm);
  return tables.map((table) =>
    table
      .trim()
      .split("\n")
      .filter((_, line) => line !== 1)
      .map(cellsIn),
  );
}
