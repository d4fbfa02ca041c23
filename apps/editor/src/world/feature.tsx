import { Globe } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";

export const feature: Feature = {
  pages: [
    {
      id: "page:world",
      title: "World",
      icon: Globe,
      main: lazy(() => import("./WorldPage")),
      shows: (path) => /\.world$/i.test(path),
    },
  ],
};
