import { CounterBadge, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { QuestionCircle20Regular } from "@fluentui/react-icons";
import { type ComponentType, type ReactElement, useState, useSyncExternalStore } from "react";
import { recentErrors, subscribeToErrors } from "../../sheet/error-log";
import { CurveView } from "../curve/curve-view";
import { HelpView } from "../help/help-view";
import { PriceView } from "../price/price-view";
import { VolatilityView } from "../volatility/volatility-view";
import { WhatIfView } from "../what-if/what-if-view";
import { Boundary } from "./boundary";
import { IsShownContext, usePane, type ViewName } from "./pane";
import { WorkbookNotices } from "./workbook-notices";

const VIEWS: Readonly<Record<ViewName, ComponentType>> = {
  Curve: CurveView,
  Volatility: VolatilityView,
  Price: PriceView,
  "What-if": WhatIfView,
  Help: HelpView,
};
const NAMES = Object.keys(VIEWS) as ViewName[];

const useStyles = makeStyles({
  tabs: { padding: "4px 4px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  help: { marginLeft: "auto" },
  panel: { flex: 1, minHeight: 0 },
});

/** The tabs and their views. A view is mounted on its first visit, and then keeps what was typed in it. */
export function Views({ view, problem }: { view: ViewName; problem?: string }): ReactElement {
  const styles = useStyles();
  const { open } = usePane();
  const errorCount = useSyncExternalStore(subscribeToErrors, recentErrors).length;
  const [visited, setVisited] = useState([view]);
  if (!visited.includes(view)) setVisited([...visited, view]);

  const helpLabel = errorCount > 0 ? `Errors and help (${errorCount})` : "Errors and help";
  const helpIcon = errorCount > 0 ? <CounterBadge count={errorCount} color="danger" /> : <QuestionCircle20Regular />;
  const help = { className: styles.help, icon: helpIcon, title: helpLabel, "aria-label": helpLabel };
  return (
    <>
      <TabList
        className={styles.tabs}
        size="small"
        selectTabOnFocus
        selectedValue={view}
        onTabSelect={(_, { value }) => open(value as ViewName)}
      >
        {NAMES.map((name) => (
          <Tab key={name} id={`tab-${name}`} value={name} {...(name === "Help" ? help : { children: name })} />
        ))}
      </TabList>
      <WorkbookNotices problem={problem} />
      {visited.map((name) => {
        const Content = VIEWS[name];
        return (
          <div
            key={name}
            role="tabpanel"
            aria-labelledby={`tab-${name}`}
            hidden={name !== view}
            className={styles.panel}
          >
            <IsShownContext.Provider value={name === view}>
              <Boundary>
                <Content />
              </Boundary>
            </IsShownContext.Provider>
          </div>
        );
      })}
    </>
  );
}
