// Plays the built game in a pseudo-terminal and saves its screens as the README's pictures.
import {writeFileSync} from 'node:fs';
import {moves} from '../test/support/keys.js';
import {openGame} from '../test/support/terminal.js';

const CELL = {width: 9, height: 18};
const MARGIN = 14;
const INK = '#d5d9e4';
const NIGHT = '#10141f';
const HUES = ['#3b4252', '#f0717b', '#8bd17c', '#ffcb57', '#5c9cf5', '#d18cf0', '#5fd4dc', INK];
/**
 * Fonts leave gaps between block characters, so these are drawn as rectangles: [height in cells, opacity].
 */
const BLOCKS = {'█': [1, 1], '▄': [0.5, 1], '░': [1, 0.25]};

function drawCell(cell, column, row) {
	const glyph = cell.getChars();
	if (!glyph.trim()) return '';
	const x = MARGIN + column * CELL.width;
	const y = MARGIN + row * CELL.height;
	const hue = cell.isFgDefault() ? INK : HUES[cell.getFgColor() % HUES.length];
	const rectangle = ([height, opacity]) =>
		`<rect x="${x}" y="${y + CELL.height * (1 - height)}" width="${CELL.width}" height="${CELL.height * height}" fill="${hue}" opacity="${opacity * (cell.isDim() ? 0.5 : 1)}"/>`;
	if (BLOCKS[glyph]) return rectangle(BLOCKS[glyph]);
	const style = `${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".5"' : ''}`;
	const escaped = /[&<>]/.test(glyph) ? `&#${glyph.codePointAt(0)};` : glyph;
	const text = `<text x="${x}" y="${y + 14}" fill="${cell.isInverse() ? NIGHT : hue}"${style}>${escaped}</text>`;
	return (cell.isInverse() ? rectangle(BLOCKS['█']) : '') + text;
}

function toSvg({buffer, cols, rows}) {
	const width = cols * CELL.width + 2 * MARGIN;
	const height = rows * CELL.height + 2 * MARGIN;
	const lines = Array.from({length: rows}, (_, row) => {
		const line = buffer.active.getLine(row);
		return Array.from({length: cols}, (_, column) => drawCell(line.getCell(column), column, row)).join('');
	});
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="15" shape-rendering="crispEdges">
<rect width="100%" height="100%" rx="10" fill="${NIGHT}"/>
${lines.join('\n')}
</svg>
`;
}

async function capture(path, args, options, keys, wanted) {
	const game = openGame(`${args} --no-animation`, options);
	await game.waitFor('Clock 0');
	await game.press(keys, wanted);
	writeFileSync(path, toSvg(game.emulator));
	await game.close();
}

const SIZE = {columns: 64, rows: 21};
const PUZZLE = 'play 1 3 4 8 12 --weights 30,80,60,90,50 --max-weight 140 --apart B+C --children A';
await capture('docs/game.svg', PUZZLE, SIZE, `${moves('ab b')}de`, 'Dev and Eli cross north');
await capture(
	'docs/review.svg',
	'play 2 4 9 22 27',
	SIZE,
	`${moves('ad a ab a ce b ab')}vv`,
	'The bars differ',
);
await capture('docs/clue.svg', 'play 1 2 5 10', SIZE, `${moves('ad a ac a ab')}c`, 'In every best plan');
