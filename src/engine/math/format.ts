/** A number for a message, to a few significant digits. */
export function shortNumber(value: number, digits: number = 6): string {
  return String(Number(value.toPrecision(digits)));
}

/** A decimal for a message: 0.045 is "4.5%". */
export function percentText(value: number): string {
  return `${shortNumber(100 * value, 4)}%`;
}
