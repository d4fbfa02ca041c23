export { closedChoices } from "./choices";
export { amountsOf, type HeroAmount } from "./inputs";
export { hitboxesIn, pathsIn, type Outline } from "./outlines";
export { giverOf, speakerOf, type Speaker } from "./speakers";
