import { equals, iterableEquality } from '@jest/expect-utils';
import { compareWith } from './agreement.js';

compareWith('Jest', { equals, iterableEquality });
