// npm start [-- --port 8080]
import { parseArgs } from "node:util";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { buildAddIn, buildPreview } from "./build.js";
import { servePreview } from "./preview/server.js";

const DEFAULT_PORT = 8080;

async function start() {
  const { values } = parseArgs({ options: { port: { type: "string" } } });
  const port = parseNumber(values.port ?? process.env.PORT, "--port takes a number.");
  buildAddIn();
  buildPreview();
  const { url } = await (port === undefined
    ? servePreview(DEFAULT_PORT).catch(() => servePreview(0))
    : servePreview(port));
  console.log(`\nThe QX preview is at ${url}\nPress Ctrl+C to stop.`);
}

start().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
