import { makeStyles, tokens } from "@fluentui/react-components";

/** The look of the pane's small tables. */
export const useGridStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    tableLayout: "fixed",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& th": {
      fontWeight: tokens.fontWeightSemibold,
      textAlign: "left",
      padding: "3px 6px",
      lineHeight: "16px",
      verticalAlign: "bottom",
    },
    "& thead th": { color: tokens.colorNeutralForeground2, borderBottom: `1px solid ${tokens.colorNeutralStroke1}` },
    "& td": { padding: 0, borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  readOnly: { tableLayout: "auto", "& td": { padding: "3px 6px", whiteSpace: "nowrap" } },
  number: { "&&&": { textAlign: "right" } },
  action: { width: "24px", "&&&": { padding: 0 } },
  cell: {
    boxSizing: "border-box",
    width: "100%",
    height: "26px",
    padding: "0 6px",
    border: "none",
    font: "inherit",
    textOverflow: "ellipsis",
    color: "inherit",
    backgroundColor: tokens.colorNeutralBackground1,
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    ":focus": { outline: `2px solid ${tokens.colorCompoundBrandStroke}`, outlineOffset: "-2px" },
    "::placeholder": { color: tokens.colorNeutralForeground4 },
  },
  error: { color: tokens.colorStatusDangerForeground1, backgroundColor: tokens.colorStatusDangerBackground1 },
  warning: { color: tokens.colorNeutralForeground1, backgroundColor: tokens.colorStatusWarningBackground1 },
  remark: { "&&&": { padding: "2px 6px 4px" }, overflowWrap: "anywhere" },
  unseen: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
});
