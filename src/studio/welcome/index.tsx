import type { VNode } from 'preact';
import { Icon } from '../../ui/icons.tsx';
import { useGrants, useSettings, useShortcut } from '../../ui/live-data.ts';
import { Keys, showPage, Wordmark } from '../../ui/page.tsx';
import { t } from '../../ui/text.ts';
import { CameraCard, MicrophoneCard } from './sensor-cards.tsx';
import './welcome.css';

const PROMISES = ['promiseLocal', 'promisePage', 'promiseOff'] as const;

function Welcome(): VNode | null {
  const settings = useSettings();
  const grants = useGrants();
  const shortcut = useShortcut('toggle-overlay');
  if (!settings || !grants || shortcut === undefined) return null;
  return (
    <main>
      <Wordmark />
      <h1>{t('welcomeHeading')}</h1>
      <p class="lead">{t('welcomeLead')}</p>
      <div class="cards">
        <CameraCard settings={settings} grants={grants} />
        <MicrophoneCard settings={settings} grants={grants} />
      </div>
      <p class="next">
        {t(shortcut ? 'welcomeNext' : 'welcomeNextNoShortcut')} {shortcut && <Keys shortcut={shortcut} />}
      </p>
      <ul class="promises">
        {PROMISES.map((promise) => (
          <li key={promise}>
            <Icon name="check" />
            <p>
              <strong>{t(promise)}</strong>
              {t(`${promise}Detail`)}
            </p>
          </li>
        ))}
      </ul>
    </main>
  );
}

showPage(t('welcomeTitle'), <Welcome />);
