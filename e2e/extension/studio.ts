import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { OFTEN, pointsOf, shareOf } from './pixels.ts';

export const flat = (rgb) =>
  `void mainImage(out vec4 colour, in vec2 place) {\n  colour = vec4(${rgb}, 1.0);\n}\n`;
export const textFile = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

export const isGreen = ({ r, g, b }) => g > r + 60 && g > b + 60;
export const isBlue = ({ r, g, b }) => b > r + 60 && b > g + 60;

export function importFiles(studio, ...files) {
  return studio.getByRole('navigation', { name: 'Library' }).locator('input[type=file]').setInputFiles(files);
}

export function shaderNames(studio) {
  return studio.getByRole('radiogroup', { name: 'Your shaders' }).locator('.name');
}

export async function expectPreview(studio, matches, share = 0.5) {
  const shown = async () => shareOf(pointsOf(await studio.locator('.sample').screenshot()), matches);
  // Choosing another effect replaces the preview, perhaps under a screenshot.
  await expect.poll(() => shown().catch(() => 0), OFTEN).toBeGreaterThan(share);
}

export async function typeCode(studio, code) {
  await studio.locator('.cm-content').click();
  await studio.keyboard.press('Control+a');
  await studio.keyboard.insertText(code);
}

/** Clicks "Export everything" and returns the file's text. */
export async function exportAll(app, studio, downloadPath) {
  await app.chromium.devtools.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  await studio.getByRole('button', { name: 'Export everything' }).click();
  const read = () => readFileSync(`${downloadPath}/headlight-library.json`, 'utf8');
  await expect(() => JSON.parse(read())).toPass(OFTEN);
  return read();
}
