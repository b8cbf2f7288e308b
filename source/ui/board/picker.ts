import {describeMove, duration, namesOf} from '../../puzzle/phrases.js';
import {bankOf, banksOf, opposite, type Position} from '../../puzzle/position.js';
import {fromTicks, type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {cross, objectionTo, type Refusal} from '../../puzzle/rules.js';
import {clockOf, positionOf, type Run} from '../../puzzle/run.js';
import {counted} from '../../puzzle/text.js';
import type {Hint} from '../components/frame.js';
import type {Grid} from './layout.js';

// The logic of choosing who crosses next: what each key does, and what the player is told about their choice.

/**
 * The people picked so far, and the person under the cursor. Picking is not a move until the group crosses.
 */
export type Picker = {picked: Group; cursor: Person};
/**
 * The picker after a key. If the key was refused, `refusal` says why, and `refused` is who could not be
 * picked.
 */
export type Picking = {picker: Picker; refusal?: string; refused?: Person};

const PICK_KEYS = 'abcdefghijklmnop';

export function freshPicker(puzzle: Puzzle, position: Position): Picker {
	return {picked: [], cursor: banksOf(puzzle.people, position)[position.torch][0]};
}

export function pickHint({people}: Puzzle): Hint {
	if (people.length > PICK_KEYS.length) return ['↑↓ space', 'pick'];
	return [people.length === 1 ? 'a' : `a-${PICK_KEYS[people.length - 1]}`, 'pick'];
}

/** What a key does to the picker, or undefined if it is not one of the picker's keys. */
export function pickWithKey(run: Run, picker: Picker, key: string, grid: Grid): Picking | undefined {
	const {puzzle} = run;
	const position = positionOf(run);
	if (key === 'space') return toggle(puzzle, position, picker, picker.cursor);
	if (key === 'erase' || key === 'delete') return {picker: {...picker, picked: picker.picked.slice(0, -1)}};
	if (key.length === 1 && PICK_KEYS.includes(key)) {
		const person = puzzle.people[PICK_KEYS.indexOf(key)];
		if (person) return toggle(puzzle, position, picker, person);
		return {picker, refusal: `There is no ${key.toUpperCase()} in this puzzle.`};
	}
	const cursor = moveCursor(puzzle, position, picker.cursor, key, grid);
	return cursor && {picker: {...picker, cursor}};
}

function toggle(puzzle: Puzzle, position: Position, picker: Picker, person: Person): Picking {
	if (picker.picked.includes(person)) {
		return {picker: {picked: picker.picked.filter((other) => other !== person), cursor: person}};
	}
	const picked = [...picker.picked, person];
	const refusal = refusalOf(puzzle, position, picked);
	return refusal ? {picker, refusal, refused: person} : {picker: {picked, cursor: person}};
}

function refusalOf(puzzle: Puzzle, position: Position, picked: Group): string | undefined {
	const crossing = cross(puzzle, position, picked);
	if (crossing.legal) return undefined;
	if (crossing.rule === 'capacity') return `The bridge holds ${puzzle.capacity}. Unpick someone first.`;
	if (crossing.rule !== 'children') return crossing.reason;
	// Children may be picked first, so long as an adult can still join them.
	if (puzzle.people.some((other) => cross(puzzle, position, [...picked, other]).legal)) return undefined;
	return `${crossing.reason} ${picked.length < puzzle.capacity ? 'No adult here may join them.' : 'There would be no room for one.'}`;
}

/**
 * Why Enter did not send the picked group. A player who has picked nobody may not know how to, so that
 * message names the keys.
 */
export function whyRefused({rule, reason}: Refusal): string {
	return rule === 'nobody' ? 'The torch cannot cross alone. Pick someone by letter, or with Space.' : reason;
}

/** The people on the torch's bank who cannot be added to the picked group. */
export function unableToJoin(puzzle: Puzzle, position: Position, picked: Group): Group {
	if (picked.length === 0) return [];
	const others = banksOf(puzzle.people, position)[position.torch].filter(
		(person) => !picked.includes(person),
	);
	return others.filter((person) => refusalOf(puzzle, position, [...picked, person]));
}

function moveCursor(
	puzzle: Puzzle,
	position: Position,
	cursor: Person,
	key: string,
	grid: Grid,
): Person | undefined {
	const banks = banksOf(puzzle.people, position);
	const bank = bankOf(position, cursor);
	const here = banks[bank];
	const there = banks[opposite(bank)];
	const place = here.indexOf(cursor);
	const at = (wanted: number): Person => here[Math.max(0, Math.min(wanted, here.length - 1))];
	const across = there[Math.min(place % grid.rows, there.length - 1)] ?? cursor;
	const column = Math.floor(place / grid.rows);
	const isLastColumn = (column + 1) * grid.rows >= here.length;
	const targets: Record<string, Person> = {
		up: here[(place + here.length - 1) % here.length],
		down: here[(place + 1) % here.length],
		left: column > 0 ? at(place - grid.rows) : bank === 'north' ? across : cursor,
		right: isLastColumn ? (bank === 'south' ? across : cursor) : at(place + grid.rows),
		pageup: at(place - grid.rows * grid.columns),
		pagedown: at(place + grid.rows * grid.columns),
		home: at(0),
		end: at(here.length),
		tab: across,
	};
	return targets[key];
}

/** Says how long the picked group would take to cross, or, if the group is not ready, whom to pick. */
export function preview(run: Run, picked: Group): string {
	const {puzzle} = run;
	const position = positionOf(run);
	if (picked.length > 0) {
		if (objectionTo(puzzle, picked)) return `Pick an adult to go with ${namesOf(picked)}.`;
		const {time} = slowestOf(picked);
		const clock = fromTicks(puzzle, clockOf(run) + time);
		return `${describeMove(picked, position.torch)} in ${duration(puzzle, time)}. The clock will read ${clock}.`;
	}
	if (position.torch === 'north') return 'Pick who carries the torch back.';
	const most = Math.min(puzzle.capacity, banksOf(puzzle.people, position).south.length);
	return `Pick ${most > 1 ? 'up to ' : ''}${counted(most, 'person', 'people')} to cross north.`;
}
