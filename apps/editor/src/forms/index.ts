import "./forms.css";

export { changedKeys, CompactForm, withValue, type FormValues } from "./control";
export { EffectsEditor } from "./EffectsEditor";
export { FieldControl } from "./FieldControl";
export { FieldsForm } from "./FieldsForm";
export { FilePicker } from "./FilePicker";
export { RefPicker } from "./RefPicker";
export { ActorFace, PictureView, ThingPicture } from "./sheet/pictures";
export { useConditionSummary, useEffectSummaries } from "./summaries";
export { EntryButtons } from "./Card";
