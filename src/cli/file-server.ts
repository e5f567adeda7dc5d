import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "../engine/errors";

/** File contents by relative path, with forward slashes. */
export type Files = ReadonlyMap<string, Buffer | string>;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".xml": "application/xml; charset=utf-8",
};

/** Answers from `files` alone. A request never reaches the disk, so no path can lead outside them. */
export function serveFiles(files: Files, homePage: string): RequestListener {
  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    const path = (request.url ?? "").split("?")[0].slice(1) || homePage;
    const content = files.get(path);
    if (content === undefined) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
      return;
    }
    response.writeHead(200, {
      "Content-Type": CONTENT_TYPES[extname(path)] ?? "text/plain; charset=utf-8",
      "Content-Length": Buffer.byteLength(content),
      "X-Content-Type-Options": "nosniff",
      // Office drops ribbon icons that may not be cached.
      "Cache-Control": path.endsWith(".png") ? "max-age=86400" : "no-cache",
      // Excel on the web fetches functions.json from its own origin.
      "Access-Control-Allow-Origin": "*",
    });
    response.end(content);
  };
}

/** Listens on this computer only, and gives the port. Port 0 takes any that is free. */
export function listenOnLoopback(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`;
      reject(new InputError(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, "127.0.0.1", () => resolve((server.address() as AddressInfo).port));
  });
}
