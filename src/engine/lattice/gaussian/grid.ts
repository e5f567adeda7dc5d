/** The uniform grid of x on one event date, and the step that leads to it. */
export interface Grid {
  readonly time: number;
  /** The variance of x on this date. */
  readonly variance: number;
  /** The standard deviation of the step from the date before. */
  readonly deviation: number;
  /** e^(−a d), for the length d of that step. */
  readonly decay: number;
  /** G to the last payment: the most that any value can grow with falling rates. */
  readonly sensitivity: number;
  /** The value of x that the step expects from the anchor of the date before. It is always a node. */
  readonly anchor: number;
  /** Whether the spacing is the one before times `decay`, so that all nodes share one kernel. */
  isAligned: boolean;
  spacing: number;
  /** How many nodes lie below the anchor. */
  below: number;
  size: number;
}
