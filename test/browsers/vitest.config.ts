import { defineConfig } from 'vitest/config';

// Apart from the other projects, so that `npm test` needs neither Firefox nor WebKit.
export default defineConfig({
  test: {
    include: ['test/browsers/*.test.ts'],
    globalSetup: ['test/browsers/support/global-setup.ts'],
    testTimeout: 180_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
