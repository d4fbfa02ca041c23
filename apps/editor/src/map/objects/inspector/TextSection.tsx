import type { TextStyle } from "@questloom/tiled";
import { Bold, Italic, Strikethrough, Underline, WrapText } from "lucide-react";
import type { ReactNode } from "react";
import { TiledColorInput } from "../../../properties";
import { FormRow, IconButton, NumberInput, Section, Select, TextArea, TextInput } from "../../../ui";
import type { MapEditor } from "../../editor/map-editor";
import { changeSelected } from "../model/targets";

const STYLES = [
  ["bold", "Bold", Bold],
  ["italic", "Italic", Italic],
  ["underline", "Underline", Underline],
  ["strikeout", "Strike out", Strikethrough],
  ["wrap", "Wrap lines", WrapText],
] as const;

export function TextSection({ editor, style }: { editor: MapEditor; style: TextStyle }): ReactNode {
  const set = (change: Partial<TextStyle>): void =>
    changeSelected(editor, "Edit text of", ({ raw, object: { shape } }) =>
      shape.kind === "text" ? { ...raw, shape: { ...shape, ...change } } : raw,
    );
  return (
    <Section title="Text">
      <TextArea label="Text" value={style.text} onChange={(text) => set({ text })} />
      <FormRow label="Font">
        <TextInput label="Font" value={style.fontFamily} onChange={(fontFamily) => set({ fontFamily })} />
      </FormRow>
      <FormRow label="Size">
        <NumberInput
          label="Font size"
          unit="px"
          integer
          min={1}
          value={style.pixelSize}
          onChange={(pixelSize) => set({ pixelSize })}
        />
      </FormRow>
      <FormRow label="Colour">
        <TiledColorInput label="Text colour" value={style.color} onChange={(color) => set({ color })} />
      </FormRow>
      <FormRow label="Style">
        <div className="row text-styles">
          {STYLES.map(([key, label, icon]) => (
            <IconButton
              key={key}
              small
              icon={icon}
              label={label}
              pressed={style[key]}
              onClick={() => set({ [key]: !style[key] })}
            />
          ))}
        </div>
      </FormRow>
      <FormRow label="Align">
        <div className="row">
          <Select
            label="Align across"
            value={style.horizontalAlign}
            options={{ left: "Left", center: "Centre", right: "Right", justify: "Justify" }}
            onChange={(horizontalAlign) => set({ horizontalAlign })}
          />
          <Select
            label="Align down"
            value={style.verticalAlign}
            options={{ top: "Top", center: "Middle", bottom: "Bottom" }}
            onChange={(verticalAlign) => set({ verticalAlign })}
          />
        </div>
      </FormRow>
    </Section>
  );
}
