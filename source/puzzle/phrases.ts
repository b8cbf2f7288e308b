import type {Bank} from './position.js';
import {fromTicks, type Group, inGivenOrder, type Person, type Puzzle} from './puzzle.js';
import {listed, shorten} from './text.js';
import {twistNames} from './twists.js';

// Short pieces of text that describe people, moves, times and puzzles to the player. Times are passed in as
// ticks, and shown in the puzzle's unit.

// Long names and large groups are shortened, because a sentence about a move has to fit on three lines of a
// narrow terminal.
const NAME_LENGTH = 16;
export const NAMES_IN_FULL = 4;

export function nameOf(person: Person): string {
	return shorten(person.name, NAME_LENGTH);
}

/** A group's names: "Ada, Ben and Cleo", or "Ada, Ben and 3 others" for a large group. */
export function namesOf(group: Group, conjunction = 'and'): string {
	const names = inGivenOrder(group).map(nameOf);
	if (names.length <= NAMES_IN_FULL) return listed(names, conjunction);
	return `${names.slice(0, 2).join(', ')} and ${names.length - 2} others`;
}

export function idList(group: Group): string[] {
	return inGivenOrder(group).map((person) => person.id);
}

/** A group as it is written in a plan, such as "A+B". */
export function idsOf(group: Group): string {
	return idList(group).join('+');
}

/** Like `idsOf`, but three or more people in a row become a range, as in "A-F+K". */
export function idRangesOf(group: Group): string {
	const runs: Person[][] = [];
	for (const person of inGivenOrder(group)) {
		const run = runs.at(-1);
		if (run?.at(-1)?.index === person.index - 1) run.push(person);
		else runs.push([person]);
	}
	return runs
		.map((run) => (run.length > 2 ? `${run[0].id}-${run[run.length - 1].id}` : idsOf(run)))
		.join('+');
}

/** Says exactly who is in a group: by their names, or by their letters if they are many. */
export function everyoneIn(group: Group): string {
	return group.length <= NAMES_IN_FULL ? namesOf(group) : idRangesOf(group);
}

const SYMBOLS = {minutes: 'min', seconds: 's', hours: 'h'};

/** A time with the puzzle's unit, such as "17 min" or "29 s". */
export function duration(puzzle: Puzzle, ticks: number): string {
	return `${fromTicks(puzzle, ticks)} ${SYMBOLS[puzzle.unit ?? 'minutes']}`;
}

/** A name with the person's crossing time, such as "Ada (1 min)". */
export function withPace(puzzle: Puzzle, person: Person): string {
	return `${nameOf(person)} (${duration(puzzle, person.time)})`;
}

/** A move in words, such as "Ada and Ben cross north" or "Ada walks back". */
export function describeMove(group: Group, from: Bank, who: (group: Group) => string = namesOf): string {
	const alone = group.length === 1;
	if (from === 'south') return `${who(group)} ${alone ? 'crosses' : 'cross'} north`;
	return `${who(group)} ${alone ? 'walks' : 'walk'} back`;
}

export function percentOver(total: number, optimum: number): number {
	return total === optimum ? 0 : (100 * (total - optimum)) / optimum;
}

/** A percentage to one decimal. A tiny positive value is shown as "<0.1%", so that it never reads as 0%. */
export function percent(value: number): string {
	return value > 0 && value < 0.05 ? '<0.1%' : `${Number(value.toFixed(1))}%`;
}

/** How far a total is above the optimum, such as "+2 (11.8%)", or "Optimal" if they are equal. */
export function describeGap(puzzle: Puzzle, total: number, optimum: number): string {
	if (total === optimum) return 'Optimal';
	return `+${fromTicks(puzzle, total - optimum)} (${percent(percentOver(total, optimum))})`;
}

/**
 * A puzzle in one line, such as "1 2 5 10 · torch lasts 17 min". The capacity is shown only if it is above 2.
 */
export function describePuzzle(puzzle: Puzzle): string {
	const times = puzzle.people.map((person) => fromTicks(puzzle, person.time)).join(' ');
	const bridge = puzzle.capacity > 2 && `${puzzle.capacity} at once`;
	const torch = puzzle.limit && `torch lasts ${duration(puzzle, puzzle.limit)}`;
	const twists = puzzle.twists && listed(twistNames(puzzle.twists));
	return [puzzle.unit ? `${times} ${puzzle.unit}` : times, bridge, torch, twists].filter(Boolean).join(' · ');
}
