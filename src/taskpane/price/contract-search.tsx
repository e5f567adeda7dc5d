import { Combobox, Field, makeStyles, Option } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CONTRACTS, findContract } from "../../engine/contracts/catalogue";
import type { Contract } from "../../engine/contracts/contract";
import { searchContracts } from "./search";

interface Props {
  readonly contract: Contract;
  summaryOf(contract: Contract): string;
  onChange(contract: Contract): void;
}

const useStyles = makeStyles({ box: { minWidth: 0 }, input: { minWidth: 0 } });

export function ContractSearch({ contract, summaryOf, onChange }: Props): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState<string>();
  const [isOpen, setIsOpen] = useState(false);
  const found = searchContracts(CONTRACTS, query ?? "", summaryOf);
  return (
    <Field size="small" label="Contract">
      <Combobox
        size="medium"
        className={styles.box}
        input={{ className: styles.input }}
        placeholder="Search: cap, Bermudan, barrier…"
        value={query ?? contract.name}
        selectedOptions={query === undefined ? [contract.id] : []}
        onFocus={(event) => event.target.select()}
        onBlur={() => setQuery(undefined)}
        open={isOpen}
        onOpenChange={(_, { open }) => setIsOpen(open)}
        onChange={(event) => {
          setQuery(event.target.value);
          setIsOpen(true);
        }}
        onOptionSelect={(_, { optionValue }) => {
          const chosen = optionValue && findContract(optionValue);
          if (!chosen) return;
          setQuery(undefined);
          onChange(chosen);
        }}
      >
        {/* New keys for each query make the best match the active one. */}
        {found.map(({ id, name }) => (
          <Option key={`${id} ${query}`} value={id}>
            {name}
          </Option>
        ))}
        {found.length === 0 && <Option disabled>No contract matches</Option>}
      </Combobox>
    </Field>
  );
}
