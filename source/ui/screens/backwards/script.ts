import {bestTrip, type Cell, type RoundTrip, readBack, type Worksheet} from '../../../levels/backwards.js';
import {idsOf, nameOf, namesOf} from '../../../puzzle/phrases.js';
import type {Group} from '../../../puzzle/puzzle.js';
import {approved, lines, refused} from '../../board/messages.js';

// The pages of the lesson "Working backwards": what each one says and asks. The lesson fills in a table that
// has one cell for each set of people who may be left on the south bank. Times are in ticks. In this puzzle a
// tick is one minute, so times are printed without conversion.

/**
 * One of the answers offered to a question. If the player picks a right one that has a `trip`, that trip is
 * written in the table.
 */
export type Guess = {
	label: string;
	detail?: string;
	group: Group;
	isRight: boolean;
	reply: string;
	trip?: RoundTrip;
};

/**
 * One page of the lesson. `known` is how many of the table's cells are filled in when the page opens, and
 * `filledAfterAnswer` is how many are filled in once its question has been answered correctly.
 */
export type Page = {
	text: string;
	known: number;
	filledAfterAnswer?: number;
	cell?: Cell;
	group?: Group;
	guesses?: Guess[];
};

export const initialsOf = (group: Group): string => group.map(({id}) => id).join('');

/** Spells out a trip's total as crossing + walk back + table entry: "Ada and Ben: 2 + 1 + 10 = 13". */
function sumOf({group, time, walkBack, total}: RoundTrip): string {
	return `${namesOf(group)}: ${time} + ${walkBack?.returner.time} + ${walkBack?.next.value} = ${total}`;
}

function askLastCrossing(cell: Cell, filledAfterAnswer: number): Page {
	const [fast, slow] = cell.south;
	const right = `They walk at ${nameOf(slow)}'s pace: ${cell.value} min.`;
	const guesses = [fast.time, cell.value, fast.time + slow.time].map(
		(time): Guess => ({
			label: `${time} min`,
			group: cell.south,
			isRight: time === cell.value,
			reply:
				time === cell.value
					? approved(`${right} Any two people finish in one crossing, so we can fill in every pair.`)
					: refused(
							`Not ${time}. They cross together, at the pace of the slower: ${nameOf(fast)} takes ${fast.time} and ${nameOf(slow)} ${slow.time}.`,
						),
		}),
	);
	const text = `Start at the end. Only ${namesOf(cell.south)} are left, and they have the torch. How long until both are across?`;
	return {text, known: 0, filledAfterAnswer, cell, guesses};
}

function askBestTrip({game, cells}: Worksheet, cell: Cell, isFirst: boolean): Page {
	const known = cells.indexOf(cell);
	const guesses = cell.trips.map((trip): Guess => {
		const {group, time, walkBack, total} = trip;
		const isRight = total === cell.value;
		return {
			label: `${namesOf(group)}, ${time} min`,
			detail:
				walkBack &&
				`${nameOf(walkBack.returner)} back, ${walkBack.returner.time} min; ${initialsOf(walkBack.next.south)} are left`,
			group,
			trip,
			isRight,
			reply: isRight
				? approved(`${sumOf(trip)}. Nothing beats that, so ${total} goes in the table.`)
				: lines(
						refused(sumOf(trip)),
						`But ${sumOf(bestTrip(cell))}`,
						'Each sum is crossing + walk back + time from the table.',
					),
		};
	});
	const north = game.puzzle.people.filter((person) => !cell.south.includes(person));
	const scene =
		north.length > 0
			? `${namesOf(cell.south)} are left; ${namesOf(north)} is across.`
			: 'Now all four are left, as at the start.';
	const task = isFirst
		? "For each choice, add the crossing, the walk back, and the table's time for whoever is then south. Which is least?"
		: "Add the crossing, the walk back and the table's time for whoever is then south. Which is least?";
	return {text: `${scene} ${task}`, known, filledAfterAnswer: known + 1, cell, guesses};
}

/** Describes one step of reading the plan out of the finished table. */
function tellStep(cell: Cell, {group, walkBack}: RoundTrip, isFirst: boolean): string {
	const opening = isFirst ? 'The table is full, and it holds the plan. ' : '';
	const move = `At ${initialsOf(cell.south)} it says to send ${namesOf(group)}.`;
	const rest = walkBack
		? `${nameOf(walkBack.returner)} walks back, which leaves ${initialsOf(walkBack.next.south)}.`
		: 'Everyone is across.';
	return `${opening}${move} ${rest}`;
}

/**
 * All the pages, in order. `chosen` returns the trip that the player picked for a cell. Some cells have two
 * equally good trips, and the plan that is read out at the end follows the player's picks.
 */
export function scriptOf(sheet: Worksheet, chosen: (cell: Cell) => RoundTrip): Page[] {
	const {cells} = sheet;
	const larger = cells.filter(({trips}) => trips.length > 1);
	const start = cells[cells.length - 1];
	const path = readBack(start, chosen);
	const plan = path
		.map(chosen)
		.flatMap(({group, walkBack}) => [idsOf(group), ...(walkBack ? [`${walkBack.returner.id} back`] : [])]);
	const known = cells.length;
	return [
		{
			text: 'The first move is hard to choose, but the last is easy. So start from the end, and fill in this table. Each entry names the people still on the south bank (AB is Ada and Ben), and gives the least time to get them all across.',
			known: 0,
		},
		askLastCrossing(cells[1], cells.length - larger.length),
		...larger.map((cell, place) => askBestTrip(sheet, cell, place === 0)),
		...path.map((cell, place) => ({
			text: tellStep(cell, chosen(cell), place === 0),
			known,
			cell,
			group: chosen(cell).group,
		})),
		{
			text: [
				approved(`${plan.join(', ')}: ${start.value} min. None is faster.`),
				'You did not need to try every plan. You worked out each entry in the table once, and then reused it. This is called dynamic programming.',
				'The game can do this for any puzzle. Press x, here or while you play, to see what every move costs.',
			].join('\n\n'),
			known,
		},
	];
}
