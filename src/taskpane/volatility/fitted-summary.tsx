import { Checkbox, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { percentText, shortNumber } from "../../engine/math/format";
import type { Grid } from "../saving/workbook";
import type { Settings } from "./requests";

interface Props {
  readonly fitted?: Settings;
  /** What the sheet holds now. */
  readonly saved?: Grid;
  readonly isLive: boolean;
  onLive(isLive: boolean): void;
}

function describe(settings: Settings): string {
  const value = (label: string): unknown => settings.find(([name]) => name === label)?.[1];
  const [sigma, reversion] = [value("Sigma"), value("Mean reversion")];
  const steps = settings.filter(([until]) => typeof until === "number").map(([, step]) => Number(step));
  const range = `${percentText(Math.min(...steps))} to ${percentText(Math.max(...steps))} in ${steps.length} steps`;
  const text = `Sigma ${typeof sigma === "number" ? percentText(sigma) : range}`;
  return typeof reversion === "number" ? `${text}, mean reversion ${shortNumber(reversion, 3)}` : text;
}

/** Settings as text, without the digits that a sheet may round. */
function fingerprint(rows: Grid): string {
  return rows
    .flat()
    .filter((cell) => cell !== "" && cell !== 0 && cell !== "0%")
    .map((cell) => (typeof cell === "number" ? shortNumber(cell, 10) : cell))
    .join();
}

export function FittedSummary({ fitted, saved, isLive, onLive }: Props): ReactElement {
  const isUnsaved = fitted && fingerprint(fitted) !== fingerprint(saved ?? []);
  return (
    <div>
      <Text block role="status" weight="semibold" size={200}>
        {fitted ? describe(fitted) : "Calibrating…"}
        {isUnsaved && <Text size={200}> (not&nbsp;saved&nbsp;yet)</Text>}
      </Text>
      <Checkbox
        style={{ margin: "0 0 -8px -8px" }}
        label={{
          children: "Save as a live formula",
          title: "QX.CALIBRATE refits whenever the curve or a quote changes.",
        }}
        checked={isLive}
        onChange={(_, { checked }) => onLive(checked === true)}
      />
    </div>
  );
}
