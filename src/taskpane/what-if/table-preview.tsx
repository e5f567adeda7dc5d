import { makeStyles, Spinner } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { Chart } from "../ui/chart";
import { isShownInPercent } from "../ui/measures";
import { Notice } from "../ui/notice";
import { compactNumber } from "../ui/numbers";
import type { Preview } from "../ui/use-preview";
import type { Scale } from "./axes";
import { HeatMap } from "./heat-map";

interface Props {
  readonly measure: string;
  readonly down: Scale;
  readonly across?: Scale;
  readonly preview: Preview;
}

const useStyles = makeStyles({
  frame: {
    minHeight: "212px",
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    alignContent: "center",
    gap: "8px",
  },
});

/** A line for one factor, and a heat map for two. */
export function TablePreview({ measure: name, down, across, preview }: Props): ReactElement {
  const styles = useStyles();
  const { result, fault, isPending } = preview;
  const [measure, times] = isShownInPercent(name) ? [`${name} (%)`, 100] : [name, 1];
  const values = useMemo(
    () => result?.map((cells) => cells.map((cell) => (typeof cell === "number" ? cell * times : null))),
    [result, times],
  );
  if (isPending || !values) {
    return (
      <div className={styles.frame}>
        <Spinner size="tiny" label="Calculating" />
      </div>
    );
  }
  return (
    <div className={styles.frame}>
      {fault && <Notice intent="error">{fault}</Notice>}
      {values.flat().some((value) => value !== null) &&
        (across ? <HeatMap {...{ measure, down, across, values }} /> : <Line {...{ measure, down, values }} />)}
    </div>
  );
}

function Line({ measure, down, values }: { measure: string; down: Scale; values: (number | null)[][] }): ReactElement {
  const data = useMemo(() => {
    const points = down.positions.map((x, i) => ({ x, y: values[i][0] })).sort((a, b) => a.x - b.x);
    return {
      x: points.map(({ x }) => x),
      series: [{ label: measure, shape: "line" as const, values: points.map(({ y }) => y) }],
      formatX: down.describe,
      formatY: compactNumber,
    };
  }, [measure, down, values]);
  return <Chart data={data} description={`${measure} against ${down.factor}`} />;
}
