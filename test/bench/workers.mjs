import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { createJiti } from "jiti";

const jiti = createJiti(import.meta.url);
const { launchBrowser } = await jiti.import("../host/chromium.js");
const { listenOnLoopback, serveFiles } = await jiti.import("../../src/cli/file-server.ts");

const SIDE = 150;
const RUNS = 3;

/** Gives the page this many cores, and just enough of Excel for the functions to register. */
function setUpPage(cores) {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  window.functions = {};
  window.CustomFunctions = { associate: (id, body) => (window.functions[id] = body), Error, ErrorCode: {} };
}

/** The milliseconds of one what-if grid of the quarterly Bermudan. */
async function timeGrid(side) {
  // prettier-ignore
  const trade = [["Type", "Bermudan swaption"], ["Notional", 1], ["Period", "3M"], ["Payments", 39], ["Side", "receiver"], ["Expiry", "3M"]];
  // prettier-ignore
  const vol = [["Mean reversion", 0.05], ["Sigma", 0.01]];
  const shifts = Array.from({ length: side }, (_, i) => [i]);
  const strikes = [Array.from({ length: side }, (_, i) => 0.04 + i * 1e-4)];
  const started = performance.now();
  const grid = await window.functions.WHATIF(
    [[0.04]],
    vol,
    trade,
    [["Parallel"]],
    shifts,
    [["Fixed rate"]],
    strikes,
    null,
    {},
  );
  if (!grid.flat().every(Number.isFinite)) throw new Error("The grid has errors.");
  return performance.now() - started;
}

/** Times one grid in Chromium on one worker and on two, with the build in `dist`. Each time is the best of a few runs. */
export async function measureWorkers(dist) {
  const scripts = ["functions.js", "worker.js"].map((name) => [name, readFileSync(join(dist, name))]);
  const files = new Map([["index.html", '<meta charset="utf-8"><script src="functions.js"></script>'], ...scripts]);
  const server = createServer(serveFiles(files, "index.html"));
  const url = `http://localhost:${await listenOnLoopback(server, 0)}/`;
  const browser = await launchBrowser();

  async function bestTime(cores) {
    const page = await browser.newPage();
    await page.addInitScript(setUpPage, cores);
    await page.goto(url);
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await page.evaluate(timeGrid, SIDE));
    await page.close();
    return Math.min(...times);
  }

  try {
    const [oneWorkerMs, twoWorkersMs] = [await bestTime(1), await bestTime(2)];
    return { cells: SIDE * SIDE, oneWorkerMs, twoWorkersMs, speedUp: oneWorkerMs / twoWorkersMs };
  } finally {
    await browser.close();
    server.close();
  }
}
