import {InputError, PlanError} from '../puzzle/errors.js';
import {bankOf, maskOf, type Position} from '../puzzle/position.js';
import type {Group, Person, Puzzle} from '../puzzle/puzzle.js';
import type {PlannedMove} from '../puzzle/run.js';
import type {PlanInput, Start} from '../types.js';
import {nobody, type Reference, rosterOf} from './roster.js';

function splitPlan(text: string): string[][] {
	const moves: string[][] = [];
	let isJoined = false;
	const expectPerson = (): never => {
		throw new InputError(
			`Move ${Math.max(1, moves.length)} has a + with nobody beside it. Write a group as A+B.`,
		);
	};
	for (const [token, inQuotes] of text.matchAll(/"([^"]*)"|\+|[,;](?=\s|$)|(?:[^\s+,;]|[,;](?=\S))+/g)) {
		if (token === ',' || token === ';') continue;
		if (token === '+' && (isJoined || moves.length === 0)) expectPerson();
		if (token !== '+') {
			if (!isJoined) moves.push([]);
			moves[moves.length - 1].push(inQuotes ?? token);
		}
		isJoined = token === '+';
	}
	return isJoined ? expectPerson() : moves;
}

/** For each word, one of the people it may stand for: preferably one who `suits` and is not yet taken. */
function assign(candidates: readonly Group[], suits: (person: Person) => boolean): Person[] {
	const taken = new Set(candidates.filter((people) => people.length === 1).flat());
	return candidates.map((people) => {
		const person =
			people.find((one) => !taken.has(one) && suits(one)) ??
			people.find((one) => !taken.has(one)) ??
			people[0];
		taken.add(person);
		return person;
	});
}

export function parsePlan(puzzle: Puzzle, plan: PlanInput, by?: Reference): PlannedMove[] {
	if (typeof plan !== 'string' && !Array.isArray(plan))
		throw new InputError('A plan is text, or a list of groups.');
	const anyone = rosterOf(puzzle, by);
	let byId: typeof anyone | undefined;
	return (typeof plan === 'string' ? splitPlan(plan) : plan).map((move, index) => {
		const words: unknown = Array.isArray(move) ? move : Object(move).people;
		if (!Array.isArray(words)) throw new InputError(`Move ${index + 1} must be a list of people.`);
		// A move from a solution always holds ids.
		if (words !== move) byId ??= rosterOf(puzzle, 'id');
		const lookUp = (words !== move && byId) || anyone;
		return (position) => {
			const candidates = words.map((word) => lookUp(String(word)));
			const unknown = candidates.findIndex((people) => people.length === 0);
			if (unknown >= 0)
				throw new PlanError(`Move ${index + 1} is illegal. ${nobody(String(words[unknown]), by)}`);
			return assign(candidates, (person) => bankOf(position, person) === position.torch);
		};
	});
}

export function parseStart(puzzle: Puzzle, {north = [], torch = 'south'}: Start, by?: Reference): Position {
	if (torch !== 'south' && torch !== 'north') throw new InputError('The torch must be south or north.');
	if (north.length === 0) {
		if (torch === 'south') return {north: 0n, torch};
		throw new InputError(
			'The torch cannot start north with nobody there to carry it. Name someone with --north.',
		);
	}

	const candidates = north.map(rosterOf(puzzle, by));
	const unknown = candidates.findIndex((people) => people.length === 0);
	if (unknown >= 0) throw new InputError(`--north: ${nobody(north[unknown], by)}`);
	const people = assign(candidates, () => true);
	if (new Set(people).size < people.length) throw new InputError('--north names the same person twice.');
	return {north: maskOf(people), torch};
}
