import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {type Outline, outlineOf, type Stretch, totalOf} from '../../coach/outline.js';
import {widest} from '../../output/columns.js';
import {outlineRows} from '../../output/outlines.js';
import {idsOf, minutes} from '../../puzzle/phrases.js';
import type {Puzzle} from '../../puzzle/puzzle.js';
import {movesOf, type Run} from '../../puzzle/run.js';
import {type Paint, paint} from '../paint.js';
import {useShell} from '../shell.js';

/**
 * `plan` may be just a total in ticks. That is drawn as a plain line, which gives away nothing of the moves.
 */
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
const LIST_INDENT = '  ';

export function outlineOfRun(run: Run): Outline {
	return outlineOf(run.start.torch, movesOf(run));
}

const timeOf = ({plan}: Timeline): number => (typeof plan === 'number' ? plan : totalOf(plan));

/** Fills `length` columns, with the first of the labels that fits in the middle. */
function filled({group, from}: Stretch, length: number, isThick: boolean, labels: readonly string[]): string {
	const fill = (isThick ? '█░' : '─·')[Number(group !== undefined && from === 'north')];
	const words = labels.find((label) => label.length + 2 <= length);
	if (!words) return fill.repeat(length);
	const before = Math.floor((length - words.length) / 2);
	const label = fill === '█' ? paint.solid(words) : words;
	return fill.repeat(before) + label + fill.repeat(length - before - words.length);
}

/** A small window has no room for a key to a comparison, so there a walk back is labelled too. */
function labelsOf({group, from}: Stretch, isComparison: boolean): string[] {
	if (!group) return [];
	if (from === 'south') return [idsOf(group)];
	return isComparison ? [`${idsOf(group)} back`, `←${idsOf(group)}`] : [];
}

function segment(stretch: Stretch, length: number, isComparison: boolean): string {
	const labels = labelsOf(stretch, isComparison);
	const differs = isComparison && stretch.unmatched > 0;
	return differs && length > 2
		? `[${filled(stretch, length - 2, true, labels)}]`
		: filled(stretch, length, differs || !isComparison, labels);
}

/** A plan as a bar of `cells` columns. A crossing that differs gets a column however short it is. */
function bar(plan: Timeline['plan'], cells: number, colour: Paint, isComparison: boolean): string {
	if (typeof plan === 'number') return colour('━'.repeat(cells));
	const cellsPerTick = cells / totalOf(plan);
	let [elapsed, drawn] = [0, 0];
	const segments = plan.map((stretch, place) => {
		elapsed += stretch.time;
		const keptForLater = plan.slice(place + 1).filter(({unmatched}) => unmatched > 0).length;
		const end = Math.min(Math.round(elapsed * cellsPerTick), cells - keptForLater);
		const length = Math.max(end - drawn, Number(stretch.unmatched > 0 && drawn < cells));
		drawn += length;
		return colour(segment(stretch, length, isComparison));
	});
	return segments.join('');
}

/** Draws plans as bars on one scale, each followed by its total. */
export function Timelines({puzzle, timelines, isComparison = false, hasLegend}: Props): ReactElement {
	const {width, settings} = useShell();
	const totals = timelines.map(
		(timeline) => minutes(puzzle, timeOf(timeline)) + (isComparison ? ' to go' : ''),
	);
	const outlines = timelines.flatMap(({plan}) => (isComparison && typeof plan !== 'number' ? [plan] : []));
	const listWidth = settings.screenReader ? Number.POSITIVE_INFINITY : width - LIST_INDENT.length;
	const lists = outlineRows(puzzle, outlines, {width: listWidth, isMarked: true});
	const listAt = (place: number): string[] => lists.slice(place, place + 1);
	if (settings.screenReader) {
		const spoken = timelines.map(({label}, place) =>
			[`${label}: ${totals[place]}`, ...listAt(place)].join('. '),
		);
		return <Text>{isComparison ? spoken.join('\n') : ''}</Text>;
	}

	const longest = timeOf(timelines[0]);
	const labelWidth = widest(timelines.map(({label}) => label)) + 1;
	const room = width - labelWidth - widest(totals) - 1;
	const rows = timelines.flatMap((timeline, place) => {
		const colour = COLOURS[place];
		// Rounding down keeps a faster plan's bar shorter, however little time it saves.
		const cells = timeOf(timeline) === longest ? room : Math.floor((room * timeOf(timeline)) / longest);
		return [
			`${timeline.label.padEnd(labelWidth)}${bar(timeline.plan, cells, colour, isComparison)} ${totals[place]}`,
			...listAt(place).map(
				(row) => LIST_INDENT + row.replace(/\[.*?\]/g, (term) => paint.strong(colour(term))),
			),
		];
	});
	if (hasLegend) rows.push(paint.faint(`${' '.repeat(labelWidth)}█ crossing north   ░ walking back`));
	return (
		<Box flexShrink={0}>
			<Text>{rows.join('\n')}</Text>
		</Box>
	);
}
