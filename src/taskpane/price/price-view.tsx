import { Switch } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { CONTRACTS } from "../../engine/contracts/catalogue";
import type { TermName } from "../../engine/contracts/terms";
import { usePane } from "../app/pane";
import { describePlace } from "../blocks/area";
import { valuesOf } from "../blocks/block";
import { readWorkbook, selectedPlace } from "../excel/read";
import { MarketFields, MarketNotice } from "../ranges/market-fields";
import { useMarket } from "../ranges/use-market";
import { Fold } from "../ui/fold";
import { numberFormatFor } from "../ui/numbers";
import { PlaceTarget } from "../ui/targets";
import { useAction } from "../ui/use-action";
import { usePreview } from "../ui/use-preview";
import { Columns, Hint, Section, View } from "../ui/view";
import { ContractSearch } from "./contract-search";
import { exampleEntries } from "./examples";
import { type Entries, formFields, hasBothForms, isRequired, readForm } from "./form";
import { contractHelp, useFunctionHelp } from "./help-texts";
import { Results } from "./results";
import { isSchedule, ScheduleField, TermField } from "./term-field";
import { termSheetBlock, termsBlock, tradeName } from "./term-sheet";

const HOME = { sheet: "QX Trades", side: "right" } as const;
const MEASURES = ["Price", "DV01", "Vega"];

export function PriceView(): ReactElement {
  const pane = usePane();
  const market = useMarket(pane.market);
  const functions = useFunctionHelp();
  const action = useAction();
  const [contract, setContract] = useState(CONTRACTS[0]);
  const [isDated, setIsDated] = useState(false);
  const [typed, setTyped] = useState<Entries>({});
  const [atSelection, setAtSelection] = useState(false);

  // The example terms are struck on the curve of the moment, and then stay put while it is edited.
  const [exampleCurve, setExampleCurve] = useState(market.curve);
  if (!exampleCurve && market.curve) setExampleCurve(market.curve);
  const entries = { ...exampleEntries(contract, exampleCurve?.built), ...typed };

  const help = contractHelp(functions, contract);
  const fields = formFields(contract, isDated);
  const { cells, problems } = readForm(contract, fields, entries);
  const terms = termsBlock(contract, cells);
  const isComplete = Object.keys(problems).length === 0;
  const preview = usePreview(
    "PRICE",
    market.whole && isComplete ? [...market.whole.cells, valuesOf(terms), [MEASURES]] : undefined,
  );
  const figures = preview.result?.[0] ?? [];

  async function insert(): Promise<string | void> {
    const name = tradeName(contract, (await readWorkbook([])).names);
    const results = MEASURES.map((measure, i) => ({ measure, format: numberFormatFor([Number(figures[i]) || 0]) }));
    const sheet = { name, terms, market: pane.market, results };
    const at = atSelection ? await selectedPlace() : undefined;
    const steps = await pane.save([{ make: (origin) => termSheetBlock(sheet, origin), heading: name, home: HOME, at }]);
    if (!steps) return;
    pane.setLastTrade(name);
    return `Inserted ${name} at ${describePlace(steps[0].place)}.`;
  }

  function field(term: TermName): ReactElement {
    const Field = isSchedule(term) ? ScheduleField : TermField;
    return (
      <Field
        key={term}
        term={term}
        entry={entries[term]}
        isRequired={isRequired(contract, term)}
        help={help.terms[term]}
        problem={problems[term]}
        onChange={(entry) => setTyped({ ...typed, [term]: entry })}
      />
    );
  }

  const commit = {
    label: "Insert",
    isReady: !preview.isPending && typeof figures[0] === "number",
    action,
    work: insert,
    target: <PlaceTarget sheet={HOME.sheet} atSelection={atSelection} onChange={setAtSelection} />,
    summary: market.problem ? (
      <MarketNotice problem={market.problem} />
    ) : (
      <Results measures={MEASURES} preview={preview} />
    ),
  };
  return (
    <View commit={commit}>
      <Section>
        <ContractSearch
          contract={contract}
          summaryOf={(each) => contractHelp(functions, each).summary}
          onChange={(chosen) => {
            setContract(chosen);
            setExampleCurve(market.curve);
            action.clear();
          }}
        />
        <Hint>{help.summary}</Hint>
      </Section>
      <Section
        title="Terms"
        aside={
          hasBothForms(contract) && (
            <Switch
              size="small"
              label="On dates"
              checked={isDated}
              onChange={(_, { checked }) => setIsDated(checked)}
            />
          )
        }
      >
        <Columns>{fields.main.filter((term) => !isSchedule(term)).map(field)}</Columns>
      </Section>
      {fields.main.filter(isSchedule).map(field)}
      {fields.more.length > 0 && (
        <Fold
          title="More terms"
          summary="Day count, calendar…"
          mustShow={fields.more.some((term) => problems[term] || typed[term])}
        >
          <Columns>{fields.more.map(field)}</Columns>
        </Fold>
      )}
      <MarketFields
        names={pane.market}
        onChange={(names) => {
          pane.chooseMarket(names);
          if (names.curve) setExampleCurve(undefined);
        }}
      />
    </View>
  );
}
