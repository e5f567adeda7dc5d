import { execFileSync, execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../host/build.js";

/**
 * Packs the package and unpacks it into a new project outside the checkout. Its declared dependencies, and no others,
 * are linked from here, so no registry is needed. The project is also the home folder of what runs in it.
 */
export function installPackage() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "qx-")));
  const home = join(folder, "node_modules/qx");
  const pack = `npm pack --ignore-scripts --json --no-update-notifier --pack-destination "${folder}"`;
  const report = execSync(pack, { cwd: ROOT, encoding: "utf8", stdio: "pipe" });
  // npm 10 runs the prepare script even so, and its output comes first.
  const [{ filename, files }] = JSON.parse(report.slice(report.search(/^\[$/m)));
  mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", filename, "-C", "node_modules/qx", "--strip-components=1"], { cwd: folder });

  const { bin, dependencies } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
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
