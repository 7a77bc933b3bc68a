// Under Vitest alone: loading @vitest/expect breaks Jest's expect in that process.
import { equals, iterableEquality } from '@vitest/expect';
import { compareWith } from './agreement.js';

compareWith('Vitest', { equals, iterableEquality });
