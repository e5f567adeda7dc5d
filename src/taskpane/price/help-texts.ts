import { useEffect, useState } from "react";
import type { Contract } from "../../engine/contracts/contract";
import type { TermName } from "../../engine/contracts/terms";

interface FunctionHelp {
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string }[];
}

export interface ContractHelp {
  readonly summary: string;
  readonly terms: Partial<Record<TermName, string>>;
}

/** For what has no function, and so no entry in functions.json. */
const BOND_SUMMARY = "Prices a fixed-coupon bond on real dates, with any schedule of calls and puts.";
const TABLE_TERMS: ContractHelp["terms"] = {
  start: "When interest starts: a date or a tenor. It may lie in the past.",
  maturity: "The last payment: a date, or a tenor from today.",
  dayCount: "How interest accrues. By default 30/360 for bonds, else as the curve's convention has it.",
  calendar: "The holidays that payment dates avoid.",
  roll: "How a date moves off a holiday.",
  currentFixing: "The floating rate of the period now running, if the trade has started.",
  noticeDays: "Calendar days by which each exercise precedes its period.",
  oas: "A spread over the curve's zero rates, for discounting.",
  calls: "When the issuer may repay, and at what clean price. Fill in To for any day of a window.",
  puts: "When the holder may sell back, and at what clean price. Fill in To for any day of a window.",
};

export function contractHelp(functions: readonly FunctionHelp[], { id }: Contract): ContractHelp {
  // The bond shares its plain terms with the callable one.
  const entry = functions.find((each) => each.id === (id === "BOND" ? "CALLABLEBOND" : id));
  const parameters = entry?.parameters.map(({ name, description }) => [name, description]) ?? [];
  return {
    summary: id === "BOND" ? BOND_SUMMARY : (entry?.description ?? ""),
    terms: { ...TABLE_TERMS, ...Object.fromEntries(parameters) },
  };
}

/** The help that Excel shows for each function. The form works without it, so a failure to load is not reported. */
export function useFunctionHelp(): readonly FunctionHelp[] {
  const [functions, setFunctions] = useState<readonly FunctionHelp[]>([]);
  useEffect(() => {
    fetch("functions.json")
      .then((response) => response.json())
      .then((metadata: { functions: FunctionHelp[] }) => setFunctions(metadata.functions))
      .catch(() => setFunctions([]));
  }, []);
  return functions;
}
