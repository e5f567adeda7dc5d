const { join } = require("node:path");

const cache = join(__dirname, "../../../.cache");

// Univer is large and never changes, so it has a file of its own, which is not minified.
module.exports = {
  name: "preview",
  context: __dirname,
  mode: "none",
  stats: "errors-warnings",
  target: ["web", "es2022"],
  entry: { preview: "./page.js" },
  output: { path: join(cache, "preview"), chunkFilename: "[name].js" },
  cache: { type: "filesystem", cacheDirectory: cache, buildDependencies: { config: [__filename] } },
  optimization: {
    nodeEnv: "production",
    moduleIds: "deterministic",
    splitChunks: { cacheGroups: { univer: { test: /node_modules/, name: "univer", chunks: "initial" } } },
  },
};
