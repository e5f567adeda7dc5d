import type { ReactElement } from "react";
import { usePane } from "../app/pane";
import type { MarketNames } from "../blocks/names";
import { Notice } from "../ui/notice";
import { Columns } from "../ui/view";
import { RangePicker } from "./range-picker";
import type { MarketProblem } from "./use-market";

interface Props {
  readonly names: MarketNames;
  onChange(names: Partial<MarketNames>): void;
}

export function MarketFields({ names, onChange }: Props): ReactElement {
  return (
    <Columns>
      <RangePicker label="Curve" kind="curve" name={names.curve} onChange={(curve) => onChange({ curve })} />
      <RangePicker label="Volatility" kind="vol" name={names.vol} onChange={(vol) => onChange({ vol })} />
    </Columns>
  );
}

export function MarketNotice({ problem }: { problem?: MarketProblem }): ReactElement | null {
  const { open } = usePane();
  if (!problem) return null;
  return (
    <Notice intent="warning" action={{ label: `Go to ${problem.view}`, run: () => open(problem.view) }}>
      {problem.text}
    </Notice>
  );
}
