import { join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { aptInstall, findOrInstall, namedBy, placesOf } from './install.js';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

/** The path of a Chrome or Chromium, installed first if there is none. */
export function ensureChromium(): string {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  const places = [
    ...placesOf(...COMMANDS),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : [],
    ),
    chromium.executablePath(),
  ];
  const install = aptInstall('chromium') ?? 'npx playwright-core install chromium';
  const path = namedBy('CHROME_PATH') ?? findOrInstall(places, install);
  if (path) return path;
  throw new Error(
    'The browser tests need Google Chrome or Chromium. Install one, or set CHROME_PATH to its executable.',
  );
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureChromium(),
    // Machines without a GPU get WebGL in software.
    args: ['--disable-quic', '--enable-unsafe-swiftshader', ...args],
  });
}
