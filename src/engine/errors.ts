/** Input that cannot be priced. The message is for the user: it names the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The work's value, or its refusal. Any other error is a fault of ours, and is thrown. */
export function orRefusal<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown;
    throw thrown;
  }
}
