import { defineConfig } from '@playwright/test';

const isLinux = process.platform === 'linux';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Each worker starts a desktop of its own.
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 150_000,
  expect: { timeout: 40_000 },
  reporter: 'list',
  projects: [
    { name: 'chromium', testIgnore: isLinux ? 'firefox/**' : ['firefox/**', 'chromium/**'] },
    // `npm test` runs these afterwards and alone, because they count signals a second.
    { name: 'firefox', testMatch: isLinux ? 'firefox/*.spec.ts' : [], workers: 1 },
  ],
});
