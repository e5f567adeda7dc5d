import { useState } from "react";

/** The name to save under: that of the range being shown, until the user types another. */
export function useSaveName(shown: string): [string, (name: string) => void] {
  const [typed, setTyped] = useState<{ shown: string; name: string }>();
  if (typed && typed.shown !== shown) setTyped(undefined);
  return [typed?.name ?? shown, (name) => setTyped({ shown, name })];
}
