import {Text} from 'ink';
import type {ReactElement} from 'react';
import {type Bank, banksOf, type Position} from '../../puzzle/position.js';
import {type Group, inGivenOrder, type Puzzle} from '../../puzzle/puzzle.js';
import type {Walk} from '../hooks/use-walk.js';
import {colourOf, paint} from '../paint.js';
import {useShell} from '../shell.js';
import {Canvas} from './canvas.js';
import {drawLandscape, type Ground, layOutGround} from './landscape.js';
import {LEAST_SCENE_ROWS} from './layout.js';
import {isChild} from './twist-lines.js';

// Draws the picture at the top of the board, by placing the people and the torch on the landscape.

type Props = {
	puzzle: Puzzle;
	position: Position;
	picked: Group;
	walk?: Walk;
	isDark?: boolean;
	height: number;
};

const FIGURE_WIDTH = 3;
/**
 * The columns that each figure may take, widest first: with a gap between figures, with no gap, or drawn side
 * on so as to be narrower.
 */
const STRIDES = [FIGURE_WIDTH + 1, FIGURE_WIDTH, FIGURE_WIDTH - 1];
/** The columns left free for the torch between the people on a bank and the bridge's tower. */
const TORCH_ROOM = 2;
/** How many columns the torchlight reaches on each side. */
const GLOW = 4;

/** Fits people into `room` columns. `rest` is a label such as "+3" for any who do not fit. */
function crowd(people: Group, room: number): {shown: Group; rest: string; stride: number; width: number} {
	const stride = STRIDES.find((stride) => people.length * stride <= room) ?? FIGURE_WIDTH;
	const places = Math.floor(room / stride);
	const shown = people.length > places ? people.slice(0, places - 1) : people;
	const rest = shown.length < people.length ? `+${people.length - shown.length}` : '';
	const last = Math.min(stride, FIGURE_WIDTH);
	return {shown, rest, stride, width: Math.max(0, (shown.length - (rest ? 0 : 1)) * stride + last)};
}

/** Narrows one row of a figure to a single character. */
function sideOn(row: string): string {
	return row === '/ \\' ? '^' : row.charAt(1);
}

function drawCrowd(
	canvas: Canvas,
	{deck}: Ground,
	puzzle: Puzzle,
	people: ReturnType<typeof crowd>,
	x: number,
	pace = 0,
): void {
	people.shown.forEach((person, place) => {
		const left = x + place * people.stride;
		const legs = pace > 0 && (pace + place) % 2 === 0 ? ' | ' : '/ \\';
		const isSmall = isChild(puzzle, person);
		const head = Math.max(0, deck - 3) + (isSmall ? 1 : 0);
		const body = isSmall ? [legs.replace('/ \\', '/^\\')] : ['/|\\', legs];
		const rows = [` ${person.id}`.padEnd(FIGURE_WIDTH), ...body].slice(0, deck - head);
		rows.forEach((row, down) => {
			const seen = people.stride < FIGURE_WIDTH ? sideOn(row) : row;
			canvas.draw(left, head + down, seen.padEnd(people.stride), colourOf(person));
		});
	});
	canvas.draw(x + people.shown.length * people.stride, deck - 1, people.rest, paint.strong);
}

function drawTorch(canvas: Canvas, {deck}: Ground, x: number, isDark: boolean): void {
	const top = Math.max(0, deck - 3);
	canvas.draw(x, top, isDark ? '.' : '✶', isDark ? paint.faint : paint.flame);
	canvas.draw(x, top + 1, '│', isDark ? paint.faint : paint.torch);
	if (isDark) return;
	for (let offset = -GLOW; offset <= GLOW; offset++) {
		canvas.tint(x + offset, deck, paint.torch);
		if (Math.abs(offset) < GLOW - 1) canvas.tint(x + offset, deck + 1, paint.torch);
	}
}

/**
 * Draws the whole picture. A picked group waits on the bridge with the torch. If `walk` is given, its group
 * is drawn part of the way across.
 */
export function drawScene(
	{puzzle, position, picked, walk, isDark = false, height}: Props,
	width: number,
): string {
	// A picture shorter than `LEAST_SCENE_ROWS` is laid out at that height anyway, which cuts off the river at
	// the bottom.
	const ground = layOutGround(
		width,
		Math.max(height, LEAST_SCENE_ROWS),
		puzzle.people.length * FIGURE_WIDTH + TORCH_ROOM,
	);
	const {southTower, northTower} = ground;
	const canvas = new Canvas(width, height);
	drawLandscape(canvas, ground, Math.floor((walk?.frame ?? 0) / 3));

	const onBridge = inGivenOrder(walk?.step.group ?? picked);
	const from: Bank = walk?.step.before.torch ?? position.torch;
	const banks = banksOf(
		puzzle.people.filter((person) => !onBridge.includes(person)),
		position,
	);
	const south = crowd(banks.south, southTower - TORCH_ROOM);
	const north = crowd(banks.north, southTower - TORCH_ROOM);
	drawCrowd(canvas, ground, puzzle, south, southTower - TORCH_ROOM - south.width);
	drawCrowd(canvas, ground, puzzle, north, northTower + 3);

	if (onBridge.length === 0) {
		drawTorch(canvas, ground, from === 'south' ? southTower - 2 : northTower + 2, isDark);
	} else {
		const span = northTower - southTower - 3;
		const party = crowd(onBridge, Math.floor(span * 0.65));
		const slack = span - party.width - 1;
		const gone = Math.round(walk ? (slack * walk.frame) / walk.frames : 0);
		const left = southTower + 2 + (from === 'south' ? gone : slack - gone + 1);
		drawCrowd(canvas, ground, puzzle, party, left, Math.ceil((walk?.frame ?? 0) / 2));
		drawTorch(canvas, ground, from === 'south' ? left + party.width : left - 1, isDark);
	}
	return canvas.toString();
}

export function Scene(props: Props): ReactElement {
	return <Text aria-hidden>{drawScene(props, useShell().width)}</Text>;
}
