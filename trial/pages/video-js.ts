import type { TrialPage } from '../page.ts';
import { masthead, paragraphs } from '../site/prose.ts';

export default {
  looks: ['present', 'watch', 'listen'],
  html: `<title>Sunset over the sound</title>
    <link rel="stylesheet" href="/lib/video.js/dist/video-js.min.css">
    ${masthead()}
    <main class="cinema">
      <video id="film" class="video-js" controls preload="auto" width="448" height="252">
        <source src="/media/film.webm" type="video/webm">
        <track kind="captions" src="captions.vtt" srclang="en" label="English" default>
      </video>
      <h1>Sunset over the sound</h1>${paragraphs(3)}
    </main>
    <script src="/lib/video.js/dist/video.min.js"></script>
    <script>
      const player = videojs('film', { inactivityTimeout: 0, userActions: { hotkeys: true } });
    </script>`,
  files: { 'captions.vtt': () => 'WEBVTT\n\n00:00.000 --> 02:00.000\n[Drums, far off]\n' },
  film: 'video',
  block: { text: 'h1' },
  unsteady: '.vjs-progress-control, .vjs-time-control',
  async begin(user) {
    await user.sees('player.readyState() > 2');
    await user.click('.vjs-big-play-button');
    await user.sees('player.currentTime() > 0');
  },
  async use(user, round) {
    await user.click('.vjs-play-control');
    await user.sees('player.paused()');
    await user.click('.vjs-progress-holder', [round ? 0.6 : 0.3, 0.5]);
    await user.sees(`player.currentTime() > ${round ? 65 : 30} && !player.seeking()`);
    await user.press('k');
    await user.pointAt('video', [0.5, 0.3]);
    await user.sees(`player.hasClass('vjs-playing') && !player.hasClass('vjs-waiting')`);
  },
} satisfies TrialPage;
