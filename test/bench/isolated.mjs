// Measurements that need a process of their own. Prints JSON.
import { loadFunctions, numbersOf, time } from "./built-functions.mjs";
import { bermudan, BERMUDANS, book, HULL_WHITE, nudged } from "./workloads.mjs";

const MEASUREMENTS = {
  async withoutSimd() {
    delete globalThis.WebAssembly;
    const call = loadFunctions();
    const times = [];
    for (const trade of BERMUDANS) times.push(await time((n) => call(...bermudan(trade, nudged(0.04, n))), 1));
    return times;
  },

  async largeBook() {
    await numbersOf(loadFunctions()("PRICE", 0.04, HULL_WHITE, book(100_000)));
    return { megabytes: process.resourceUsage().maxRSS / 1024 };
  },
};

console.log(JSON.stringify(await MEASUREMENTS[process.argv[2]]()));
