// Rewrites the tables in docs/logic.md from the definitions of the queries and effects.
import { writeFileSync } from "node:fs";
import { currentLogicPage, LOGIC_PAGE } from "../packages/core/src/logic/testing/tables";

writeFileSync(LOGIC_PAGE, await currentLogicPage());
