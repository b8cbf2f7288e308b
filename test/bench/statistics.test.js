import {expect, test} from 'vitest';
import {isClearlySlower} from './statistics.js';

const rounds = (...groups) => groups.flatMap(([count, ratio]) => Array(count).fill(ratio));

test.each([
	['equal builds', rounds([21, 1]), false],
	['equal builds on a very noisy machine', rounds([12, 1.9], [9, 0.5]), false],
	['a few rounds that met a long pause', rounds([5, 8], [16, 1.01]), false],
	['a steady difference too small to matter', rounds([21, 1.08]), false],
	['a slowdown in 47 rounds of 63', rounds([47, 1.2], [16, 0.9]), false],
	['a slowdown in 48 rounds of 63', rounds([48, 1.2], [15, 0.9]), true],
	['a slowdown that noise shrinks in many rounds', rounds([35, 1.25], [20, 1.04], [8, 0.9]), true],
])("the benchmark's verdict on %s", (_case, ratios, isSlower) => {
	expect(isClearlySlower(ratios)).toBe(isSlower);
});
