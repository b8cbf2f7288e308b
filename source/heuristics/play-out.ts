import {messageOf, PlanError} from '../puzzle/errors.js';
import {banksOf, type Position} from '../puzzle/position.js';
import {type Group, type Person, type Puzzle, toMinutes} from '../puzzle/puzzle.js';
import {isComplete, nextStep, positionOf, type Run, type Step} from '../puzzle/run.js';
import {printable, quoted, shorten} from '../puzzle/text.js';
import type {Contestant} from './contestants.js';
import type {Task} from './task.js';

/** Any sensible plan takes under two moves a person. Far beyond that, a heuristic is going in circles. */
const MOVES_PER_PERSON = 25;
const PEOPLE_LISTED = 12;

function failure({name}: Contestant, run: Run, cause: string): PlanError {
	const {puzzle} = run;
	const position = positionOf(run);
	const list = (people: Group): string => {
		const shown = people.slice(0, PEOPLE_LISTED).map(({id, time}) => `${id}=${toMinutes(puzzle, time)}`);
		return (
			(people.length > shown.length
				? `${shown.join(' ')} and ${people.length - shown.length} more`
				: shown.join(' ')) || 'nobody'
		);
	};
	const {south, north} = banksOf(puzzle.people, position);
	const sentence = printable(shorten(cause, 300)).replace(/(?<![.!?])$/, '.');
	return new PlanError(
		`Heuristic ${name} failed at move ${run.steps.length + 1}. ${sentence} Position: south ${list(south)}; north ${list(north)}; torch ${position.torch}; capacity ${puzzle.capacity}.`,
	);
}

/** Only ids are taken from the answer, so a heuristic cannot change anyone's time. */
function toGroup(answer: unknown, byId: ReadonlyMap<unknown, Person>): Group {
	if (!Array.isArray(answer))
		throw new Error(
			`It returned ${answer === undefined ? 'nothing' : 'something that is not a list'}; it must return a list of people.`,
		);
	return answer.map((entry) => {
		const person = byId.get(entry?.id ?? entry);
		if (person) return person;
		throw new Error(`Its list has ${quoted(String(entry?.id ?? entry))}, which is nobody in the puzzle.`);
	});
}

/** Lets a heuristic play to the end, under the game's rules. Throws a PlanError with the position and the cause. */
export function* playOut(contestant: Contestant, puzzle: Puzzle, start: Position): Task<Run> {
	const {people, byPace, capacity} = puzzle;
	const seen = people.map(({id, name, time}) => ({id, name, time: toMinutes(puzzle, time)}));
	const asSeen = (person: Person): (typeof seen)[number] => seen[person.index];
	const byId = new Map(people.map((person) => [person.id, person]));
	const steps: Step[] = [];
	const run: Run = {puzzle, start, steps};
	try {
		while (!isComplete(run)) {
			if (steps.length >= MOVES_PER_PERSON * people.length)
				throw new Error(`It never finishes: ${steps.length} moves did not get everyone across.`);
			const position = positionOf(run);
			const {south, north} = banksOf(byPace, position);
			const answer = contestant.choose(
				{south: south.map(asSeen), north: north.map(asSeen), torch: position.torch, capacity},
				steps.length,
			);
			const step = nextStep(run, toGroup(answer instanceof Promise ? yield answer : answer, byId));
			if ('rule' in step) throw new Error(`Its move is illegal. ${step.reason}`);
			steps.push(step);
		}
	} catch (error) {
		throw failure(contestant, run, messageOf(error));
	}
	return run;
}
