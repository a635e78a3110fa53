import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  testIgnore: process.platform === 'linux' ? [] : ['chromium/**', 'firefox/**'],
  // The tests share one X display, its keyboard focus, and a processor that also does the WebGL.
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
});
