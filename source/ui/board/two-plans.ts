import {folded, type Outline, type Outlines, type Stretch, totalOf} from '../../coach/outline.js';
import {fit, widest, widthOf} from '../../output/columns.js';
import {describeMove, duration, everyoneIn, idRangesOf, idsOf, nameOf} from '../../puzzle/phrases.js';
import {fromTicks, type Group, inGivenOrder, type Puzzle} from '../../puzzle/puzzle.js';
import {fillRows} from '../components/prose.js';
import {paint} from '../paint.js';

// Draws a mistake as two columns: the fastest finish after it, and the fastest finish after a better move. Only
// the crossings in which they differ get a bar, so the bars differ by the time that the mistake lost.

/** `titles` head the two columns. `hasBegun` is set if moves were made before, so that the totals are not the whole. */
export type TwoPlans = {
	puzzle: Puzzle;
	outlines: Outlines;
	titles: readonly [string, string];
	hasBegun: boolean;
};

type Spelling = (group: Group) => string;
type Measures = {column: number; timeWidth: number; nameWidth: number; barWidth: number; spell: Spelling};

const COLOURS = [paint.yours, paint.good];
const BAR = {shortest: 4, longest: 24};
/** The borders, the cursor, the arrow, and the spaces after the arrow, the names and the time. */
const ROW_EXTRAS = 7;
export const BORDER_ROWS = 2;
const FEWEST_ENTRIES = 3;

const joinedBy =
	(sign: string): Spelling =>
	(group) =>
		inGivenOrder(group).map(nameOf).join(sign);
/** The ways to write a group, from the clearest to the shortest. The first two use names. */
const SPELLINGS = [joinedBy(' + '), joinedBy('+'), idsOf, idRangesOf];

const sidesOf = ({played, best}: Outlines): Outline[] => [played, best];
const countOf = (outline: Outline): number => outline.reduce((sum, {count}) => sum + count, 0);
const moreCrossings = ({count}: Stretch): string => `${count} more crossings`;
const atBest = ({puzzle, hasBegun}: TwoPlans, outline: Outline): string =>
	`at best ${duration(puzzle, totalOf(outline))}${hasBegun ? ' more' : ''}`;

/** How the columns write their groups, and how wide that makes each part of a row. */
function measure({puzzle}: TwoPlans, stretches: Outline, width: number): Measures {
	const column = Math.floor((width - 2) / 2);
	const timeWidth = widest(stretches.map(({time}) => String(fromTicks(puzzle, time))));
	const room = column - ROW_EXTRAS - timeWidth;
	const widthWith = (spell: Spelling): number => widest(stretches.map(({group = []}) => spell(group)));
	const spell = SPELLINGS.find((one) => widthWith(one) <= room - BAR.shortest) ?? idRangesOf;
	const nameWidth = Math.min(widthWith(spell), room - BAR.shortest);
	return {column, timeWidth, nameWidth, barWidth: Math.min(room - nameWidth, BAR.longest), spell};
}

/** Whether the columns write letters for names, which the list of people must then explain. */
export function usesLetters(plans: TwoPlans, width: number): boolean {
	return SPELLINGS.indexOf(measure(plans, sidesOf(plans.outlines).flat(), width).spell) > 1;
}

/** The words of a row, before its time. A very large group goes on in further rows. */
function labelOf(stretch: Stretch, {spell, nameWidth}: Measures): string[] {
	const {group, from, move, count, differs} = stretch;
	if (!group) {
		// A bar needs the room that the longer words would take.
		const words =
			differs && moreCrossings(stretch).length > nameWidth + 2 ? `${count} more` : moreCrossings(stretch);
		return [` ${words.padEnd(nameWidth + 2)}`];
	}
	const parts = spell(group).split(/(?<=\+)(?! )/);
	const start = `${move === 0 ? '❯' : ' '}${from === 'south' ? '→' : '←'} `;
	return fillRows(parts, nameWidth, '').map(
		(row, place) => (place === 0 ? start : '   ') + fit(row, nameWidth),
	);
}

