import "@fontsource-variable/inter";
import "./ui/theme.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { installFeatures, type Feature } from "./shell/registry";
import { queryClient } from "./store/assets";
import { Start } from "./welcome/Start";

installFeatures(
  Object.values(import.meta.glob<Feature>("./**/feature.tsx", { eager: true, import: "feature" })),
);

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <QueryClientProvider client={queryClient}>
      <Start />
    </QueryClientProvider>,
  );
}
