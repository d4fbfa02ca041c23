import { RecentCache } from "../atmosphere/cache";

/** Decoded music is large, so only the piece that plays and the one before it are kept. */
const KEPT = { music: 2, sounds: 64 };
/** A sound that took longer than this to arrive would no longer seem to belong to its cause. */
const LATEST_MS = 600;

type Channel = keyof typeof KEPT;
type Decoded = Promise<AudioBuffer | undefined>;

interface Track {
  readonly url: string;
  readonly gain: GainNode;
  source?: AudioBufferSourceNode;
}

/** Plays music and sounds. It is silent until `start`, which browsers allow only once the player has done something. */
export class Mixer {
  private audio: { readonly context: AudioContext; readonly channels: Record<Channel, GainNode> } | undefined;
  private readonly decoded = {
    music: new RecentCache<string, Decoded>(KEPT.music),
    sounds: new RecentCache<string, Decoded>(KEPT.sounds),
  };
  private track: Track | undefined;
  /** Sounds whose files have no URL yet, with their volumes and when they were asked for. */
  private awaited: { path: string; volume: number; since: number }[] = [];

  constructor(private readonly urlOf: (path: string) => string) {}

  get isStarted(): boolean {
    return this.audio !== undefined;
  }

  start(): void {
    if (!this.audio) {
      const context = new AudioContext();
      const channel = () => {
        const gain = context.createGain();
        gain.connect(context.destination);
        return gain;
      };
      this.audio = { context, channels: { music: channel(), sounds: channel() } };
    }
    this.setSuspended(false);
  }

  setSuspended(suspended: boolean): void {
    const context = this.audio?.context;
    // It is refused where there is no sound device, and the game is then simply silent.
    if (context?.state === (suspended ? "running" : "suspended"))
      (suspended ? context.suspend() : context.resume()).catch(() => undefined);
  }

  /** From 0 to 1. */
  setVolume(channel: Channel, volume: number): void {
    const gain = this.audio?.channels[channel].gain;
    if (gain && gain.value !== Math.fround(volume)) gain.value = volume;
  }

  preload(path: string): void {
    const url = path && this.urlOf(path);
    if (url) void this.decode("sounds", path, url);
  }

  playSound(path: string, volume = 1, since = performance.now()): void {
    const { audio } = this;
    if (!audio || !path || performance.now() - since > LATEST_MS) return;
    const url = this.urlOf(path);
    if (!url) return void this.awaited.push({ path, volume, since });
    void this.decode("sounds", path, url).then((buffer) => {
      if (!buffer || this.audio !== audio || performance.now() - since > LATEST_MS) return;
      const source = new AudioBufferSourceNode(audio.context, { buffer });
      source.connect(new GainNode(audio.context, { gain: volume })).connect(audio.channels.sounds);
      source.start();
    });
  }

  /** Cross-fades to a loop of this file, or to silence. Call it again whenever a file's URL may have changed. */
  playMusic(path: string, fadeSeconds: number): void {
    const { audio, track: old } = this;
    if (!audio) return;
    for (const sound of this.awaited.splice(0)) this.playSound(sound.path, sound.volume, sound.since);
    const url = path && this.urlOf(path);
    if (url === (old?.url ?? "")) return;
    const { context } = audio;
    const fade = ({ gain }: GainNode, to: number) => {
      const [now, from] = [context.currentTime, gain.value];
      gain
        .cancelScheduledValues(now)
        .setValueAtTime(from, now)
        .linearRampToValueAtTime(to, now + fadeSeconds);
    };
    if (old) fade(old.gain, 0);
    old?.source?.stop(context.currentTime + fadeSeconds);
    const track: Track | undefined = url ? { url, gain: new GainNode(context, { gain: 0 }) } : undefined;
    this.track = track;
    if (!track) return;
    void this.decode("music", path, url).then((buffer) => {
      if (!buffer || this.track !== track) return;
      track.source = new AudioBufferSourceNode(context, { buffer, loop: true });
      track.source.connect(track.gain).connect(audio.channels.music);
      track.source.onended = () => track.gain.disconnect();
      track.source.start();
      fade(track.gain, 1);
    });
  }

  destroy(): void {
    this.audio?.context.close().catch(() => undefined);
    [this.audio, this.track] = [undefined, undefined];
  }

  private decode(channel: Channel, path: string, url: string): Decoded {
    return this.decoded[channel].get(url, async () => {
      try {
        return await this.audio?.context.decodeAudioData(await (await fetch(url)).arrayBuffer());
      } catch {
        console.warn(`The sound ${path} is missing, or cannot be played.`);
        return undefined;
      }
    });
  }
}