/** The two columns, folded until they have at most `rows` rows between their borders, or can fold no further. */
export function columnLines(plans: TwoPlans, width: number, rows: number, entries = rows): string[] {
	const {puzzle, outlines, titles} = plans;
	const sides = sidesOf(outlines).map((side) => folded(side, entries));
	const measures = measure(plans, [...sidesOf(outlines), ...sides].flat(), width);
	const {column, timeWidth, barWidth} = measures;
	const longest = Math.max(...sides.flat().map(({differs, time}) => (differs ? time : 0)));
	const bodies = sides.map((side, place) =>
		side.flatMap((stretch) => {
			const [label, ...more] = labelOf(stretch, measures);
			const row = `${label} ${String(fromTicks(puzzle, stretch.time)).padStart(timeWidth)}`;
			if (!stretch.differs) return [row, ...more].map((text) => paint.faint(text));
			const cells = Math.max(1, Math.round((barWidth * stretch.time) / longest));
			return [`${row} ${COLOURS[place]('█'.repeat(Math.min(cells, column - 3 - widthOf(row))))}`, ...more];
		}),
	);
	const height = Math.max(...bodies.map(({length}) => length));
	if (height > rows && entries > FEWEST_ENTRIES) return columnLines(plans, width, rows, entries - 1);

	const [left, right] = bodies.map((body, place) => {
		const [edge, title, total] = [COLOURS[place], titles[place], atBest(plans, sides[place])];
		return [
			`${edge('╭─')} ${title} ${edge(`${'─'.repeat(column - title.length - 5)}╮`)}`,
			...Array.from({length: height}, (_, row) => edge('│') + fit(body[row] ?? '', column - 2) + edge('│')),
			`${edge(`╰${'─'.repeat(Math.max(0, column - total.length - 6))}`)} ${paint.strong(total)} ${edge('──╯')}`,
		];
	});
	return left.map((line, row) => `${line}  ${right[row]}`);
}

/** Adds up the bars, one by one if that fits the width, and says if one plan has more crossings. */
export function sumLine({puzzle, outlines}: TwoPlans, width: number): string {
	const [played, best] = sidesOf(outlines).map((side) => side.filter(({differs}) => differs));
	const lost = duration(puzzle, totalOf(played) - totalOf(best));
	const extra = countOf(played) - countOf(best);
	const inAll = (bars: Outline): string => String(fromTicks(puzzle, totalOf(bars)));
	const byTerms = (plus: string) => (bars: Outline) => bars.map((bar) => inAll([bar])).join(plus);
	const versions = [byTerms(' + '), byTerms('+'), inAll].map((sum) => {
		const terms =
			best.length > 0
				? `${sum(played)} against ${sum(best)}`
				: `${sum(played)}, for ${extra} extra crossings`;
		return `The bars differ by ${lost}: ${terms}.`;
	});
	const sum = versions.find(({length}) => length <= width) ?? versions[versions.length - 1];
	if (extra === 0 || best.length === 0) return sum;
	return `${sum} The ${extra > 0 ? 'left' : 'right'} has ${Math.abs(extra)} extra crossings.`;
}

/** The two plans as sentences, for a screen reader. */
export function spokenPlans(plans: TwoPlans): string[] {
	const {puzzle, outlines, titles} = plans;
	return sidesOf(outlines).map((side, place) => {
		const crossings = side.map((stretch) => {
			const what = stretch.group
				? describeMove(stretch.group, stretch.from, everyoneIn)
				: moreCrossings(stretch);
			return `${what}, ${duration(puzzle, stretch.time)}${stretch.differs ? ', more often in this plan than in the other' : ''}.`;
		});
		return `${titles[place]}, ${atBest(plans, side)}: ${crossings.join(' ')}`;
	});
}
