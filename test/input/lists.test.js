import {createContext, runInContext} from 'node:vm';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {read} from '../support/files.js';
import {anyList, writeList} from '../support/lists.js';

const RUNS = {numRuns: Number(process.env.FUZZ_RUNS ?? 1500)};

const guarded = createContext({read});

/**
 * Reads a file, and gives the puzzle or the refusal. A pattern that runs away blocks the thread, so the test's
 * own timeout would never fire. This one stops it, and fast-check then reports the input.
 */
function readGuarded(content) {
	try {
		return runInContext('read(content)', Object.assign(guarded, {content}), {timeout: 30_000});
	} catch (error) {
		if (error.name !== 'InputError') throw error;
		return {refusal: error.message};
	}
}

test('a list that a person might write reads back as the same puzzle', () => {
	fc.assert(
		fc.property(anyList, (list) => {
			const {bytes, text, meant} = writeList(list);
			const {names, times, capacity, limit, refusal} = readGuarded(bytes);
			expect(refusal ?? {names, times, capacity, limit}, text).toEqual(meant);
		}),
		{...RUNS, endOnFailure: true},
	);
});

test('the same list with one time taken away is refused, and the refusal names the person or their line', () => {
	const anyGap = fc.record({place: fc.nat(7), text: fc.constantFrom('', 'tbd', '?', '#N/A')});
	fc.assert(
		fc.property(anyList, anyGap, (list, {place, text: filler}) => {
			const gap = {place: place % list.names.length, text: filler};
			// A name alone is a title if it comes first, and "Kit:" is a heading in a list that opens with "Fast:".
			const mayBeHeading = gap.place === 0 || (list.sign.startsWith('%:') && list.headings?.[0] === 'Fast:');
			fc.pre(filler !== '' || !mayBeHeading);
			const {bytes, text, gapLine} = writeList(list, gap);
			// YAML is parsed before it is read, so there the key is named and not the line.
			const where = `line ${gapLine}\\b|the key "${list.names[gap.place]}"`;
			expect(readGuarded(bytes).refusal ?? 'It was read.', text).toMatch(new RegExp(where, 'i'));
		}),
		{...RUNS, endOnFailure: true},
	);
});

test.each([
	['long words', `${'Bartholomew, '.repeat(5)}2`],
	['times with a word after them', `They take 1, ${'1 '.repeat(60)}ages`],
	['blank lines under a key', `people:${'\n '.repeat(200_000)}\nx 1`],
	['brackets under a table', `name,time\nAda,1\nBen,2\ncapacity ${'('.repeat(9000)}${':'.repeat(9000)}`],
	['signs between people', `Ada 1\n${'~ '.repeat(400_000)}x\nBen 2`],
	['a long line with a date', `${'a '.repeat(400_000)}takes 2026-01-01`],
])('a text of %s comes to an end', (_what, text) => {
	expect(readGuarded(text)).toSatisfy(({times, refusal}) => Boolean(times ?? refusal));
});

test('YAML with more values than any puzzle needs is refused before it is parsed', () => {
	expect(() => read(`times: [${'1,'.repeat(1_000_000)}1]`)).toThrow(
		'more than the limit of 1,000,000 values',
	);
});
