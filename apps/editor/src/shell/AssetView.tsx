import { useQuery } from "@tanstack/react-query";
import { TriangleAlert } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { imageQuery, useDoc, useHint, workspace } from "../store";
import { EmptyState, mediaUrl, notifyError, releaseAudio } from "../ui";

export function ImageView({ path }: { path: string }): ReactNode {
  const { data: image, error } = useQuery(imageQuery(path, useDoc(path)));
  useHint(
    image
      ? `${path} · ${image.width} × ${image.height} px · Edit it in a paint program and it reloads here.`
      : "",
  );
  if (error)
    return <EmptyState icon={TriangleAlert} title="This image can't be shown" text={error.message} />;
  if (!image) return null;
  const zoom = Math.max(1, Math.floor(600 / Math.max(image.width, image.height)));
  return (
    <div className="grow scroll image-view" tabIndex={0}>
      <img className="pixels checker" src={image.src} alt={path} width={image.width * zoom} />
    </div>
  );
}

export function SoundView({ path }: { path: string }): ReactNode {
  const doc = useDoc(path);
  const player = useRef<HTMLAudioElement>(null);
  useEffect(() => {
    const audio = player.current;
    if (!audio) return;
    let isShown = true;
    workspace()
      .readAsset(path)
      .then((bytes) => {
        if (isShown) audio.src = mediaUrl(bytes, path);
      }, notifyError);
    return () => {
      isShown = false;
      releaseAudio(audio);
    };
  }, [path, doc]);
  return (
    <EmptyState title={path}>
      <audio ref={player} controls aria-label={path} />
    </EmptyState>
  );
}
