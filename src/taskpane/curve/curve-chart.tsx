import { type ReactElement, useMemo } from "react";
import type { QuotedCurve } from "../../engine/curves/build";
import { zeroRate } from "../../engine/curves/rates";
import { percentText, shortNumber } from "../../engine/math/format";
import { Chart } from "../ui/chart";
import type { ChartData } from "../ui/plot";

const POINTS = 360;

function chartOf(curve: QuotedCurve | undefined): ChartData {
  const end = curve?.pillars.at(-1)?.time ?? 1;
  const x = Array.from({ length: POINTS + 1 }, (_, i) => (end * i) / POINTS);
  // Rounding keeps a flat curve from being drawn at the scale of its noise.
  const rates = (rate: (time: number) => number): number[] => x.map((time) => Number(rate(time).toFixed(8)));
  return {
    x,
    series: [
      { label: "Zero rate", shape: "line", values: curve ? rates((time) => zeroRate(curve, time)) : x.map(() => null) },
      { label: "Forward rate", shape: "dashed", values: curve ? rates(curve.forward) : x.map(() => null) },
    ],
    formatX: (time) => `${shortNumber(time, 3)}Y`,
    formatY: percentText,
  };
}

/** Without a curve the chart is empty but keeps its room, so that the row being typed in does not move. */
export function CurveChart({ curve }: { curve?: QuotedCurve }): ReactElement {
  const data = useMemo(() => chartOf(curve), [curve]);
  const zeros = data.series[0].values;
  const span = curve && `zero rates run from ${percentText(zeros[0] ?? 0)} to ${percentText(zeros[POINTS] ?? 0)}`;
  return (
    <Chart data={data} description={`Zero and forward rates by year: ${span ?? "none until the errors are mended"}`} />
  );
}
