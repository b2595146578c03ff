import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { aptInstall, findOrInstall, placesOf } from '../../e2e/support/install.js';
import { WINDOW, type Tab } from './tab.js';

const BACKSPACE = '\uE003';
const CONTROL = '\uE009';

export function ensureWebKit(): void {
  const packages = 'webkit2gtk-driver xvfb xauth';
  for (const command of ['WebKitWebDriver', 'xvfb-run', 'xauth']) {
    if (findOrInstall(placesOf(command), aptInstall(packages))) continue;
    throw new Error(
      `The WebKit tests need Linux, with ${command}. On Debian, install ${packages}.`,
    );
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK's WebDriver server on a screen of its own: it has no headless mode. */
async function startDriver() {
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1600x1000x24'];
  // It keeps its profile and its screen's key here, and not in the user's home.
  const home = mkdtempSync(join(tmpdir(), 'seven-out-webkit-'));
  // Detached, it leads a process group, which takes the screen and the browser with it.
  const driver = spawn('xvfb-run', [...screen, 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, TMPDIR: home },
  });
  await once(driver, 'spawn');
  const ended = once(driver, 'exit');
  async function stop() {
    if (driver.exitCode === null) process.kill(-driver.pid!);
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; tries < 300 && driver.exitCode === null; tries++) {
    if (await fetch(`${url}/status`).catch(() => undefined)) return { url, stop };
    await setTimeout(100);
  }
  await stop();
  throw new Error('WebKitWebDriver ended, or did not answer in 30 seconds.');
}

async function send<Value>(url: string, body?: object): Promise<Value> {
  const method = body ? 'POST' : 'DELETE';
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

export async function openWebKit(): Promise<Tab> {
  const driver = await startDriver();
  try {
    const { sessionId } = await send<{ sessionId: string }>(`${driver.url}/session`, {
      capabilities: {},
    });
    const session = `${driver.url}/session/${sessionId}`;
    const perform = (type: string, actions: object[]) =>
      send<void>(`${session}/actions`, { actions: [{ type, id: type, actions }] });
    await send(`${session}/window/rect`, WINDOW);
    return {
      goto: (url) => send(`${session}/url`, { url }),
      evaluate: (script, ...args) =>
        send(`${session}/execute/sync`, {
          script: `return (${String(script)})(...arguments)`,
          args,
        }),
      click: (x, y) =>
        perform('pointer', [
          { type: 'pointerMove', x, y },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ]),
      type: (keys) =>
        perform(
          'key',
          [...keys.replaceAll('\b', BACKSPACE)].flatMap((value) => [
            { type: 'keyDown', value },
            { type: 'keyUp', value },
          ]),
        ),
      paste: () =>
        perform('key', [
          { type: 'keyDown', value: CONTROL },
          { type: 'keyDown', value: 'v' },
          { type: 'keyUp', value: 'v' },
          { type: 'keyUp', value: CONTROL },
        ]),
      close: () => send<void>(session).finally(driver.stop),
    };
  } catch (error) {
    await driver.stop();
    throw error;
  }
}
