import { ColorKit, InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import { contains } from "../workbook/address.js";

/** Fills the cells of each colour scale, which Univer's core does not know. */
export function paintColorScales(workbook) {
  let stops = new WeakMap();
  for (const type of ["changed", "calculated"]) workbook.addEventListener(type, () => (stops = new WeakMap()));

  workbook.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler(cell, { subUnitId, row, col }, next) {
      const sheet = workbook.findSheet(subUnitId);
      const scale = sheet?.colorScales.find(({ area, criteria }) => criteria && contains(area, row, col));
      const value = scale && sheet.cell(row, col).value;
      if (typeof value !== "number") return next(cell);
      if (!stops.has(scale)) stops.set(scale, colorStops(scale.criteria, sheet.values(scale.area).flat()));
      const style = workbook.book.getWorkbook().getStyles().getStyleByCell(cell);
      return next({ ...cell, s: { ...style, bg: { rgb: colorAt(stops.get(scale), value) } } });
    },
  });
}

function colorStops({ minimum, midpoint, maximum }, values) {
  const sorted = values.filter((value) => typeof value === "number").sort((a, b) => a - b);
  const levels = {
    LowestValue: () => sorted[0],
    HighestValue: () => sorted.at(-1),
    Number: (number) => number,
    Percentile: (percent) => sorted[Math.round(((sorted.length - 1) * percent) / 100)],
  };
  return [minimum, midpoint, maximum]
    .filter(Boolean)
    .map(({ type, formula = "", color }) => ({ level: levels[type](Number(formula.replace("=", ""))), color }));
}

function colorAt(stops, value) {
  const above = stops.findIndex(({ level }) => level > value);
  if (above <= 0) return stops.at(above).color;
  const [low, high] = [stops[above - 1], stops[above]];
  return ColorKit.mix(low.color, high.color, (value - low.level) / (high.level - low.level)).toHexString();
}
