import { emulatorAdapter } from './adapter.js';

export default emulatorAdapter({
  title: 'jsdom',
  guest: new URL('./guest/jsdom.js', import.meta.url),
  options: "runScripts: 'dangerously', pretendToBeVisual and resources: 'usable'",
});
