import { buildAddIn, buildPreview } from "./build.js";
import { unpackChromium } from "./chromium.js";

export default function setUp() {
  buildAddIn();
  buildPreview();
  unpackChromium();
}
