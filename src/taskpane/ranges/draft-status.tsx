import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane } from "../app/pane";
import { describePlace } from "../blocks/area";
import { show } from "../excel/write";
import { findRange } from "../saving/workbook";
import { Notice } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { Hint } from "../ui/view";

interface Props {
  readonly name: string;
  readonly isEdited: boolean;
  readonly isBehind: boolean;
  discard(): void;
}

const SMALL = { fontSize: "inherit" };

/** Says whether the pane shows what the sheet holds. */
export function DraftStatus({ name, isEdited, isBehind, discard }: Props): ReactElement {
  const place = findRange(usePane().workbook, name)?.place;
  const { run, outcome } = useAction();
  if (isBehind) {
    return (
      <Notice intent="warning" action={{ label: "Drop my edits", run: discard }}>
        {name} has changed in the sheet since you began these edits.
      </Notice>
    );
  }
  if (isEdited) {
    return (
      <Hint>
        Not saved yet.{" "}
        <Link inline style={SMALL} onClick={discard}>
          Discard
        </Link>
      </Hint>
    );
  }
  if (!place) return <Hint>Not saved yet.</Hint>;
  return (
    <Hint>
      {name} is in{" "}
      <Link inline style={SMALL} onClick={() => run(() => show(place))}>
        {describePlace(place)}
      </Link>
      . {outcome?.text}
    </Hint>
  );
}
