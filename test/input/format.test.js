import {expect, test} from 'vitest';
import {parseWords} from '../../source/input/arguments.js';
import {layoutOf} from '../../source/input/files/format.js';
import {readPasted} from '../../source/input/pasted.js';
import {call} from '../support/call.js';
import {read} from '../support/files.js';

test.each([
	['1, 2, 5 # us\n10', 'list'],
	['name, time\nAnn, 1', 'table'],
	['name, time, note\nAnn, 1, she is by far the quickest of us all', 'table'],
	['Person\tA\tB\nTime\t2\t3', 'table'],
	['[1, 2, 5', 'json'],
	["{'Ann': 1,}", 'json'],
	['people:\n  Ann: 1\n Bo: 2', 'yaml'],
	['- &a 1\n- *a', 'yaml'],
	['[10:42] Priya: times are 1, 2 and 5', 'prose'],
	['Times:\n- Ann: 1\n- Bo: 2\nHow fast can they cross?', 'prose'],
	['Il ponte regge al massimo quattro persone:\n- Luca: 1\n- Sara: 3', 'prose'],
	['The bridge holds\n3. Our times were 1, 2, 4,\n7, 9 and\n12 minutes.', 'prose'],
	['Maya 10:42 AM\nname    mins\nJon     1\nKate    2', 'table'],
	['Times:\n- **Ann**: 1\n- **Bo**: 2', 'prose'],
	[
		'Four people, with one lamp, cross a bridge, two at a time.\nIt is narrow, and old. They need 2, 3, 8 and 12 minutes.',
		'prose',
	],
])('%j is %s', (text, format) => {
	expect(layoutOf(text, {}).format).toBe(format);
});

test.each([
	['name,time,note\nAnn,1,\nBo,,Ask him.\nCy,4,', 'Line 3 has no time'],
	['name,time,note\nAnn,1,\nCy,4,\nBo,,Ask him.', 'Line 4 has no time'],
	['name,time\nAnn,1\nCy,4\nMary Jane,n.a.', 'Line 4: the time "n.a." must be a number'],
	['name,time\nAnn,1\nthe baby\nCy,4', 'Line 3, "the baby", has no time'],
	['name,time\nAnn,1\nCy,4\nMary Jane', 'Line 4, "Mary Jane", has no time'],
	['name,time\nAnn,1\nBo 3\nCy,4', 'Line 3, "Bo 3", is not a row of the table'],
	[`times:\n  - &a 1\n${'  - *a\n'.repeat(1500)}`, 'The YAML cannot be read'],
	['people:\n  Ann: 1\n Bo: 2', 'The YAML cannot be read on line 3'],
	['a remark\n'.repeat(60_001), 'more than the limit of 60,000 lines'],
	['Ann 1\n'.repeat(60_001), 'the limit for any puzzle is 20,000'],
])("a reader's error is final, in a file and pasted (%#)", (text, message) => {
	expect(() => read(text)).toThrow(message);
	expect(readPasted(text).fault).toContain(message);
});

test.each([
	'people:\n  - name: Ann\n    time: !!int 5\n  - name: Bo\n    time: !!float 2.5\n',
	'times: [5, 2.5] # not [1,5, 2]\n',
	'name,time\nAnn,5\nBo,2.5\nGood luck, everyone!\n',
	'| name | time |\n| Ann | 5 |\n| Bo | 2.5 |\n| **Total** | **7.5** |\n\nCapacity: 3. One torch.',
	'"name,time"\n"Ann,5"\n"Bo,2.5"\n',
])('%j is read', (text) => {
	expect(read(text).times).toEqual([5, 2.5]);
});

test('full-width digits work as arguments, and a name keeps its own', async () => {
	expect(parseWords(['１，２，５', '選手１＝２．５　花子=１０'])).toEqual({
		times: [1, 2, 5, 2.5, 10],
		names: [undefined, undefined, undefined, '選手１', '花子'],
	});
	const {stdout} = await call('solve １ ２ -c ３ --weights ６０＋７０ --max-weight １４０ --json');
	expect(JSON.parse(stdout)).toMatchObject({capacity: 3, optimum: 2, twists: {weights: [60, 70]}});
});
