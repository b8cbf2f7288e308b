import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {type Outline, outlineOf, type Stretch, totalOf} from '../../coach/outline.js';
import {widest} from '../../output/columns.js';
import {type Notation, outlineRow, plainly} from '../../output/outlines.js';
import {idsOf, minutes} from '../../puzzle/phrases.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {movesOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

/** `plan` may be just a total in ticks. That is drawn as a plain line, which gives away nothing of the moves. */
export type Timeline = {label: string; plan: Outline | number};

type Props = {
	puzzle: Puzzle;
	/** The player's plan, and then a faster one if there is one to show. */
	timelines: readonly Timeline[];
	/** Draws only the crossings that differ as thick blocks, and lists each plan's crossings under its bar. */
	isComparison?: boolean;
	hasLegend?: boolean;
};

const COLOURS = [paint.yours, paint.good];
const INDENT = 7;

export function outlineOfRun(run: Run): Outline {
	return outlineOf(run.start.torch, movesOf(run));
}

const timeOf = ({plan}: Timeline): number => (typeof plan === 'number' ? plan : totalOf(plan));

/** One stretch of a bar, with the ids of a group that crosses north in its middle if they fit. */
function segment({group, from}: Stretch, length: number, isThick: boolean): string {
	const isBack = group && from === 'north';
	const [northward, back] = isThick ? '█░' : '─·';
	const ids = group ? idsOf(group) : '';
	if (isBack || length < ids.length + 2) return (isBack ? back : northward).repeat(length);
	const before = Math.floor((length - ids.length) / 2);
	const label = isThick ? paint.solid(ids) : ids;
	return northward.repeat(before) + label + northward.repeat(length - before - ids.length);
}

/** A plan as a bar of `cells` columns. A crossing that differs gets a column however short it is. */
function bar(plan: Timeline['plan'], cells: number, colour: Paint, isComparison: boolean): string {
	if (typeof plan === 'number') return colour('━'.repeat(cells));
	const cellsPerTick = cells / totalOf(plan);
	let [elapsed, drawn] = [0, 0];
	const segments = plan.map((stretch, place) => {
		elapsed += stretch.time;
		const keptForLater = plan.slice(place + 1).filter(({differs}) => differs).length;
		const end = Math.min(Math.round(elapsed * cellsPerTick), cells - keptForLater);
		const length = Math.max(end - drawn, Number(stretch.differs && drawn < cells));
		drawn += length;
		return colour(segment(stretch, length, stretch.differs || !isComparison));
	});
	return segments.join('');
}

/** Writes a stretch in brackets if it differs. `walkBack` writes the ids of those who walk back. */
function notation(walkBack: (ids: string) => string): Notation {
	return (puzzle, stretch) => {
		const isBack = stretch.group && stretch.from === 'north';
		const text = plainly(puzzle, stretch).replace(/^\S+/, (ids) => (isBack ? walkBack(ids) : ids));
		return stretch.differs ? `[${text}]` : text;
	};
}

const IN_WORDS = notation((ids) => `${ids} back`);
const WITH_ARROWS = notation((ids) => `←${ids}`);

/** Lists each plan's crossings. A walk back is shortened to an arrow before anything is folded. */
function crossingRows(puzzle: Puzzle, outlines: readonly Outline[], width: number): string[] {
	const inWords = outlines.map((outline) => outlineRow(puzzle, outline, Infinity, IN_WORDS));
	if (widest(inWords) <= width) return inWords;
	return outlines.map((outline) => outlineRow(puzzle, outline, width, WITH_ARROWS));
}

/** Draws plans as bars on one scale, each followed by its total. */
export function Timelines({puzzle, timelines, isComparison = false, hasLegend}: Props): ReactElement {
	const {width, settings} = useShell();
	const totals = timelines.map((timeline) => minutes(puzzle, timeOf(timeline)));
	const outlines = timelines.flatMap(({plan}) => (isComparison && typeof plan !== 'number' ? [plan] : []));
	if (settings.screenReader) {
		const spoken = crossingRows(puzzle, outlines, Infinity);
		return (
			<Text>
				{spoken
					.map((row, place) => `${timelines[place].label}: ${row}. In all, ${totals[place]}.`)
					.join('\n')}
			</Text>
		);
	}

	const longest = timeOf(timelines[0]);
	const room = width - INDENT - widest(totals) - 1;
	const crossings = crossingRows(puzzle, outlines, width - INDENT);
	const indent = ' '.repeat(INDENT);
	const rows = timelines.flatMap((timeline, place) => {
		// Rounding down keeps a faster plan's bar shorter, however little time it saves.
		const cells = timeOf(timeline) === longest ? room : Math.floor((room * timeOf(timeline)) / longest);
		const drawn = bar(timeline.plan, cells, COLOURS[place], isComparison);
		const listed = crossings.at(place)?.replace(/\[.*?\]/g, (part) => paint.strong(COLOURS[place](part)));
		return [
			`${timeline.label.padEnd(INDENT)}${drawn} ${totals[place]}`,
			...(listed ? [indent + listed] : []),
		];
	});
	if (hasLegend) rows.push(paint.faint(`${indent}█ crossing north   ░ walking back`));
	return (
		<Box flexShrink={0}>
			<Text>{rows.join('\n')}</Text>
		</Box>
	);
}
