import {expect, test} from 'vitest';
import {parseWords} from '../../source/input/arguments.js';

test.each([
	[['1', '2.5'], [1, 2.5], []],
	[['1,2,5,10'], [1, 2, 5, 10], []],
	[['1,2'], [1, 2], []],
	[['1,', '2,', '5'], [1, 2, 5], []],
	[['1 2  5'], [1, 2, 5], []],
	[['Ada=1,Ben=2'], [1, 2], ['Ada', 'Ben']],
	[['Mary Ann=3 Agent 47 = 4, 5'], [3, 4, 5], ['Mary Ann', 'Agent 47']],
	[['1 2 Cleo=5'], [1, 2, 5], ['Cleo']],
	[['Smith, J=3'], [3], ['Smith, J']],
])('reads %j', (words, times, names) => {
	const draft = parseWords(words);
	expect([draft.times, draft.names.filter(Boolean)]).toEqual([times, names]);
});

test.each([[['1,5', '2']], [['Ada=1,5']], [['1,000']]])('will not guess at %j', (words) => {
	expect(() => parseWords(words)).toThrow('could be one time or two');
});
