import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { request } from "node:https";
import { join } from "node:path";
import { listenOnLoopback } from "../../src/cli/file-server";
import { installPackage } from "./installed.js";

let project, server, port;
let output = "";
const certificate = (name) => join(project.folder, ".office-addin-dev-certs", name);

// With no terminal and no --trust, the command leaves the trust store alone.
beforeAll(async () => {
  project = installPackage();
  server = spawn(process.execPath, [project.command, "serve", "--port", "0"], project.options);
  await new Promise((resolve, reject) => {
    server.stderr.on("data", (text) => (output += text));
    server.stdout.on("data", (text) => (output += text).includes("Ctrl+C") && resolve());
    server.on("exit", () => reject(new Error(output)));
  });
  port = Number(/https:\/\/localhost:(\d+)/.exec(output)[1]);
});

afterAll(() => {
  server.kill();
  project.remove();
});

const get = (path, method = "GET") =>
  new Promise((resolve, reject) => {
    const ca = readFileSync(certificate("ca.crt"));
    request({ host: "127.0.0.1", servername: "localhost", port, path, method, ca }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body });
    })
      .on("error", reject)
      .end();
  });

test("it says how to sideload on each platform, and that the certificate is not trusted", () => {
  expect(output).toMatch(/Windows.*Mac.*Web/s);
  expect(output).toContain("--trust");
});

test("everything that its manifest names is served over HTTPS", async () => {
  const { body } = await get("/manifest.xml");
  const paths = [...body.matchAll(new RegExp(`"https://localhost:${port}(/[^"]+)"`, "g"))].map((match) => match[1]);
  expect(paths).toContain("/taskpane.html");
  for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 200]);
  expect((await get("/taskpane.html?_host_Info=Excel$Win32")).headers["content-type"]).toMatch(/^text\/html/);
  expect((await get("/functions.json")).headers["access-control-allow-origin"]).toBe("*");
});

test.each(["/package.json", "/../package.json", "/%2e%2e/package.json", "/cli/qx.js", "/assets/", "/%", "//"])(
  "%s is not served",
  async (path) => expect((await get(path)).status).toBe(404),
);

test("it takes no uploads", async () => {
  expect((await get("/functions.js", "PUT")).status).toBe(405);
});

test("it listens on this computer only", async () => {
  const other = createServer();
  await listenOnLoopback(other, 0);
  expect(other.address().address).toBe("127.0.0.1");
  other.close();
});

test("a bad port or certificate gets a message", () => {
  const own = ["--cert", certificate("localhost.crt"), "--key", certificate("localhost.key")];
  const refusals = [
    [["--port", String(port), ...own], /in use/],
    [["--port", "30x"], /takes a number/],
    [own.slice(0, 2), /both/],
    [["--cert", "missing.pem", "--key", "missing.pem"], /missing\.pem/],
    [["--cert", certificate("ca.crt"), "--key", certificate("localhost.key")], /matching pair/],
  ];
  for (const [args, reason] of refusals) {
    expect(project.qx("serve", ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
  }
});
