import {expect, test} from 'vitest';
import {isClearlySlower} from './statistics.js';

const rounds = (...groups) => groups.flatMap(([count, ratio]) => Array(count).fill(ratio));

test.each([
	['equal builds', rounds([21, 1]), false],
	['equal builds on a very noisy machine', rounds([12, 1.9], [9, 0.5]), false],
	['a few rounds that met a long pause', rounds([5, 8], [16, 1.01]), false],
	['a steady difference too small to matter', rounds([21, 1.08]), false],
	['a slowdown in 17 rounds of 21', rounds([17, 1.2], [4, 0.9]), false],
	['a slowdown in 18 rounds of 21', rounds([18, 1.2], [3, 0.9]), true],
])("the benchmark's verdict on %s", (_case, ratios, isSlower) => {
	expect(isClearlySlower(ratios)).toBe(isSlower);
});
