import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { siteFiles } from "./site-files";

/** The file server that `npm run dev` has started. */
const server = process.env.QUESTLOOM_SERVER;

export default defineConfig({
  base: "./",
  plugins: [react(), siteFiles()],
  worker: { format: "es" },
  build: { chunkSizeWarningLimit: 2500, reportCompressedSize: false },
  server: {
    cors: false,
    proxy: server
      ? {
          "^/(api|projects)/": {
            target: server,
            changeOrigin: true,
            // Only our own page may pass as the file server's: any other origin is forwarded, to be refused.
            configure: (proxy) =>
              proxy.on("proxyReq", (forwarded, { headers }) => {
                if (headers.origin === `http://${headers.host}`) forwarded.setHeader("origin", server);
              }),
          },
        }
      : undefined,
  },
});
