import "./particles.css";
import { FileUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { runCommand } from "../shell";
import { Button, FormRow, Modal, showModal, TextInput } from "../ui";
import { createEmitter } from "./actions";
import { EmitterPreview } from "./EmitterPreview";
import { presets } from "./presets";

const emitters = Object.entries(presets).map(([name, layers]) => ({ name, layers }));

function NewEmitterModal({ close }: { close: () => void }): ReactNode {
  const [name, setName] = useState("");
  const [preset, setPreset] = useState("Fire");
  const closing = (run: () => unknown) => (): void => {
    close();
    run();
  };
  return (
    <Modal
      title="New particle emitter"
      width={560}
      action={{
        label: "Create",
        run: closing(() => createEmitter(name.trim() || preset, presets[preset] ?? [])),
      }}
      footer={
        <Button look="ghost" icon={FileUp} onClick={closing(() => runCommand("import.particles"))}>
          From a libGDX .p file…
        </Button>
      }
    >
      <FormRow label="Name" stacked>
        <TextInput label="Name" placeholder={preset} value={name} onChange={setName} />
      </FormRow>
      <div className="presets" role="radiogroup" aria-label="Start from">
        {emitters.map((emitter) => (
          <label key={emitter.name}>
            <EmitterPreview emitter={emitter} zoom={2} />
            <span className="row">
              <input
                type="radio"
                name="preset"
                aria-label={emitter.name}
                checked={preset === emitter.name}
                onChange={() => setPreset(emitter.name)}
              />
              {emitter.name}
            </span>
          </label>
        ))}
      </div>
    </Modal>
  );
}

export const askForEmitter = (): Promise<void> => showModal((close) => <NewEmitterModal close={close} />);
