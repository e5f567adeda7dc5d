import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./build.js";

const SCRIPTS = ["office.js", "excel-win32-16.01.js", "en-us/office_strings.js", "telemetry/oteljs_agave.js"];

/** Microsoft's scripts for Excel on Windows, by path. */
export const readOfficeScripts = () =>
  new Map(SCRIPTS.map((path) => [path, readFileSync(join(ROOT, "node_modules/@microsoft/office-js/dist", path))]));
