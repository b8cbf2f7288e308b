import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {KIND_OF} from '../source/coach/mistake-kinds.js';
import {score} from '../source/index.js';

// Rewording a screen must not change the JSON. The fixture holds what an earlier release gives as the `reason` for the last
// move of a plan, with one plan for each of the coach's causes.
const CASES = JSON.parse(readFileSync(new URL('fixtures/json-reasons.json', import.meta.url), 'utf8'));

test.each(CASES)('the reason for $cause keeps its released words', ({times, options, plan, reason}) => {
	expect(score(times, plan, options).moves.at(-1).reason).toBe(reason);
});

test('every cause has a case', () => {
	expect(CASES.map(({cause}) => cause)).toEqual(expect.arrayContaining(Object.keys(KIND_OF)));
});
