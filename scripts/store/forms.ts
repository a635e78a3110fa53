// Each store's listing form, field by field.
import { GENERAL } from '../../src/ui/english/general.ts';
import type { BrowserName } from '../build/manifest.ts';
import { SCREENSHOTS, TILES } from './pictures.ts';
import {
  CHROME_DATA,
  description,
  FIREFOX_DATA,
  PERMISSION_REASONS,
  REMOTE_CODE,
  reviewerNotes,
  SINGLE_PURPOSE,
  testInstructions,
} from './texts.ts';

export const ICON_FILE = 'icon-128.png';
export const POLICY_FILE = 'privacy.md';

export interface Field {
  label: string;
  text: string;
  mostCharacters?: number;
}

export interface Permissions {
  permissions?: string[];
  optional_permissions?: string[];
  optional_host_permissions?: string[];
}

function reasonsFor(manifest: Permissions): Field[] {
  const { permissions = [], optional_permissions = [], optional_host_permissions: hosts } = manifest;
  return [...permissions, ...optional_permissions, ...(hosts ? ['hosts'] : [])].map((name) => {
    const text = PERMISSION_REASONS[name];
    if (!text) throw new Error(`Add the reason for the permission "${name}" to scripts/store/texts.ts.`);
    return {
      label: `Permission: ${name === 'hosts' ? hosts?.join(', ') : name}`,
      text,
      mostCharacters: 1000,
    };
  });
}

const screenshots = Object.values(SCREENSHOTS).map(({ file, caption }) => `${file}: ${caption}`);

const FORMS: Record<BrowserName, (manifest: Permissions) => Field[]> = {
  chromium: (manifest) => [
    { label: 'Title (from the package)', text: GENERAL.name, mostCharacters: 45 },
    { label: 'Summary (from the package)', text: GENERAL.description, mostCharacters: 132 },
    { label: 'Description', text: description('chromium'), mostCharacters: 16_000 },
    { label: 'Category', text: 'Tools' },
    { label: 'Store icon', text: ICON_FILE },
    { label: 'Screenshots', text: screenshots.join('\n') },
    { label: 'Small promo tile', text: TILES.small.file },
    { label: 'Marquee promo tile', text: TILES.marquee.file },
    { label: 'Single purpose', text: SINGLE_PURPOSE, mostCharacters: 1000 },
    ...reasonsFor(manifest),
    { label: 'Remote code', text: REMOTE_CODE, mostCharacters: 1000 },
    { label: 'Data usage', text: CHROME_DATA },
    { label: 'Test instructions', text: testInstructions('chromium'), mostCharacters: 500 },
    { label: 'Notes for a reviewer who asks', text: reviewerNotes('chromium') },
    {
      label: 'For the owner to supply',
      text: `A web address for ${POLICY_FILE}, which the form requires, and a contact for support.`,
    },
  ],
  firefox: (manifest) => [
    { label: 'Name', text: GENERAL.name, mostCharacters: 50 },
    { label: 'Summary', text: GENERAL.description, mostCharacters: 250 },
    { label: 'Description', text: description('firefox') },
    { label: 'Categories', text: 'Appearance; Photos, Music & Videos' },
    { label: 'Icon', text: ICON_FILE },
    { label: 'Screenshots', text: screenshots.join('\n') },
    { label: 'Data collection', text: FIREFOX_DATA },
    { label: 'Privacy policy', text: `The text of ${POLICY_FILE}.` },
    { label: 'Source code', text: 'Yes: upload the source zip that was made with this package.' },
    {
      label: 'Notes for reviewers',
      text: `TESTING\n${testInstructions('firefox')}\n\n${reviewerNotes('firefox')}`,
      mostCharacters: 3000,
    },
    { label: 'Single purpose, for a reviewer who asks', text: SINGLE_PURPOSE },
    ...reasonsFor(manifest),
    { label: 'For the owner to supply', text: 'The licence, and a contact for support.' },
  ],
};

export function formOf(browser: BrowserName, manifest: Permissions): Field[] {
  return FORMS[browser](manifest);
}

/** Fields to copy from, each under its label. Throws for one that its form would cut off. */
export function formText(fields: readonly Field[]): string {
  const sections = fields.map(({ label, text, mostCharacters = Number.POSITIVE_INFINITY }) => {
    if (text.length > mostCharacters)
      throw new Error(
        `The store takes ${mostCharacters} characters for "${label}", and it has ${text.length}.`,
      );
    return `${label}\n${'='.repeat(label.length)}\n${text}\n`;
  });
  return sections.join('\n');
}
