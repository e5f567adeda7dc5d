const SERIAL_OF_1970 = 25569;

/** An ISO date as an Excel serial, by way of JavaScript's own calendar. */
export const day = (iso: string) => Date.parse(iso) / 86_400_000 + SERIAL_OF_1970;
export const iso = (serial: number) => new Date((serial - SERIAL_OF_1970) * 86_400_000).toISOString().slice(0, 10);
export const date = (text: string) => ({ day: day(text) });
export const months = (count: number) => ({ count, unit: "M" as const });
export const years = (count: number) => ({ count, unit: "Y" as const });
