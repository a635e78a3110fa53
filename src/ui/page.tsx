import { render, type VNode } from 'preact';
import { t } from './text.ts';
import './base.css';
import './fields.css';
import './gallery.css';
import './sensors.css';

export function showPage(title: string, page: VNode): void {
  document.title = title;
  document.documentElement.lang = t('language');
  render(page, document.body);
}

export function Wordmark(): VNode {
  return (
    <span class="wordmark">
      <img src="/icons/48.png" alt="" width="24" height="24" />
      {t('name')}
    </span>
  );
}

export function Keys({ shortcut }: { shortcut: string }): VNode {
  return (
    <span class="keys">
      {shortcut.split('+').map((key) => (
        <kbd key={key}>{key}</kbd>
      ))}
    </span>
  );
}
