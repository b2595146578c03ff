import { defineConfig } from 'vitest/config';

const SLOW_TESTS = ['test/e2e/**/*.test.ts', 'test/package/**/*.test.ts'];

export default defineConfig({
  base: './',
  build: {
    // Phaser's loader reads every data: URL as base64, and Vite inlines SVG as plain text.
    assetsInlineLimit: 0,
    license: { fileName: 'third-party-licenses.txt' },
    // Phaser is one 1.5 MB chunk, loaded after the page has appeared.
    chunkSizeWarningLimit: 2000,
  },
  worker: { format: 'es' },
  test: {
    coverage: {
      include: ['src/rules/**'],
      reporter: ['text-summary', 'html'],
      thresholds: { branches: 95 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: SLOW_TESTS,
          isolate: false,
          setupFiles: ['test/seed-properties.ts'],
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          globalSetup: ['test/package/support/global-setup.ts'],
          testTimeout: 180_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: ['test/e2e/support/global-setup.ts'],
          testTimeout: 180_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
