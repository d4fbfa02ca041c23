export { checkContent, checkContentInBatches } from "./check";
export { labelOfEntry, type Entry } from "./entries";
export { filesNamedIn, mentionsOf, resolveMention, type Mention } from "./mentions";
export * from "./search";
export { nameOf, targetAt, targetsOf, type Target } from "./targets";
export * from "./uses";
