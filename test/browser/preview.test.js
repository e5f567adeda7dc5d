import { openPreview } from "../host/driver.js";

let excel;
beforeAll(async () => (excel = await openPreview({ samples: true })));
afterAll(() => excel?.close());
afterEach(async () => expect(await excel.problems()).toEqual([]));

const SIGMA = "Quantathon!E7";
const CAP = "Quantathon!H6";

/** The normal distribution, by Simpson's rule. */
function normal(x) {
  const weight = (i) => (i === 0 || i === 200 ? 1 : 2 + 2 * (i % 2));
  const terms = Array.from({ length: 201 }, (_, i) => weight(i) * Math.exp(-(((x * i) / 200) ** 2) / 2));
  return 0.5 + ((x / 600) * terms.reduce((sum, term) => sum + term)) / Math.sqrt(2 * Math.PI);
}

/** The sample's cap on a flat curve, as puts on zero-coupon bonds under Hull-White. Its first caplet is fixed today. */
function capValue(rate, sigma) {
  const [a, period, repaid] = [0.05, 0.25, 1 + 0.077 * 0.25];
  const caplets = [1, 2, 3, 4, 5].map((i) => {
    const fixing = i * period;
    const spread = ((sigma * (1 - Math.exp(-a * period))) / a) * Math.sqrt((1 - Math.exp(-2 * a * fixing)) / (2 * a));
    const h = (Math.log(repaid) - rate * period) / spread + spread / 2;
    return Math.exp(-rate * fixing) * normal(spread - h) - repaid * Math.exp(-rate * (fixing + period)) * normal(-h);
  });
  const first = Math.max(0, 1 - repaid * Math.exp(-rate * period));
  return 1000 * caplets.reduce((sum, caplet) => sum + caplet, first);
}

/** Types a new value into a cell with the keyboard. */
async function type(reference, text) {
  const before = await excel.value(reference);
  await excel.page.mouse.click(120, 600);
  await excel.select(reference);
  await excel.page.keyboard.type(text, { delay: 30 });
  await excel.page.keyboard.press("Enter");
  while ((await excel.value(reference)) === before) await excel.page.waitForTimeout(20);
  await excel.calculated();
}

test("it opens with every contract priced, and no error on any sheet", async () => {
  expect(await excel.value(CAP)).toBeCloseTo(4.568063, 5);
  expect((await excel.values("Quantathon!H6:H25")).flat().filter((price) => typeof price !== "number")).toEqual([]);
  for (const sheet of await excel.sheetNames()) {
    const cells = (await excel.values(await excel.usedRange(sheet))).flat();
    expect(cells.filter((cell) => /^#[A-Z]/.test(cell))).toEqual([]);
  }
});

test("typing a new sigma into QX_Vol reprices the cap", async () => {
  await type(SIGMA, "3%");
  expect(await excel.value(SIGMA)).toBe(0.03);
  expect(await excel.value(CAP)).toBeCloseTo(capValue(0.07, 0.03), 5);
});

test("new rates in QX_Curve reprice it", async () => {
  await excel.write(SIGMA, 0.02);
  await excel.write("Quantathon!B6", Array(4).fill([0.08]));
  expect(await excel.value(CAP)).toBeCloseTo(capValue(0.08, 0.02), 5);
});

test("a bad sigma shows its reason beside the selected price", async () => {
  await excel.write(SIGMA, "much");
  await excel.select(CAP);
  const message = await excel.errorMessage(CAP);
  expect(message).toMatch(/sigma/i);
  await excel.page.getByText(message).waitFor();
});
