import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../lab/system/paths.ts';
import { SIGNAL_UNIFORMS } from '../src/signals/table.ts';

const PAGES = [
  'README.md',
  ...readdirSync(inProject('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const textOf = (page: string): string => readFileSync(inProject(page), 'utf8');

/** A page without its blocks of code, where a comment can look like a heading. */
const proseOf = (page: string): string => textOf(page).replace(/^```.*?^```/gms, '');

/** The relative addresses of a page's links and pictures. */
function linksIn(page: string): string[] {
  return [...proseOf(page).matchAll(/\]\(([^)\s]+)\)|\bsrc="([^"]+)"/g)]
    .map(([, link, picture]) => link ?? picture ?? '')
    .filter((address) => !/^\w+:/.test(address));
}

/** As GitHub makes them from the headings. */
function anchorsIn(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(page: string, address: string): boolean {
  const [path, anchor] = address.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(inProject(target)) && (anchor === undefined || anchorsIn(target).includes(anchor));
}

test.each(PAGES)('every link, anchor and picture in %s leads somewhere', (page) => {
  expect(linksIn(page).filter((address) => !resolves(page, address))).toEqual([]);
});

test('the README leads to every page of the manual', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});

test('the manual names every npm command, and the uniform of every signal', () => {
  for (const name of Object.keys(JSON.parse(textOf('package.json')).scripts))
    expect(textOf('docs/commands.md')).toMatch(new RegExp(`npm (run )?(-s )?${name}\\b`));
  for (const uniform of SIGNAL_UNIFORMS.keys()) expect(textOf('docs/shaders.md')).toContain(`${uniform}\``);
});
