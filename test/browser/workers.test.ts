import { openPreview } from "../host/driver";

// prettier-ignore
const INPUTS = [
  ["Mean reversion", 0.05], ["Sigma", 0.01], ["", ""],
  ["Type", "Bermudan swaption"], ["Notional", 1], ["Fixed rate", 0.04], ["Period", "3M"], ["Payments", 39], ["Side", "receiver"], ["Expiry", "3M"],
];
/** That swaption's value, from an independent pricer. */
const EXACT = 0.042417035547;

const SHIFTS = Array.from({ length: 400 }, (_, i) => [i]);
const STRIKES = [Array.from({ length: 400 }, (_, i) => 0.04 + i * 1e-5)];
const grid = (rows, lastColumn, measure) =>
  `=QX.WHATIF(4%,A1:B2,A4:B10,"Parallel",D2:D${rows + 1},"Fixed rate",E1:${lastColumn}1,"${measure}")`;
const HUGE_GRID = grid(400, "ON", "Gamma");

async function enterInputs(excel) {
  await excel.write("A1", INPUTS);
  await excel.write("D2", SHIFTS);
  await excel.write("E1", STRIKES);
}

describe.each([true, false])("with workers: %p", (workers) => {
  let excel;
  const states = async () =>
    (await excel.calls()).filter(({ name }) => name.endsWith("WHATIF")).map(({ state }) => state);

  beforeAll(async () => {
    excel = await openPreview({ workers });
    await enterInputs(excel);
    await excel.pane.evaluate(() => {
      // Counts the pool's signs of life: requests to workers, and turns that it waits for.
      window.activity = 0;
      for (const { prototype } of [window.Worker, MessagePort].filter(Boolean)) {
        const { postMessage } = prototype;
        prototype.postMessage = function (...args) {
          window.activity++;
          return postMessage.apply(this, args);
        };
      }
    });
  });
  afterAll(() => excel.close());

  const activityOver = (turns) =>
    excel.pane.evaluate(async (count) => {
      const before = window.activity;
      for (let turn = 0; turn < count; turn++) await new Promise((resolve) => setTimeout(resolve, 20));
      return window.activity - before;
    }, turns);

  test("a long grid is right", async () => {
    await excel.write("E2", grid(60, "BZ", "Price"));
    expect(await excel.value("E2")).toBeCloseTo(EXACT, 8);
    const [[corner]] = await excel.values("BZ61");
    await excel.write("A12", '=QX.BERMUDANSWAPTION(4.59%,A1:B2,1,BZ1,"3M",39,"receiver","3M")');
    expect(corner).toBeCloseTo(await excel.value("A12"), 10);
    expect(excel.page.workers().length > 0).toBe(workers);
  });

  test("the page answers while a grid computes, and a cancelled call stops", async () => {
    await excel.enter("E2", HUGE_GRID);
    while (!(await states()).includes("running")) await activityOver(1);
    expect(await activityOver(25)).toBeGreaterThan(0);
    expect((await states()).at(-1)).toBe("running");

    await excel.write("E2", "");
    expect((await states()).at(-1)).toBe("cancelled");
    await activityOver(25);
    expect(await activityOver(25)).toBe(0);
    expect(await excel.problems()).toEqual([]);
  });
});

test("a long grid is right even if the workers' script cannot be loaded", async () => {
  const excel = await openPreview();
  try {
    let refusals = 0;
    await excel.page.route("**/worker.js", (route) => route.fulfill({ status: 404 }).then(() => refusals++));
    await enterInputs(excel);
    await excel.write("E2", grid(60, "BZ", "Price"));
    expect(await excel.value("E2")).toBeCloseTo(EXACT, 8);
    expect(refusals).toBeGreaterThan(0);
  } finally {
    await excel.close();
  }
});
