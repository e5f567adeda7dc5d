import { useCallback, useEffect, useRef, useState } from "react";
import { faultOf } from "../../sheet/result";
import { readWorkbook } from "../excel/read";
import { watchWorkbook } from "../excel/watch";
import type { Workbook } from "../saving/workbook";

const SETTLE_MS = 150;
const RETRY_MS = 1000;

export interface LiveWorkbook {
  readonly workbook?: Workbook;
  /** Why the last reading failed, if it did. */
  readonly problem?: string;
  refresh(): Promise<void>;
  follow(name: string): void;
}

/** The workbook as it is now, read again after each edit or calculation. */
export function useWorkbook(): LiveWorkbook {
  const [workbook, setWorkbook] = useState<Workbook>();
  const [problem, setProblem] = useState<string>();
  const followed = useRef(new Set<string>());
  const latest = useRef(0);
  const timer = useRef<number>();
  const isWatching = useRef(false);

  const refresh = useCallback(async function read(): Promise<void> {
    const turn = ++latest.current;
    clearTimeout(timer.current);
    const later = (delay: number): void => {
      clearTimeout(timer.current);
      // The page lives on while the pane is closed, and need not read then.
      timer.current = window.setTimeout(() => document.hidden || read(), delay);
    };
    try {
      if (!isWatching.current) await watchWorkbook(() => later(SETTLE_MS));
      isWatching.current = true;
      const fresh = await readWorkbook([...followed.current]);
      if (turn !== latest.current) return;
      setWorkbook((old) => (JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh));
      setProblem(undefined);
    } catch (error) {
      if (turn !== latest.current) return;
      setProblem(faultOf(error).fault);
      later(RETRY_MS);
    }
  }, []);

  useEffect(() => {
    void refresh();
    // Excel raises no event for a change of names or of the calculation mode, so look again when the user returns.
    const stop = new AbortController();
    addEventListener("focus", refresh, { signal: stop.signal });
    document.addEventListener("visibilitychange", refresh, { signal: stop.signal });
    return () => stop.abort();
  }, [refresh]);

  const follow = useCallback(
    (name: string) => {
      followed.current.add(name);
      void refresh();
    },
    [refresh],
  );
  return { workbook, problem, refresh, follow };
}
