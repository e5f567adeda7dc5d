import { runInNewContext } from "node:vm";
import { readAddIn } from "../../src/cli/add-in";
import { DIST } from "../host/build.js";

const files = readAddIn(DIST);
const metadata = JSON.parse(files.get("functions.json"));
const ids = metadata.functions.map(({ id }) => id);

describe("the functions", () => {
  test("have unique ids, each associated once by a script that needs only CustomFunctions", () => {
    const associated = [];
    const CustomFunctions = { associate: (id, body) => typeof body === "function" && associated.push(id) };
    runInNewContext(files.get("functions.js").toString(), { CustomFunctions });
    expect(new Set(ids).size).toBe(ids.length);
    expect(associated.sort()).toEqual([...ids].sort());
  });

  test("see errors, and leave out the flag that crashes Office 2021", () => {
    expect(metadata.allowErrorForDataTypeAny).toBe(true);
    expect(metadata).not.toHaveProperty("allowCustomDataForDataTypeAny");
  });

  test.each(metadata.functions)("$id has help for itself and each argument, optional ones last", (declaration) => {
    const { id, name, description, parameters, result } = declaration;
    expect(name).toBe(id);
    expect(id).toMatch(/^[A-Z][A-Z\d]{2,63}$/);
    expect(description).toMatch(/^.{10,1024}$/);
    for (const parameter of parameters) expect(parameter.description).toMatch(/^.{5,512}$/);
    const optional = parameters.map((parameter) => Boolean(parameter.optional));
    expect(optional).toEqual([...optional].sort());
    expect(result.dimensionality).toBe("matrix");
  });
});

describe("the pane's page", () => {
  const page = files.get("taskpane.html").toString();
  const policy = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(page)[1];

  test("loads Office.js and then the functions, both blocking, before the pane", () => {
    expect(page.match(/<script[^>]*>/g)).toEqual([
      '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js">',
      '<script src="functions.js">',
      '<script defer src="taskpane.js">',
    ]);
    expect(page.indexOf(policy)).toBeLessThan(page.indexOf("<script"));
  });

  test("may send nothing elsewhere, and run no script but its own and those of Office.js", () => {
    const rules = Object.fromEntries(policy.split("; ").map((rule) => rule.split(/ (.+)/)));
    expect(rules).toMatchObject({ "default-src": "'none'", "connect-src": "'self'", "form-action": "'none'" });
    expect(rules["script-src"]).not.toMatch(/'unsafe-/);
    expect(policy.match(/https?:[^ ;]*|\*/g)).toEqual(["https://appsforoffice.microsoft.com"]);
  });
});
