import {
  Link,
  makeStyles,
  MessageBar,
  MessageBarBody,
  type MessageBarIntent,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

interface Props {
  readonly intent: MessageBarIntent;
  readonly action?: { readonly label: string; run(): void };
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  bar: { paddingTop: "6px", paddingBottom: "6px", minHeight: 0, flexShrink: 0 },
  body: { fontSize: tokens.fontSizeBase200, lineHeight: "18px", overflowWrap: "anywhere" },
  link: { fontSize: "inherit" },
});

export function Notice({ intent, action, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.bar}
      bottomReflowSpacer={null}
    >
      <MessageBarBody className={styles.body}>
        {children} {action && <SmallLink onClick={action.run}>{action.label}</SmallLink>}
      </MessageBarBody>
    </MessageBar>
  );
}

/** A link that keeps the size of the text around it. */
export function SmallLink({ onClick, children }: { onClick(): void; children: ReactNode }): ReactElement {
  return (
    <Link inline className={useStyles().link} onClick={onClick}>
      {children}
    </Link>
  );
}
