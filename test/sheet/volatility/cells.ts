/** Cells from rows that are parted by ";" and cells by "|". */
export const cells = (text: string, blank: unknown = "") =>
  text
    .split(";")
    .map((row) => row.split("|").map((cell) => (cell.trim() === "" ? blank : isNaN(+cell) ? cell.trim() : +cell)));
