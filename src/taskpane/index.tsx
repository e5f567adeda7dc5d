import { whenReady } from "./excel/host";

// The pane shares its page with the functions, so it loads only once they have registered and Excel is ready.
whenReady()
  .then(() => import(/* webpackChunkName: "pane" */ "./app/mount"))
  .then(({ mount }) => mount(root()))
  .catch((error: unknown) => {
    root().textContent = `The QX pane could not load. Check the connection, then reopen the workbook. (${String(error)})`;
  });

function root(): HTMLElement {
  return document.getElementById("root") ?? document.body;
}
