import {expect, test} from 'vitest';
import {keySplitter} from '../../source/ui/terminal/keyboard.js';
import {DOWN, ENTER, ERASE, ESC, UP} from '../support/keys.js';

test.each([
	['a burst', [`ab\r${DOWN}é😀`], ['a', 'b', ENTER, DOWN, 'é', '😀']],
	['Esc before other keys', [`${ESC}${ESC}${ESC}${UP}${ESC}q`], [ESC, ESC, ESC, UP, ESC, 'q']],
	['Esc ending one read', [ESC, 'q', ESC, '\r', ESC, UP], [ESC, 'q', ESC, ENTER, ESC, UP]],
	['a sequence split over two reads', [`${ESC}[`, 'B'], [DOWN]],
	['application cursor keys', [`${ESC}OA`], [UP]],
	['pasted line ends', ['a\r\nb\n'], ['a', ENTER, 'b', ENTER]],
	['both erase keys', [`\b\u007f${ESC}[3~`], [ERASE, ERASE, ERASE]],
	['keys the game has no use for', [`${ESC}[1;5P${ESC}[15~\u0015\u0000a`], ['a']],
])('%s', (_name, chunks, expected) => {
	const keys = [];
	chunks.forEach(keySplitter((key) => keys.push(key)));
	expect(keys).toEqual(expected);
});
