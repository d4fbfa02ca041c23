import Phaser from "phaser";
import { actorCells, layers, SIDE, SPEED, START, type View } from "./scene";

const WAYS = [
  [0, 1],
  [-1, 0],
  [1, 0],
  [0, -1],
];

/** The scene as a Phaser game is usually written: tile layers, and sprites with Arcade Physics bodies. */
export const start = (type: "WEBGL" | "CANVAS", view: View) =>
  new Promise<void>((started) => {
    const walkers: Phaser.Physics.Arcade.Sprite[] = [];
    let frame = 0;
    const turn = (sprite: Phaser.Physics.Arcade.Sprite, way: number, speed: number) =>
      sprite.setVelocity(WAYS[way][0] * speed * 16, WAYS[way][1] * speed * 16).play(`way${way}`, true);

    class Scene extends Phaser.Scene {
      player!: Phaser.Physics.Arcade.Sprite;

      preload() {
        this.load.image("tiles", "tiles.png");
        this.load.spritesheet("hero", "hero.png", { frameWidth: 16, frameHeight: 24 });
      }

      create() {
        const drawn = layers.map((gids) => {
          const data = Array.from({ length: SIDE }, (_, row) =>
            gids.slice(row * SIDE, (row + 1) * SIDE).map((gid) => gid - 1),
          );
          const map = this.make.tilemap({ data, tileWidth: 16, tileHeight: 16 });
          return map.createLayer(0, map.addTilesetImage("tiles")!) as Phaser.Tilemaps.TilemapLayer;
        });
        drawn[2].setCollisionByExclusion([-1]);
        drawn[3].setDepth(1e6);
        for (const way of WAYS.keys()) {
          const frames = this.anims.generateFrameNumbers("hero", { start: way * 4, end: way * 4 + 3 });
          this.anims.create({ key: `way${way}`, frames, frameRate: 1 / 0.15, repeat: -1 });
        }
        const add = ({ column, row }: typeof START) =>
          this.physics.add
            .sprite(column * 16 + 8, row * 16 + 4, "hero")
            .setSize(10, 8)
            .setOffset(3, 16);
        walkers.push(...actorCells(200).map(add));
        this.player = add(START);
        this.physics.add.collider([this.player, ...walkers], drawn[2]);
        this.cameras.main.startFollow(this.player, true);
        started();
      }

      override update() {
        frame++;
        turn(this.player, 2, SPEED.player).setDepth(this.player.y);
        walkers.forEach((sprite, index) => {
          if ((frame + index) % 60 === 0) turn(sprite, Math.floor(Math.random() * 4), SPEED.actor);
          sprite.setDepth(sprite.y);
        });
      }
    }

    new Phaser.Game({
      ...view,
      type: Phaser[type],
      pixelArt: true,
      banner: false,
      audio: { noAudio: true },
      physics: { default: "arcade" },
      scene: Scene,
    });
  });
