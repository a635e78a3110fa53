import { expect, test } from 'vitest';
import { parseSettings } from './schema.ts';
import { choosingEffect, effectForSite, siteOf } from './sites.ts';

test('a site is a scheme and a host, and only the web has them', () => {
  expect(siteOf('https://user:pw@Example.com:8443/a?b#c')).toBe('https://example.com');
  expect(['file:///a.html', 'about:blank', 'nonsense', undefined].map(siteOf)).toEqual(
    Array(4).fill(undefined),
  );
});

test('a site that is always on keeps its own effect, and choosing there changes no other site', () => {
  const settings = parseSettings({
    effect: 'blob',
    'site/https://a.test': { mode: 'always', effect: 'veil' },
  });
  expect(['https://a.test', 'https://b.test'].map((site) => effectForSite(settings, site))).toEqual([
    'veil',
    'blob',
  ]);
  expect(choosingEffect(settings, 'https://a.test', 'galaxy')).toEqual({
    'site/https://a.test': { mode: 'always', effect: 'galaxy' },
  });
  expect(choosingEffect(settings, 'https://b.test', 'galaxy')).toEqual({ effect: 'galaxy' });
});
