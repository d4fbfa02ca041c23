import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { TiledColorInput } from "../../properties";
import { Button, FormRow, IconButton } from "../../ui";

/** A colour that may be left out. `first` is the one that it starts as. */
export function ColorRow({
  label,
  value,
  first,
  onChange,
}: {
  label: string;
  value: string | undefined;
  first: string;
  onChange: (color: string | undefined) => void;
}): ReactNode {
  return (
    <FormRow label={label}>
      {value ? (
        <div className="row">
          <TiledColorInput label={label} value={value} onChange={onChange} />
          <IconButton small icon={X} label={`Remove ${label}`} onClick={() => onChange(undefined)} />
        </div>
      ) : (
        <div className="row add-row">
          <Button small look="ghost" icon={Plus} aria-label={`Add ${label}`} onClick={() => onChange(first)}>
            Add
          </Button>
        </div>
      )}
    </FormRow>
  );
}
