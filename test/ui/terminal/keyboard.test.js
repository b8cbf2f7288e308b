import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {looksPasted, strokeSplitter} from '../../../source/ui/terminal/keyboard.js';
import {layoutReader} from '../../../source/ui/terminal/layouts.js';
import {
	CTRL_C,
	DELETE,
	DOWN,
	END,
	ENTER,
	ERASE,
	ESC,
	HOME,
	LEFT,
	pasted,
	UP,
	WORD_LEFT,
} from '../../support/keys.js';

/** In a list of input chunks, this stands for a pause long enough for every timeout to pass. */
const SILENCE = undefined;

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([
	['a burst', [`ab\r${DOWN}é😀`], ['a', 'b', ENTER, DOWN, 'é', '😀']],
	[
		'Esc in a burst',
		[`a${ESC}${ESC}${UP}${ESC}q${ESC}`, SILENCE],
		['a', ESC, `after-esc ${UP}`, 'after-esc q', ESC],
	],
	['Esc ending one read', [ESC, 'q', ESC, '\r', ESC, UP], [ESC, 'q', ESC, ENTER, ESC, UP]],
	[
		'Alt with a key',
		[`${ESC}b`, `${ESC}${ERASE}`, `${ESC}\r`, `${ESC}${LEFT}`, `${ESC}ф${ESC}ф`, '12', SILENCE],
		[`or typing ${WORD_LEFT}`, 'or typing \u0017', `or typing ${WORD_LEFT}`, '1', '2'],
	],
	['a sequence split over reads', [`${ESC}[`, 'B', ESC, '[A'], [DOWN, UP]],
	['an unfinished sequence', [`${ESC}[1;`, SILENCE, 'a', `${ESC}O`, SILENCE, 'b'], ['a', 'b']],
	['Ctrl+C in a sequence', [`${ESC}[1;`, CTRL_C, `${ESC}O${CTRL_C}`], [CTRL_C, CTRL_C]],
	[
		'the spellings of other terminals',
		[`${ESC}OA${ESC}[1~${ESC}OF${ESC}[8~${ESC}[1;2A`],
		[UP, HOME, END, END, UP],
	],
	['line ends', ['a\r\nb\n'], ['a', ENTER, 'b', ENTER]],
	['the erase keys', [`\b\u007f${ESC}[3~`], [ERASE, ERASE, DELETE]],
	['keys the game has no use for', [`${ESC}[1;5P${ESC}[15~${ESC}[[A\u0010\u0000a`], ['a']],
	['an old-style mouse report', [`a${ESC}[M q1b`, `${ESC}[M#`, '12', 'c'], ['a', 'b', 'c']],
	[
		'replies from the terminal',
		[`${ESC}]11;rgb:1e/1e/1e\u0007a`, ESC, ']10;rgb:', `ff${ESC}`, `\\b${ESC}P>|tmux 3${ESC}\\c`],
		['a', 'b', 'c'],
	],
	[
		'Alt+] and then a key',
		[`${ESC}]`, 'a', `${ESC}]b`, `${ESC}]`, DOWN, `${ESC}]`, SILENCE],
		['a', 'b', DOWN],
	],
	['a reply with no end', [`${ESC}]11;q`, SILENCE, 'a', `${ESC}]11;q`, CTRL_C], ['a', CTRL_C]],
	['a paste among keys', [`a${pasted(`1\r${CTRL_C}2`)}b`], ['a', `paste 1\r${CTRL_C}2`, 'b']],
	['a paste in pieces', [`${ESC}[20`, '0~th', `anks${ESC}[2`, '01~'], ['paste thanks']],
	[
		'a paste with no end',
		[`${ESC}[200~x`, SILENCE, 'a', `${ESC}[200~y`, CTRL_C],
		['paste x', 'a', 'paste y', CTRL_C],
	],
])('%s', (_name, chunks, expected) => {
	const strokes = [];
	const split = strokeSplitter(
		({kind, text, inTextField}) =>
			strokes.push(
				(kind === 'key' ? text : `${kind} ${text}`) + (inTextField ? `or typing ${inTextField}` : ''),
			),
		() => false,
	);
	for (const chunk of chunks) chunk === SILENCE ? vi.runAllTimers() : split(chunk);
	expect(strokes).toEqual(expected);
});

test('Russian and Greek letters map to the Latin letters on their keys, and other scripts are dropped', () => {
	const read = (keys) => [...keys].map(layoutReader()).join('');
	expect(read('йцукенгшщзфывапролдячсмитьФ')).toBe('qwertyuiopasdfghjklzxcvbnma');
	expect(read('ςερτυθιοπασδφγηξκλζχψωβνμ;')).toBe('wertyuiopasdfghjklzxcvbnmq');
	expect(read(';A?1 שé')).toBe(';A?1 ');
});

test('several lines in one read look like a paste in a text field, and elsewhere only if they hold numbers', () => {
	const isPaste = looksPasted;
	expect([isPaste('1\r2\r5\r', false), isPaste('Ada\t1', true)]).toEqual([true, true]);
	expect([isPaste('ab\ra\r', false), isPaste('1 2 5\r', true), isPaste(`1\r${DOWN}2`, true)]).toEqual([
		false,
		false,
		false,
	]);
});

test.each([
	['no marks', (text) => text],
	['its own marks', pasted],
])('a long paste with %s is one paste, in however many reads it comes', (_name, marked) => {
	const rows = Array.from({length: 150}, (_, row) => `Walker number ${row}\t${row + 1}\r`).join('');
	const strokes = [];
	const split = strokeSplitter(
		(stroke) => strokes.push(stroke),
		(chunk) => looksPasted(chunk, true),
	);
	for (const piece of marked(rows).match(/.{1,1024}/gs)) split(piece);
	vi.runAllTimers();
	split('a');
	expect(strokes).toEqual([
		{kind: 'paste', text: rows},
		{kind: 'key', text: 'a'},
	]);
});
