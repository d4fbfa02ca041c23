// Talks to an actor of a bundle, taking the first new choice: node talk.js <bundle folder> <actor>
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createStory } from "questloom/core";

const [bundle, actor] = process.argv.slice(2);
const story = createStory(readFileSync(join(bundle, "content.json"), "utf8"));
story.on("questStarted", ({ quest }) => console.log(`[quest started: ${quest}]`));

story.talkTo(actor);
const taken = new Set();
for (let line = story.line(); line; line = story.line()) {
  console.log(line.speaker ? `${line.speaker}: ${line.text}` : line.text);
  const open = line.choices.filter(({ enabled }) => enabled);
  // A question that has been asked is not asked again, or the talk would never end.
  const choice = open.find(({ text }) => !taken.has(text)) ?? open.at(-1);
  if (choice) {
    console.log(`> ${choice.text}`);
    taken.add(choice.text);
    story.choose(choice.id);
  } else story.advance();
}
