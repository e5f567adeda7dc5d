/** Input that cannot be priced. The message is for the user: it names the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";
}
