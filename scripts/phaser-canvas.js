// What `import Phaser from 'phaser'` gives the site: the parts that a 2D game on a canvas needs.
// Phaser's types promise all of it, so list here whatever the game starts to use.

// Each of these registers a scene plugin, or a method of `scene.add`.
import 'phaser-src/cameras/2d/CameraManager.js';
import 'phaser-src/data/DataManagerPlugin.js';
import 'phaser-src/events/EventEmitter.js';
import 'phaser-src/gameobjects/DisplayList.js';
import 'phaser-src/gameobjects/GameObjectCreator.js';
import 'phaser-src/gameobjects/UpdateList.js';
import 'phaser-src/gameobjects/container/ContainerFactory.js';
import 'phaser-src/gameobjects/graphics/GraphicsFactory.js';
import 'phaser-src/gameobjects/image/ImageFactory.js';
import 'phaser-src/gameobjects/shape/arc/ArcFactory.js';
import 'phaser-src/gameobjects/shape/ellipse/EllipseFactory.js';
import 'phaser-src/gameobjects/shape/line/LineFactory.js';
import 'phaser-src/gameobjects/shape/polygon/PolygonFactory.js';
import 'phaser-src/gameobjects/shape/rectangle/RectangleFactory.js';
import 'phaser-src/gameobjects/shape/star/StarFactory.js';
import 'phaser-src/gameobjects/shape/triangle/TriangleFactory.js';
import 'phaser-src/gameobjects/text/TextFactory.js';
import 'phaser-src/scene/ScenePlugin.js';
import 'phaser-src/time/Clock.js';
import 'phaser-src/tweens/TweenManager.js';

import constants from 'phaser-src/const.js';
import Game from 'phaser-src/core/Game.js';
import Container from 'phaser-src/gameobjects/container/Container.js';
import Graphics from 'phaser-src/gameobjects/graphics/Graphics.js';
import Image from 'phaser-src/gameobjects/image/Image.js';
import Shape from 'phaser-src/gameobjects/shape/Shape.js';
import Text from 'phaser-src/gameobjects/text/Text.js';
import Math from 'phaser-src/math/index.js';
import BlendModes from 'phaser-src/renderer/BlendModes.js';
import Scale from 'phaser-src/scale/index.js';
import Scene from 'phaser-src/scene/Scene.js';

const GameObjects = { Container, Graphics, Image, Shape, Text };

export default { ...constants, BlendModes, Game, GameObjects, Math, Scale, Scene };
