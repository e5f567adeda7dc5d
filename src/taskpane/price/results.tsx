import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Notice } from "../ui/notice";
import { formatMeasure } from "../ui/measures";
import type { Preview } from "../ui/use-preview";

const useStyles = makeStyles({
  list: { display: "grid", gridTemplateColumns: "repeat(3, auto)", gap: "4px 12px", margin: 0, overflowX: "auto" },
  label: { fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
  value: {
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: "tabular-nums",
  },
  stale: { color: tokens.colorNeutralForeground4, fontWeight: tokens.fontWeightRegular },
});

/** The live figures. While new ones are on their way the old are greyed. */
export function Results({ measures, preview }: { measures: readonly string[]; preview: Preview }): ReactElement {
  const styles = useStyles();
  const { result, fault, isPending } = preview;
  if (fault && typeof result?.[0][0] !== "number") return <Notice intent="error">{fault}</Notice>;
  return (
    <div role="status" aria-label="Results" aria-busy={isPending}>
      <dl className={styles.list}>
        {measures.map((measure, i) => {
          const value = result?.[0][i];
          return (
            <div key={measure} title={typeof value === "object" ? value.fault : undefined}>
              <dt className={styles.label}>{measure}</dt>
              <dd className={mergeClasses(styles.value, isPending && styles.stale)}>
                {typeof value === "number" ? formatMeasure(measure, value) : "–"}
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
