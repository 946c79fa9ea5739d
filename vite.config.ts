import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("web"),
  base: "./",
  // The page sees the solver as any user does: through the built package.
  resolve: { alias: { twinpath: here("dist/twinpath.js") } },
  build: {
    target: "es2022",
    outDir: here("dist/site"),
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
});
