export { headOf, readFormat, refuseIfTooLarge, validated, type Format } from "./format";
export { isObject, parseJson, type JsonObject } from "./json";
export { stateSchema } from "./state-schema";
