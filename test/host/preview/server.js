import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { readAddIn } from "../../../src/cli/add-in";
import { listenOnLoopback, serveFiles } from "../../../src/cli/file-server";
import { DIST, PREVIEW, ROOT } from "../build.js";
import { readOfficeScripts } from "../office-scripts.js";
import { samples } from "../samples.js";

const OFFICE_SCRIPT = /<script src="https:\/\/appsforoffice\.microsoft\.com\/[^"]+"><\/script>/;
const LOCAL_SCRIPTS = '<script src="/connect.js"></script><script src="/office/office.js"></script>';

const under = (folder, files) => [...files].map(([path, content]) => [`${folder}/${path}`, content]);

/** The built add-in as it is, but that its page takes Office.js from here. Its security policy stays in force. */
function previewFiles() {
  const addIn = readAddIn(DIST);
  return new Map([
    ...readdirSync(PREVIEW).map((name) => [name, readFileSync(join(PREVIEW, name))]),
    ...["index.html", "preview.css"].map((name) => [name, readFileSync(join(__dirname, name))]),
    ["univer.css", readFileSync(join(ROOT, "node_modules/@univerjs/preset-sheets-core/lib/index.css"))],
    ["samples.json", JSON.stringify(samples())],
    ["connect.js", "parent.connectAddIn(window);"],
    ...under("office", readOfficeScripts()),
    ...under("add-in", addIn),
    ["add-in/taskpane.html", addIn.get("taskpane.html").toString().replace(OFFICE_SCRIPT, LOCAL_SCRIPTS)],
  ]);
}

/** Serves the preview on this computer. Port 0 takes any that is free. */
export async function servePreview(port) {
  const server = createServer(serveFiles(previewFiles(), "index.html"));
  return { server, url: `http://localhost:${await listenOnLoopback(server, port)}/` };
}
