import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:https";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { parseNumber } from "office-addin-cli";
import { InputError } from "../engine/errors";
import { readSite } from "./add-in";
import { type Certificate, developmentCertificate } from "./certificate";
import { listenOnLoopback, serveFiles } from "./file-server";

/** The port in manifest.xml. */
const DEFAULT_PORT = 3000;

const HELP = `Hosts the add-in at https://localhost, for Excel on this computer.

Usage: qx serve [--port PORT] [--trust | --cert FILE --key FILE]

  --port PORT    The port (default: ${DEFAULT_PORT}; 0 takes any that is free)
  --trust        Add Microsoft's development certificate to this computer's trust store without asking
  --cert FILE    Use your own certificate for localhost, as PEM
  --key FILE     Its private key
`;

const OPTIONS = {
  port: { type: "string", default: String(DEFAULT_PORT) },
  trust: { type: "boolean", default: false },
  cert: { type: "string" },
  key: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

/** `qx serve`. Returns once it listens; the server keeps the process alive. */
export async function serve(args: string[], dist: string): Promise<number> {
  const { port, trust, cert, key, help } = parseArgs({ args, options: OPTIONS }).values;
  if (help) {
    process.stdout.write(HELP);
    return 0;
  }
  const wantedPort = readPort(port);
  const server = secureServer(cert || key ? readCertificate(cert, key) : await developmentCertificate(trust));
  const url = `https://localhost:${await listenOnLoopback(server, wantedPort)}`;
  try {
    const site = readSite(dist, url);
    server.on("request", serveFiles(site, "assets/support.html"));
    const built = join(dist, "manifest.xml");
    const isBuiltForHere = readFileSync(built, "utf8") === site.get("manifest.xml");
    process.stdout.write(instructions(url, isBuiltForHere ? built : `${url}/manifest.xml (save it as a file)`));
    return 0;
  } catch (error) {
    server.close();
    throw error;
  }
}

function readPort(text: string): number {
  const port = /^\d+$/.test(text) ? parseNumber(text) : undefined;
  if (port === undefined || port > 65_535) throw new InputError(`--port takes a number up to 65535, not "${text}".`);
  return port;
}

function readCertificate(cert?: string, key?: string): Certificate {
  if (!cert || !key) throw new InputError("Give both --cert and --key, or neither.");
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

function secureServer(certificate: Certificate): Server {
  try {
    return createServer(certificate);
  } catch (error) {
    throw new InputError(`The certificate and key must be a matching pair of PEM files (${(error as Error).message}).`);
  }
}

function instructions(url: string, manifest: string): string {
  return `QX is served at ${url}
Its manifest is ${manifest}

To load it in Excel, once:
  Windows  Copy the manifest to a shared folder. Add the share's \\\\computer\\name path under File, Options,
           Trust Center, Trust Center Settings, Trusted Add-in Catalogs, and tick Show in Menu. Restart Excel,
           then choose Home, Add-ins, Advanced, Shared Folder, QX.
  Mac      Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef (make the folder if
           need be). Restart Excel, then choose Home, Add-ins, QX.
  Web      Open a workbook, then choose Home, Add-ins, More Settings, Upload My Add-in, and pick the manifest.

Keep this running while you use QX. Press Ctrl+C to stop.
`;
}
