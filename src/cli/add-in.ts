import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "./file-server";
import { manifestFor } from "./manifest";

const TOP_FILES = ["taskpane.html", "taskpane.js", "functions.js", "functions.json", "worker.js"];
const FOLDERS = ["assets", "pane"];

/** The files that Excel loads, from a build. */
export function readAddIn(dist: string): Files {
  const nested = FOLDERS.flatMap((folder) => readdirSync(join(dist, folder)).map((name) => `${folder}/${name}`));
  return new Map([...TOP_FILES, ...nested].map((path) => [path, readFileSync(join(dist, path))]));
}

/** The add-in with its manifest, as a web host at `url` should hold it. */
export function readSite(dist: string, url: string): Files {
  const manifest = manifestFor(readFileSync(join(dist, "manifest.xml"), "utf8"), url);
  return new Map([...readAddIn(dist), ["manifest.xml", manifest]]);
}
