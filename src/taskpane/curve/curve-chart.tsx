import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { QuotedCurve } from "../../engine/curves/build";
import { zeroRate } from "../../engine/curves/rates";
import { percentText, shortNumber } from "../../engine/math/format";
import { Chart } from "../ui/chart";
import { CHART_HEIGHT, type ChartData } from "../ui/plot";
import { Hint } from "../ui/layout";

const POINTS = 360;

const useStyles = makeStyles({
  room: { height: `${CHART_HEIGHT + 20}px`, flexShrink: 0, display: "grid", placeItems: "center" },
});

function chartOf(curve: QuotedCurve): ChartData {
  const end = curve.pillars[curve.pillars.length - 1].time;
  const x = Array.from({ length: POINTS + 1 }, (_, i) => (end * i) / POINTS);
  // Rounding keeps a flat curve from being drawn at the scale of its noise.
  const rates = (rate: (time: number) => number): number[] => x.map((time) => Number(rate(time).toFixed(8)));
  return {
    x,
    series: [
      { label: "Zero rate", shape: "line", values: rates((time) => zeroRate(curve, time)) },
      { label: "Forward rate", shape: "dashed", values: rates(curve.forward) },
    ],
    formatX: (time) => `${shortNumber(time, 3)}Y`,
    formatY: percentText,
  };
}

/** Without a curve the chart keeps its room, so that the row being typed in does not move. */
export function CurveChart({ curve }: { curve?: QuotedCurve }): ReactElement {
  const styles = useStyles();
  const data = useMemo(() => curve && chartOf(curve), [curve]);
  if (!data)
    return (
      <div className={styles.room}>
        <Hint>The chart returns once the errors are mended.</Hint>
      </div>
    );
  const [first, last] = [0, POINTS].map((i) => percentText(data.series[0].values[i] ?? 0));
  return <Chart data={data} description={`Zero and forward rates by year. Zero rates run from ${first} to ${last}.`} />;
}
