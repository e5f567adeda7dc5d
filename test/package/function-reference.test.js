import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { DIST, ROOT } from "../host/build.js";

test("docs/functions.md is what the built functions' help gives", () => {
  const script = join(ROOT, "test/tools/function-reference.mjs");
  const { status, stderr } = spawnSync(process.execPath, [script, "--check", DIST], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
