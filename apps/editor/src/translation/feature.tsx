import { languageKind } from "@questloom/core";
import { kindOfPath } from "@questloom/project";
import { Languages } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../shell";
import { addLanguage, TRANSLATION_PAGE } from "./actions";

export const feature: Feature = {
  pages: [
    {
      id: TRANSLATION_PAGE,
      title: "Translation",
      icon: Languages,
      main: lazy(() => import("./TranslationPage")),
      shows: (path) => kindOfPath(path) === languageKind,
    },
  ],
  commands: [
    { id: "new.language", title: "Add a language…", icon: Languages, menu: "File/3 add", run: addLanguage },
  ],
};
