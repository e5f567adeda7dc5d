import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  headingRow: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: "8px" },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(128px, 1fr))",
    gap: "8px",
    ":empty": { display: "none" },
  },
  firstWider: { gridTemplateColumns: "minmax(0, 3fr) minmax(0, 2fr)" },
  buttons: { display: "flex", flexWrap: "wrap", gap: "6px" },
  hint: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
    overflowWrap: "anywhere",
  },
});

interface SectionProps {
  readonly title?: string;
  /** Stands at the end of the title's line. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, aside, children }: SectionProps): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.stack} aria-label={title}>
      {title && (
        <div className={styles.headingRow}>
          <h2 className={styles.heading}>{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}

/** As many fields side by side as the pane's width allows. */
export function Columns({ isFirstWider, children }: { isFirstWider?: boolean; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.columns, isFirstWider && styles.firstWider)}>{children}</div>;
}

export function Buttons({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().buttons}>{children}</div>;
}

export function Hint({ children }: { children: ReactNode }): ReactElement {
  return <p className={useStyles().hint}>{children}</p>;
}
