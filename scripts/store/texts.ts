// What the stores' forms are told. It is plain text, as neither form takes Markdown. docs/privacy.md has the detail
// behind each claim about data, and the two must change together.
import type { BrowserName } from '../build/manifest.ts';

const TOGGLE_KEYS: Record<BrowserName, string> = {
  chromium: 'Alt+Shift+H',
  firefox: 'Ctrl+Shift+F1 (Option+Shift+H on a Mac)',
};

export function description(browser: BrowserName): string {
  const pinnedTab = '\n• While the camera or microphone is on, Firefox keeps a pinned tab open for it.';
  return `Headlight draws a layer of light over the page you are on, and moves it with your head, your voice or the page’s own music. Press ${TOGGLE_KEYS[browser]} or click its button, and choose what you are doing.

READ
A band of light keeps your place, line by line, and a veil covers the page when you look away. Move on with a nod, a key or a click.

PRESENT
A light settles on the paragraph, picture or code block that you face or point at. Your clicks ripple, your shortcuts appear as key caps, and you can draw on the page. A robot, or your own avatar, stands in for you. It is all part of the tab, so your audience sees it when you share only that tab.

WATCH
The page dims, and the film’s colours spill into the dark around it.

LISTEN
Stars and sparks follow the music that the page is playing, and keep off its text.

WRITE SHADERS
Import or write your own in the studio, and bind any slider to your head or the beat.

WHAT IT USES
Headlight makes no network request, and has no account, analytics or advertising. Everything below is handled on your device, only while the overlay is on, and is never recorded.
• The camera and microphone, if you allow them. Both are optional: without a camera, the light follows the pointer. Pages get no picture or sound.
• Where the page’s text, pictures and players lie, and the picture and sound of its players. It does not read the page’s words.
• Your pointer, clicks and key presses, to move the light and to show clicks and shortcuts. Typing is never shown.
Your settings, your own shaders and art, and the sites that you choose to keep it on or off for are stored in your browser.

GOOD TO KNOW
• It follows your head, not your eyes.
• Copy-protected video can be dimmed around, but its colours and sound are closed to it.
• Browsers keep extensions off their own pages and stores.${browser === 'firefox' ? pinnedTab : ''}`;
}

export const SINGLE_PURPOSE =
  'Headlight draws one overlay on the current page, which answers to the person in front of it. Its reading band, presenter’s light and marks, video glow and music visuals are looks of that overlay, and the studio is where its effects are edited.';

/** By the permission's name in the manifest. `hosts` stands for the optional host permissions. */
export const PERMISSION_REASONS: Record<string, string> = {
  activeTab:
    'Gives access to the one tab in which the user presses the shortcut or opens the popup, so that the overlay can be drawn there with no host permission.',
  scripting:
    'Injects the overlay, its style sheet and its effects, all from the package, into a tab that the user has turned it on in. While an effect listens to the page’s music, it also runs one small packaged script in the page’s own world, to find Web Audio and players that are outside the document.',
  storage:
    'Keeps the user’s settings and saved looks on the device, and, until the browser closes, which tabs have the overlay on. Nothing is synced.',
  unlimitedStorage:
    'Keeps the shaders, pictures and 3D avatars that the user imports from being evicted when the disk is short. One avatar can be 100 MB.',
  offscreen:
    'One offscreen document (USER_MEDIA) holds the camera and microphone and analyses them, which a service worker cannot do. So no web page is ever granted either device. It closes when no overlay needs it.',
  tabCapture:
    'Optional, and requested only when the user chooses “Capture this tab”. It lets the visuals follow a tab’s sound where the page’s player cannot be heard directly. Only audio is captured, and it is analysed on the device and never recorded.',
  hosts:
    'Optional, and none is granted at install. One site is requested when the user chooses “Always on” for it, or allows a player that is embedded from it. All sites are requested only when the user switches on “Everywhere”, so that the overlay stays on across links and tabs.',
};

export const REMOTE_CODE =
  'No. Every script, WebAssembly module and model is in the package, and the content security policy allows no other source. Shaders that users import from their own files are GLSL, which runs on the GPU and can reach no extension API.';

/** Chrome counts data that never leaves the device, so these are declared although nothing is sent. */
export const CHROME_DATA = `Tick these, although none of it leaves the device:
• Website content: where a page’s text and pictures lie, and the picture and sound of its players. Not stored.
• User activity: the pointer, clicks and key presses, and the head’s pose and the sound’s level from the optional camera and microphone. Not stored, but for the sitting position that “Recentre” saves.
• Web history: only the names of sites that the user makes always on or excludes, which are stored on the device.
Leave the rest clear: personally identifiable, health, financial and authentication information, personal communications, and location.

Certify all three statements. User data is not sold or transferred, is used for nothing but the single purpose, and plays no part in credit or lending.`;

export const FIREFOX_DATA =
  'None. Nothing is sent outside the add-on or the browser, and the manifest says so with data_collection_permissions: { required: ["none"] }.';

export function testInstructions(browser: BrowserName): string {
  return `No account is needed, and the camera and microphone are optional.
1. On the set-up tab, allow or decline each.
2. Open any article, click the toolbar button and choose Read or Present. The light follows the head, or else the pointer.
3. Play a video with sound, and choose Watch or Listen.
4. ${TOGGLE_KEYS[browser]} turns the overlay off, and the devices stop.`;
}

export function reviewerNotes(browser: BrowserName): string {
  const own = {
    chromium: `• decoders/basis_transcoder.*: Basis Universal, from the three package, for avatars with KTX2 textures. Its script calls Function, which our policy forbids, so the build replaces those two calls with closures (lab/bundling/decoders.ts).`,
    firefox: `
THE LINTER’S WARNINGS
• offscreen, tabCapture and dom.openOrClosedShadowRoot are Chromium’s, in code that both builds share. Firefox never reaches them.
• innerHTML is in Preact (for dangerouslySetInnerHTML) and in headtrackr’s status box. Headlight uses neither.

Firefox’s background page cannot capture, so a pinned extension tab holds the camera and microphone while they are on.`,
  };
  return `BUILDING
The scripts are bundled and minified by esbuild. Unpack the source archive, and run “npm run package” with Node 20 or later. It installs the packages of package-lock.json from npm, needs no other tool, and writes dist/${browser} and the same zip, byte for byte.

LIBRARIES
All are npm releases that package.json declares, and THIRD-PARTY-NOTICES.txt lists them. The files that are not plain script:
• head/litert_*: Google’s LiteRT runtime, unchanged, from @litertjs/core. It is why the policy has wasm-unsafe-eval.
• head/*.tflite: face models, unchanged, from @mediapipe/face_detection and the data pack of @mediapipe/face_mesh. They find a face and its pose, and identify nobody.
• decoders/draco_*: Draco, unchanged, from the three package (examples/jsm/libs/draco/gltf), for compressed avatars.
${own[browser]}

WHAT MAY LOOK SURPRISING
• page-world.js runs in the page’s own world only while an effect listens to the page’s music. It wraps a few audio methods to find what is playing, has no extension API, and leaves when the overlay is turned off.
• Key presses are read only for the overlay’s own keys, for showing shortcuts, and to tell that the user is typing. They stay in the tab and are never stored.
• The extension’s pages use fetch only for the package’s own files; connect-src is 'self'.`;
}
