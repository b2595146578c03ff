import { launch } from 'puppeteer-core';
import { aptInstall, findOrInstall, namedBy, placesOf } from '../../e2e/support/install.js';
import { WINDOW, type Tab } from './tab.js';

/** Beyond Puppeteer's own settings: nothing but the site under test is ever asked for. */
const NO_BACKGROUND_TRAFFIC = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // The site is served at a numeric address.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
};

export function ensureFirefox(): string {
  const places = [
    ...placesOf('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  ];
  const path = namedBy('FIREFOX_PATH') ?? findOrInstall(places, aptInstall('firefox-esr'));
  if (path) return path;
  throw new Error('These tests need Firefox. Install it, or set FIREFOX_PATH to its executable.');
}

export async function openFirefox(): Promise<Tab> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: ensureFirefox(),
    extraPrefsFirefox: NO_BACKGROUND_TRAFFIC,
    defaultViewport: WINDOW,
  });
  const page = await browser.newPage();
  return {
    goto: async (url) => void (await page.goto(url)),
    evaluate: (script, ...args) => page.evaluate(script as never, ...args),
    click: (x, y) => page.mouse.click(x, y),
    async paste() {
      await page.keyboard.down('Control');
      await page.keyboard.press('v');
      await page.keyboard.up('Control');
    },
    async type(keys) {
      for (const key of keys) await page.keyboard.press((key === '\b' ? 'Backspace' : key) as 'a');
    },
    close: () => browser.close(),
  };
}
