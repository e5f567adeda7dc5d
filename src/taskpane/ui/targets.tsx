import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { nameProblem } from "../blocks/names";
import { useFieldStyles } from "./fields";

/** The name that a block is saved under. */
export function NameTarget({ name, onChange }: { name: string; onChange(name: string): void }): ReactElement {
  const styles = useFieldStyles();
  return (
    <Field className={styles.field} validationMessage={nameProblem(name)}>
      <Input
        aria-label="Save as"
        className={styles.control}
        contentBefore={<span className={styles.unit}>Name</span>}
        value={name}
        autoComplete="off"
        spellCheck={false}
        onChange={(_, data) => onChange(data.value.trim())}
      />
    </Field>
  );
}

interface PlaceProps {
  readonly sheet: string;
  readonly atSelection: boolean;
  onChange(atSelection: boolean): void;
}

/** Whether a block goes to free space on its own sheet, or to the selected cell. */
export function PlaceTarget({ sheet, atSelection, onChange }: PlaceProps): ReactElement {
  return (
    <Select
      aria-label="Insert where"
      select={{ className: useFieldStyles().control }}
      value={atSelection ? "selection" : "sheet"}
      onChange={(_, data) => onChange(data.value === "selection")}
    >
      <option value="sheet">On sheet {sheet}</option>
      <option value="selection">At the selected cell</option>
    </Select>
  );
}
