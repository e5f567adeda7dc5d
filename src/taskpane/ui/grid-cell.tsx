import { mergeClasses } from "@fluentui/react-components";
import type { ClipboardEvent, KeyboardEvent, ReactElement } from "react";
import type { GridColumn, Remark } from "./grid-rows";
import { useGridStyles } from "./grid-styles";

interface Props {
  readonly id: string;
  readonly label: string;
  readonly column: GridColumn;
  readonly text: string;
  readonly tabIndex: number;
  readonly remark?: { readonly id: string; readonly intent: Remark["intent"] };
  /** One text when typed, or rows of them when cells are pasted. */
  onEnter(texts: string[][]): void;
  onMove(step: number): void;
}

export function GridCell({ id, label, column, text, tabIndex, remark, onEnter, onMove }: Props): ReactElement {
  const styles = useGridStyles();
  const shared = {
    id,
    tabIndex,
    className: mergeClasses(styles.cell, column.isNumber && styles.number, remark && styles[remark.intent]),
    value: text,
    "aria-label": label,
    "aria-invalid": remark?.intent === "error",
    "aria-describedby": remark?.id,
    onChange: (event: { target: { value: string } }) => onEnter([[event.target.value]]),
  };

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    onMove(step);
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData("text").replace(/[\r\n]+$/, "");
    if (!/[\t\r\n]/.test(pasted)) return;
    event.preventDefault();
    onEnter(pasted.split(/\r\n?|\n/).map((line) => line.split("\t")));
  }

  if (column.choices) {
    return (
      <select {...shared} style={{ padding: "0 0 0 2px" }}>
        {column.choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...shared}
      placeholder={column.placeholder}
      autoComplete="off"
      spellCheck={false}
      onFocus={(event) => event.target.select()}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
