import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../host/build.js";

/** Packs the package and installs it in a new project outside the checkout, which is also its user's home folder. */
export function installPackage() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "qx-")));
  const home = join(folder, "node_modules/qx");
  const pack = `npm pack --ignore-scripts --json --no-update-notifier --pack-destination "${folder}"`;
  const report = execSync(pack, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
  // npm 10 runs the prepare script even so, and its output comes first.
  const [{ filename, files }] = JSON.parse(report.slice(report.search(/^\[$/m)));
  writeFileSync(join(folder, "package.json"), "{}");
  execSync(`npm install --prefix . --offline --no-audit --no-update-notifier ./${filename}`, {
    cwd: folder,
    stdio: "pipe",
  });

  const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, HOME: folder, USERPROFILE: folder } };
  const node = (...args) => spawnSync(process.execPath, args, options);
  const command = join(home, bin.qx);
  return {
    folder,
    paths: files.map(({ path }) => path),
    command,
    options,
    node,
    qx: (...args) => node(command, ...args),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
