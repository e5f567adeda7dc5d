import { openWorkbook } from "./headless.js";

test.each([0, null])("the built functions price the sample sheets when a blank cell arrives as %p", async (blank) => {
  const excel = await openWorkbook({ samples: true, blank });
  const cells = excel.sheetNames().flatMap((sheet) => excel.values(excel.usedRange(sheet)).flat());
  const [cap, problems] = [excel.value("Quantathon!H6"), excel.problems()];
  excel.close();
  expect(cap).toBeCloseTo(4.568063, 5);
  expect(cells.filter((cell) => /^#[A-Z]/.test(cell))).toEqual([]);
  expect(problems).toEqual([]);
});
