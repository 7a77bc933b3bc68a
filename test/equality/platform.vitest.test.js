// happy-dom is an ES module that Jest does not load.
import { Window } from 'happy-dom';
import { checkFormState, checkPlatform } from './platform.js';

describe('happy-dom', () => {
  const window = new Window();
  checkPlatform(window);
  checkFormState(window);
});
