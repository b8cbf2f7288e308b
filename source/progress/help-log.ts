import * as z from 'zod/mini';
import {FACT_KINDS, type Fact, isWellFormed} from '../coach/facts.js';
import {identityOf, type Setup} from '../puzzle/identity.js';
import type {Group} from '../puzzle/puzzle.js';
import type {Log} from './log.js';

// The clues that a player has earned and the answers they have seen. docs/internals/saved-files.md has the
// format.

/** Identifies the miss that earned a clue. A miss is a finished run that was slower than the optimum. */
type Earner = {
	/** The id of the run. Clues saved by older releases do not have it. */
	run?: string;
	/** Which attempt at the puzzle it was, counting from 1. */
	try: number;
};

/**
 * A clue is either a fact about the best plans, or the first move of the miss that lost time. For that kind,
 * `move` is the move's index, from 0, and `group` is the people who crossed in it.
 */
export type Clue = Earner & ({fact: Fact} | {move: number; group: Group});

/**
 * How much of an answer was shown. A tip shows a part of it, and a review the whole. The Lab shows a part that
 * includes the ranking of the heuristics.
 */
const EXTENTS = ['part', 'ranking', 'whole'] as const;
export type Extent = (typeof EXTENTS)[number];

/** What the player has been told about one puzzle. */
export type Help = {
	clues: Clue[];
	/** How much of the answer they have seen today. Earlier days do not count. */
	seen?: Extent;
	/** Whether they have seen any of the answer, on any day. */
	wasEverSeen: boolean;
};

const VERSION = 1;
const count = z.int().check(z.nonnegative());
const version = z.literal(VERSION);
const clueFields = {version, run: z.optional(z.string()), try: count, people: z.array(count)};
const schema = z.union([
	z.object({...clueFields, fact: z.enum(FACT_KINDS)}),
	z.object({...clueFields, move: count}),
	z.object({version, seen: z.enum(['part', 'whole']), on: z.string(), ranking: z.optional(z.boolean())}),
]);

export class HelpLog {
	constructor(private readonly log: Log) {}

	givenFor(setup: Setup, today: string): Help {
		const {key, people} = identityOf(setup);
		const entries = this.log.entries(schema, key);
		const clues = entries.flatMap((entry): Clue | [] => {
			if ('seen' in entry || entry.people.some((place) => !people[place])) return [];
			const earner = {run: entry.run, try: entry.try};
			const group = entry.people.map((place) => people[place]);
			if ('move' in entry) return {...earner, move: entry.move, group};
			const fact = {kind: entry.fact, people: group};
			return isWellFormed(fact) ? {...earner, fact} : [];
		});
		const extents = entries.flatMap((entry) =>
			'seen' in entry && entry.on === today ? (entry.ranking ? 'ranking' : entry.seen) : [],
		);
		const wasEverSeen = entries.some((entry) => 'seen' in entry);
		return {clues, wasEverSeen, seen: EXTENTS.findLast((extent) => extents.includes(extent))};
	}

	addClue(setup: Setup, clue: Clue): void {
		const [what, group] =
			'fact' in clue ? [{fact: clue.fact.kind}, clue.fact.people] : [{move: clue.move}, clue.group];
		const {people} = identityOf(setup);
		this.add(setup, {
			run: clue.run,
			try: clue.try,
			...what,
			people: group.map((person) => people.indexOf(person)),
		});
	}

	addSeen(setup: Setup, seen: Extent, on: string): void {
		// Earlier releases know only `part` and `whole`.
		this.add(setup, seen === 'ranking' ? {seen: 'part', on, ranking: true} : {seen, on});
	}

	private add(setup: Setup, entry: object): void {
		this.log.append(JSON.stringify({version: VERSION, puzzle: identityOf(setup).key, ...entry}));
	}
}
