import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, greenTheme, LocaleType } from "@univerjs/presets";
import { createStandIn } from "../stand-in.js";
import { loadSheets } from "../workbook/load-sheets.js";
import { paintColorScales } from "./color-scales.js";
import { roundResultsToFit } from "./general-format.js";
import { describeFunctions, showErrorMessages } from "./hints.js";

const DEFAULTS = { samples: true, date1904: false, theme: undefined, paneWidth: 360, workers: true, blank: 0 };

/** Options come from the address, as in ?samples=false&theme=dark. */
function readOptions() {
  const given = [...new URLSearchParams(location.search)].map(([name, text]) => [
    name,
    /^(true|false|null|\d+)$/.test(text) ? JSON.parse(text) : text,
  ]);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

const fetchJson = async (path) => (await fetch(path)).json();

async function open(options) {
  const [metadata, samples] = await Promise.all([fetchJson("add-in/functions.json"), fetchJson("samples.json")]);
  const univer = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    theme: greenTheme,
    darkMode: Boolean(options.theme) && options.theme !== "light",
    presets: [
      UniverSheetsCorePreset({
        container: "grid",
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
    ],
  });
  const { workbook, calls, external, user } = createStandIn(univer, metadata, options);

  // The pane's page calls this before it loads Office.js.
  window.connectAddIn = (paneWindow) => {
    paneWindow.external = external;
    if (!options.workers) delete paneWindow.Worker;
  };
  const pane = document.getElementById("pane");
  pane.style.width = `${options.paneWidth}px`;

  await whenDrawn(univer.univerAPI);
  describeFunctions(workbook, metadata);
  showErrorMessages(workbook, calls);
  paintColorScales(workbook);
  roundResultsToFit(workbook);
  if (options.samples) loadSheets(workbook, samples);
  pane.src = "add-in/taskpane.html";
  return user;
}

function whenDrawn(univerAPI) {
  const { Event, Enum } = univerAPI;
  return new Promise((resolve) =>
    univerAPI.addEvent(Event.LifeCycleChanged, ({ stage }) => stage >= Enum.LifecycleStages.Rendered && resolve()),
  );
}

window.user = open(readOptions());
