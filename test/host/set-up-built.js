export { buildAddIn as default } from "./build.js";
