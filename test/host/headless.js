import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import { DIST } from "./build.js";
import { readOfficeScripts } from "./office-scripts.js";
import { samples } from "./samples.js";
import { createStandIn } from "./stand-in.js";
import { loadSheets } from "./workbook/load-sheets.js";

const OFFICE_FOLDER = "http://localhost/office/";

const readBuild = () => ({
  metadata: JSON.parse(readFileSync(join(DIST, "functions.json"), "utf8")),
  script: readFileSync(join(DIST, "functions.js"), "utf8"),
});

/**
 * Opens a workbook in Node, with Office.js and the built functions but no pane and no workers. The result is a `User`
 * (user.js) with `close` and `window`, which holds `Excel` and `Office`.
 * The options are { samples, date1904, theme, blank }, and `addIn`: a { metadata, script } to load in place of QX.
 */
export async function openWorkbook({ addIn = readBuild(), ...options } = {}) {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin]) {
    univer.registerPlugin(plugin);
  }
  const standIn = createStandIn({ univer, univerAPI: FUniver.newAPI(univer) }, addIn.metadata, options);
  if (options.samples) loadSheets(standIn.workbook, samples());

  const { window, stopTimers } = loadOffice(standIn.external);
  runInContext(addIn.script, window);
  await window.Office.onReady();
  await standIn.user.calculated();
  const close = () => {
    stopTimers();
    univer.dispose();
  };
  return Object.assign(standIn.user, { window, close });
}

/** Runs office.js in just enough of a page for it to load its other scripts. */
function loadOffice(external) {
  const scripts = readOfficeScripts();
  const timers = new Set();
  const kept =
    (start) =>
    (callback, ...rest) => {
      const timer = start(callback, ...rest);
      timers.add(timer);
      return timer;
    };
  const appendChild = (element) =>
    window.setTimeout(() => {
      const script = scripts.get(element.src?.replace(OFFICE_FOLDER, ""));
      if (script) runInContext(script.toString(), window);
      element[script ? "onload" : "onerror"]?.();
    });
  const ignore = () => {};
  const window = createContext({
    ...{ external, console, performance, Math, URL, AbortController, MessageChannel, structuredClone },
    ...{ setTimeout: kept(setTimeout), setInterval: kept(setInterval), clearTimeout, clearInterval },
    addEventListener: ignore,
    navigator: { userAgent: "Node" },
    history: {},
    location: new URL("http://localhost/taskpane.html"),
    document: {
      readyState: "complete",
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore, style: {} }),
      getElementsByTagName: (tag) => [tag === "script" ? { src: `${OFFICE_FOLDER}office.js` } : { appendChild }],
    },
  });
  runInContext("globalThis.window = globalThis.self = globalThis.top = globalThis.parent = globalThis", window);
  runInContext(scripts.get("office.js").toString(), window);
  return { window, stopTimers: () => timers.forEach(clearTimeout) };
}
