// One visit to a page: without Headlight, to learn what the page does, or with a look, to compare.
import type { Tab, TrialBrowser } from './browsers/browser.ts';
import type { Headlight } from './headlight.ts';
import { lookAt, readOn, stepOn } from './jobs.ts';
import { compare, type Difference, type Moment, type Phase, SILENCE } from './judge/harm.ts';
import type { Job } from './judge/pictures.ts';
import type { LookName, TrialPage } from './page.ts';
import { lastOf } from './patience.ts';
import type { Speakers } from './speakers.ts';
import { User } from './user.ts';

export interface Setting {
  browser: TrialBrowser;
  speakers: Speakers;
  page: TrialPage;
  url: string;
}

/** What a page does with no Headlight, after each round of its script. */
export interface Baseline extends Record<Phase, Moment> {
  screenshot: Uint8Array;
}

export interface Outcome {
  differences: Difference[];
  job: Job;
  screenshot: Uint8Array;
}

const ROUNDS = { on: 0, after: 1 } as const;

class Visit {
  readonly #user: User;

  private constructor(
    readonly tab: Tab,
    private readonly setting: Setting,
  ) {
    this.#user = new User(tab);
  }

  static async during<Result>(setting: Setting, act: (visit: Visit) => Promise<Result>): Promise<Result> {
    const visit = new Visit(await setting.browser.open(setting.url), setting);
    try {
      await visit.tab.evaluate(`witness.unsteady = ${JSON.stringify(setting.page.unsteady ?? '')}`);
      await setting.page.begin?.(visit.#user);
      return await act(visit);
    } finally {
      await visit.tab.close();
    }
  }

  async use(phase: Phase): Promise<void> {
    await this.tab.evaluate('witness.isUserActing = true');
    await this.setting.page.use(this.#user, ROUNDS[phase]);
    await this.tab.evaluate('witness.isUserActing = false');
  }

  async observe(): Promise<Moment> {
    // As text, which Firefox's protocol carries much faster than lists.
    const page = JSON.parse(await this.tab.evaluate('witness.observe().then(JSON.stringify)'));
    return { page, speakers: this.setting.speakers.peak };
  }

  /** The page once it has come to rest: the same twice running, and sounding only if it is a page for Listen. */
  async settle(phase: Phase): Promise<Moment> {
    const shouldSound = this.setting.page.looks.includes('listen');
    let last: Moment | undefined;
    let unrest: string | undefined;
    const moment = await lastOf(
      () => this.observe(),
      (now) => {
        // Music that has only just begun has yet to reach its peak.
        const soundsRight = shouldSound ? this.setting.speakers.earlyPeak > SILENCE : now.speakers <= SILENCE;
        const isRight = soundsRight && now.page.errors.length === 0;
        unrest = last ? compare(last, now, phase)[0]?.detail : 'it was seen only once';
        if (!isRight) unrest = now.page.errors[0] ?? `the speakers peak at ${now.speakers.toFixed(2)}`;
        last = now;
        return unrest === undefined;
      },
    );
    if (unrest) throw new Error(`The page is not sound even without Headlight: ${unrest}`);
    return moment;
  }

  /** Runs the script, and returns the differences that do not pass with time. */
  async check(phase: Phase, baseline: Baseline, look: LookName): Promise<Difference[]> {
    try {
      await this.use(phase);
    } catch (error) {
      return [{ phase, facet: 'script', detail: (error as Error).message }];
    }
    return this.differences(phase, baseline, look);
  }

  differences(phase: Phase, baseline: Baseline, look: LookName): Promise<Difference[]> {
    return lastOf(
      async () => compare(baseline[phase], await this.observe(), phase, look),
      // A recording that has been made will not change.
      (found) => found.every(({ facet }) => facet === 'recordings'),
    );
  }
}

export function visitWithout(setting: Setting): Promise<Baseline> {
  return Visit.during(setting, async (visit) => {
    await visit.use('on');
    const on = await visit.settle('on');
    const screenshot = await visit.tab.screenshot();
    await visit.use('after');
    return { on, after: await visit.settle('after'), screenshot };
  });
}

export function visitWith(
  setting: Setting,
  headlight: Headlight,
  look: LookName,
  baseline: Baseline,
): Promise<Outcome> {
  return Visit.during(setting, async (visit) => {
    const scene = { tab: visit.tab, page: setting.page, off: baseline.screenshot };
    await headlight.turnOn(visit.tab);
    if (look === 'read') await headlight.sitDown();
    const differences = await visit.check('on', baseline, look);
    const { job, screenshot } = await lookAt(look, scene);
    const jobs = [job];
    // Harm that Headlight does a moment after the script would have been missed above.
    if (differences.length === 0) differences.push(...(await visit.differences('on', baseline, look)));
    if (!(await headlight.isOn())) jobs.unshift({ isDone: false, detail: 'Headlight turned itself off' });
    else if (look === 'read') {
      const { job, faults } = await readOn(scene, headlight);
      jobs.push(job);
      differences.push(...faults.map((detail): Difference => ({ phase: 'on', facet: 'motion', detail })));
    } else if (look === 'present' && setting.page.isPaged) jobs.push(await stepOn(scene));
    await headlight.turnOff(visit.tab);
    await visit.tab.evaluate('witness.endJourney()');
    // A script that broke off has left the page where its next round cannot start.
    if (!differences.some(({ facet }) => facet === 'script'))
      differences.push(...(await visit.check('after', baseline, look)));
    const detail = jobs.map((each) => each.detail).join('; ');
    return { differences, screenshot, job: { isDone: jobs.every(({ isDone }) => isDone), detail } };
  });
}
