/** The set-up page. */
export const WELCOME = {
  welcomeTitle: 'Welcome to Headlight',
  welcomeHeading: 'Light that follows you',
  welcomeLead:
    'Headlight draws over any page, moved by your head and lit by your voice. Both sensors are optional.',
  welcomeCamera:
    'Finds which way you face, so that effects go where you look. Without it, they follow the pointer.',
  welcomeMicrophone: 'Hears loudness and pitch, so that effects react to your voice or to music in the room.',
  allowCamera: 'Allow the camera',
  allowMicrophone: 'Allow the microphone',
  notNow: 'Not now',
  switchOff: 'Switch off',
  cameraPreview: 'Camera preview',
  tryLight: 'Try the light',
  stopTrying: 'Done',
  tryWithHead: 'Turn your head a little, and point with your nose.',
  tryWithPointer: 'Move the pointer. With the camera, your head does this.',
  welcomeNext: 'Then open any web page and press',
  welcomeNextNoShortcut: 'Then open any web page and click Headlight in the toolbar.',
  promiseLocal: 'Nothing leaves this device',
  promiseLocalDetail: 'No recording, no account, no network.',
  promisePage: 'Pages cannot see or hear you',
  promisePageDetail: 'They get no picture, sound or signal.',
  promiseOff: 'Off means off',
  promiseOffDetail: 'Sensors stop with the last overlay.',
} as const;
