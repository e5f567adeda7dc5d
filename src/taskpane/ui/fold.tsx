import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { Section } from "./layout";

interface Props {
  readonly title: string;
  /** What the fold holds, in a few words, shown while it is closed. */
  readonly summary?: string;
  /** Keeps it open, as when a field inside has a problem. */
  readonly mustShow?: boolean;
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  button: { justifyContent: "flex-start", padding: "2px 0", minWidth: 0, whiteSpace: "nowrap", color: "inherit" },
  summary: {
    marginLeft: "8px",
    overflow: "hidden",
    textOverflow: "ellipsis",
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground3,
  },
});

/** Settings that most people leave alone. */
export function Fold({ title, summary, mustShow, children }: Props): ReactElement {
  const styles = useStyles();
  const [isOpen, setIsOpen] = useState(false);
  if (mustShow && !isOpen) setIsOpen(true);
  return (
    <Section>
      <Button
        className={styles.button}
        appearance="transparent"
        icon={isOpen ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {title}
        {!isOpen && summary && <span className={styles.summary}>{summary}</span>}
      </Button>
      {isOpen && children}
    </Section>
  );
}
