import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import { AppearanceContext } from "../app/theme";
import { useGridStyles } from "../ui/grid-styles";
import { compactNumber, formatNumber } from "../ui/numbers";
import type { Scale } from "./axes";

interface Props {
  readonly measure: string;
  readonly down: Scale;
  readonly across: Scale;
  readonly values: readonly (readonly (number | null)[])[];
}

/** With more columns or rows than this, cells show only their colour, and one label in a few is shown. */
const MOST_LABELLED = { columns: 5, rows: 11 };
const TINTS = {
  light: { low: "240, 125, 113", high: "98, 160, 225" },
  dark: { low: "168, 52, 44", high: "28, 98, 170" },
};

const useStyles = makeStyles({
  map: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontSize: "11px",
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
    "& th": { padding: 0, fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
    "& td": { padding: 0, textAlign: "center" },
  },
  side: { width: "58px", textAlign: "left", lineHeight: 0 },
});

export function HeatMap({ measure, down, across, values }: Props): ReactElement {
  const styles = useStyles();
  const { unseen } = useGridStyles();
  const tints = TINTS[useContext(AppearanceContext)];
  const sorted = values
    .flat()
    .filter((value) => value !== null)
    .sort((a, b) => a - b);
  // The same midpoint as the colour scale in the sheet.
  const middle = measure === "P&L" ? 0 : sorted[sorted.length >> 1];
  function tint(value: number): string {
    const end = value < middle ? sorted[0] : sorted[sorted.length - 1];
    return `rgba(${value < middle ? tints.low : tints.high}, ${(0.8 * (value - middle)) / (end - middle) || 0})`;
  }
  const columnStep = Math.ceil(across.positions.length / MOST_LABELLED.columns);
  const rowStep = Math.ceil(down.positions.length / MOST_LABELLED.rows);
  const shown = (isShown: boolean, text: string): ReactElement => (
    <span className={isShown ? undefined : unseen}>{text}</span>
  );

  return (
    <table className={styles.map} aria-label={`${measure} by ${down.factor} and ${across.factor}`}>
      <thead>
        <tr>
          <th className={styles.side}>{shown(false, down.factor)}</th>
          {across.positions.map((x, column) => (
            <th key={x} scope="col">
              {shown(column % columnStep === 0 && column + columnStep <= across.positions.length, across.describe(x))}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {down.positions.map((y, row) => (
          <tr key={y} style={{ height: 18 / rowStep }}>
            <th scope="row" className={styles.side}>
              {shown(row % rowStep === 0, down.describe(y))}
            </th>
            {values[row].map((value, column) => (
              <td
                key={column}
                title={`${down.describe(y)}, ${across.describe(across.positions[column])}: ${value === null ? "error" : formatNumber(value)}`}
                style={{ backgroundColor: value === null ? undefined : tint(value), lineHeight: 0 }}
              >
                {shown(columnStep * rowStep === 1, value === null ? "–" : compactNumber(value))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
