import { createRoot } from "react-dom/client";
import { App } from "./app";

export function mount(root: HTMLElement): void {
  createRoot(root).render(<App />);
}
