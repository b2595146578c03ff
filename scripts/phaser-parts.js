// What `import Phaser from 'phaser'` gives the site: all that draws, and no physics, tile maps, sound
// or loader. Phaser's types promise all of it, so add here any other part that the game starts to use.

// Each of these registers a scene plugin.
import 'phaser-src/cameras/2d/CameraManager.js';
import 'phaser-src/data/DataManagerPlugin.js';
import 'phaser-src/events/EventEmitter.js';
import 'phaser-src/scene/ScenePlugin.js';
import 'phaser-src/time/Clock.js';
import 'phaser-src/tweens/TweenManager.js';

import constants from 'phaser-src/const.js';
import Game from 'phaser-src/core/Game.js';
import GameObjects from 'phaser-src/gameobjects/index.js';
import Math from 'phaser-src/math/index.js';
import BlendModes from 'phaser-src/renderer/BlendModes.js';
import Renderer from 'phaser-src/renderer/index.js';
import Scale from 'phaser-src/scale/index.js';
import Scene from 'phaser-src/scene/Scene.js';

export default { ...constants, BlendModes, Game, GameObjects, Math, Renderer, Scale, Scene };
