import { findPath } from "@questloom/project";
import type { ReactNode } from "react";
import { PlaySound } from "../ambience/PlaySound";
import { addAsset, currentProject, isMedia, useProject, type Media } from "../store";
import { chooseFile, notifyError, Picker, type Option } from "../ui";
import type { ControlProps } from "./control";
import { PictureView } from "./sheet/pictures";

const media = {
  image: { folder: "sprites", accept: "image/*" },
  audio: { folder: "audio", accept: "audio/*" },
  font: { folder: "fonts", accept: ".ttf,.otf,.woff,.woff2" },
  replay: { folder: "replays", accept: ".json" },
};

/** Picks one of the project's images, sounds, fonts or recordings, or brings one in from the user's computer. */
export function FilePicker({
  media: type,
  label,
  value,
  onChange,
}: ControlProps<string> & { media: Media }): ReactNode {
  const exists = useProject(({ project }) => findPath(project, value) !== undefined);
  const options = (): Option[] => [
    ...[...currentProject().keys()]
      .filter((path) => isMedia(type, path))
      .sort()
      .map((path) => ({
        value: path,
        label: path,
        icon: type === "image" && (
          <PictureView picture={{ image: path, x: 0, y: 0, width: 0, height: 0 }} size={22} />
        ),
      })),
    ...(value ? [{ value: "", label: "None" }] : []),
  ];
  const bringIn = async (): Promise<void> => {
    const file = await chooseFile(media[type].accept);
    if (file) onChange(await addAsset(media[type].folder, file));
  };
  const picker = (
    <Picker
      label={label}
      value={value || undefined}
      shown={value && (exists ? value : `${value} (missing)`)}
      invalid={value !== "" && !exists}
      placeholder="None"
      options={options}
      onPick={onChange}
      extra={() => ({
        label: "Add a file from this computer…",
        run: () => void bringIn().catch(notifyError),
      })}
    />
  );
  if (type !== "audio") return picker;
  return (
    <div className="row">
      <div className="grow">{picker}</div>
      {exists && <PlaySound path={value} />}
    </div>
  );
}
