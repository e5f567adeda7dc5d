import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright-core";
import { CACHE, ROOT } from "./build.js";

const PACKAGE = join(ROOT, "node_modules/@sparticuz/chromium");
const { version } = JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8"));
const FOLDER = join(CACHE, `chromium-${version}`);

/** The packaged browser runs on Linux only. QX_BROWSER is the path of another; else elsewhere it is Google Chrome. */
const usesPackage = !process.env.QX_BROWSER && process.platform === "linux" && process.arch === "x64";

/** Unpacks the browser with its own libraries and fonts, so that it starts on a machine that has none. */
export function unpackChromium() {
  if (!usesPackage || existsSync(FOLDER)) return;
  mkdirSync(CACHE, { recursive: true });
  const staging = mkdtempSync(`${FOLDER}-`);
  const inflate = (name) => brotliDecompressSync(readFileSync(join(PACKAGE, "bin", `${name}.br`)));
  writeFileSync(join(staging, "chromium"), inflate("chromium"), { mode: 0o755 });
  for (const name of ["al2023", "swiftshader", "fonts"]) {
    execFileSync("tar", ["-xf", "-", "-C", staging], { input: inflate(`${name}.tar`) });
  }
  writeFileSync(join(staging, "fonts.conf"), FONT_SETTINGS);
  renameSync(staging, FOLDER);
}

const FONT_SETTINGS = `<fontconfig>
  <dir prefix="relative">fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">font-cache</cachedir>
  <match><edit name="family" mode="append"><string>Open Sans</string></edit></match>
</fontconfig>`;

export function launchBrowser() {
  const args = ["--disable-gpu", "--font-render-hinting=none"];
  if (process.env.QX_BROWSER) return chromium.launch({ args, executablePath: process.env.QX_BROWSER });
  if (!usesPackage) return chromium.launch({ args, channel: "chrome" });
  unpackChromium();
  const env = { ...process.env, LD_LIBRARY_PATH: join(FOLDER, "lib"), FONTCONFIG_PATH: FOLDER, XDG_CACHE_HOME: FOLDER };
  return chromium.launch({ args, env, executablePath: join(FOLDER, "chromium") });
}
