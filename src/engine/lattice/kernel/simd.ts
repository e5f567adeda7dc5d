import type { Kernel, VectorLoops } from "./kernel";
import { SIMD_BINARY } from "./simd-binary";

const PAGE_BYTES = 65536;

/** The WebAssembly kernel, or nothing where the host lacks SIMD or forbids WebAssembly. */
export function simdKernel(): Kernel | undefined {
  let exports: WebAssembly.Exports;
  try {
    const bytes = Uint8Array.from(SIMD_BINARY.match(/../g)!, (digits) => parseInt(digits, 16));
    exports = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    return undefined;
  }
  const memory = exports.memory as WebAssembly.Memory;
  return {
    loops: exports as unknown as VectorLoops,
    reserve(length) {
      const missing = length * Float64Array.BYTES_PER_ELEMENT - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return new Float64Array(memory.buffer);
    },
  };
}
