// Office.js reaches Excel for Windows through `window.external`. This is that object; Microsoft's scripts are untouched.

// Without the last field, 2, custom functions never start.
const HOST_INFO = "Excel$Win32$16.01$en-US$$$disableLogging$2";

/** The Excel API is the oldest that the manifest allows. */
const REQUIREMENT_SETS = {
  excelapi: "1.9",
  sharedruntime: "1.1",
  customfunctions: "1.9",
  customfunctionsruntime: "1.3",
};

const THEMES = {
  light: { body: 0xffffff, text: 0x242424 },
  dark: { body: 0x292929, text: 0xffffff },
  highContrast: { body: 0x000000, text: 0xffffff },
};

const EXECUTE_BATCH = 93;
const MESSAGE_EVENT = 33;
const RIBBON_EVENT = 39;
const SUCCESS = 0;
const NOT_SUPPORTED = 5000;

/** Arrays cross to Office.js as COM's safe arrays. */
const safeArray = (items) => ({
  toArray: () => items,
  dimensions: () => 1,
  lbound: () => 0,
  ubound: () => items.length - 1,
});

export function createExternal(session, theme = "light") {
  const refuse = (what, callback) => {
    session.problems.push(`The stand-in for Excel does not implement ${what} of the common API.`);
    setTimeout(() => callback(safeArray([NOT_SUPPORTED])));
  };
  return {
    GetHostInfo: () => HOST_INFO,
    GetLoggingAllowed: () => false,
    GetContext: () => createContext(THEMES[theme]),
    Execute(id, parameters, callback) {
      if (id !== EXECUTE_BATCH) return refuse(`method ${id}`, callback);
      const request = parameters[0][4];
      session.answer(request).then((body) => callback(safeArray([SUCCESS, safeArray([200, safeArray([]), body])])));
    },
    RegisterEvent(id, _target, handler, callback) {
      if (id === MESSAGE_EVENT) session.listener = (entries) => handler(id, safeArray(entries.map(safeArray)));
      else if (id !== RIBBON_EVENT) return refuse(`event ${id}`, callback);
      setTimeout(() => callback(safeArray([SUCCESS])));
    },
  };
}

function createContext({ body, text }) {
  const colors = { bodyBackgroundColor: body, bodyForegroundColor: text };
  return {
    GetAppType: () => 1,
    GetSolutionRef: () => "qx",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.17000.1",
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "book.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () => JSON.stringify(REQUIREMENT_SETS),
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetOfficeThemeInfo: () => JSON.stringify({ ...colors, controlBackgroundColor: body, controlForegroundColor: text }),
  };
}
