import * as z from 'zod/mini';
import {FACT_KINDS, type Fact, isWellFormed} from '../coach/facts.js';
import {identityOf, type Setup} from '../puzzle/identity.js';
import type {Group} from '../puzzle/puzzle.js';

// The clues that a player has earned and the answers they have seen. docs/progress.md has the format.

/** The miss that earned a clue: its id, and its number among the tries. An older clue has only the number. */
type Earner = {run?: string; try: number};

/** `move` counts from 0, and `group` is who made it. */
export type Clue = Earner & ({fact: Fact} | {move: number; group: Group});

/** A tip shows a part of the answer; a review shows the whole. */
export type Extent = 'part' | 'whole';

export type HelpEvent = Clue | {seen: Extent; on: string};

/** What a player has been told of one puzzle. `seen` is for today only. */
export type Help = {clues: Clue[]; seen?: Extent};

const VERSION = 1;
const count = z.int().check(z.nonnegative());
const earner = {run: z.optional(z.string()), try: count};
const schema = z.intersection(
	z.object({version: z.literal(VERSION), puzzle: z.string()}),
	z.union([
		z.object({...earner, fact: z.enum(FACT_KINDS), people: z.array(count)}),
		z.object({...earner, move: count, people: z.array(count)}),
		z.object({seen: z.enum(['part', 'whole']), on: z.string()}),
	]),
);

export function writeHelp(setup: Setup, event: HelpEvent): string {
	const {key, people} = identityOf(setup);
	const placesOf = (group: Group): number[] => group.map((person) => people.indexOf(person));
	const head = {version: VERSION, puzzle: key};
	if ('seen' in event) return JSON.stringify({...head, ...event});
	return JSON.stringify(
		'fact' in event
			? {...head, run: event.run, try: event.try, fact: event.fact.kind, people: placesOf(event.fact.people)}
			: {...head, run: event.run, try: event.try, move: event.move, people: placesOf(event.group)},
	);
}

function readEvent(line: string, people: Group): HelpEvent | undefined {
	try {
		const event = schema.parse(JSON.parse(line));
		if ('seen' in event) return event;
		const group = event.people.map((place) => people[place]);
		if (!group.every(Boolean)) return undefined;
		if ('move' in event) return {run: event.run, try: event.try, move: event.move, group};
		const fact = {kind: event.fact, people: group};
		return isWellFormed(fact) ? {run: event.run, try: event.try, fact} : undefined;
	} catch {
		return undefined;
	}
}

/** Lines that cannot be read are passed over. */
export function readHelp(log: string, setup: Setup, today: string): Help {
	const {key, people} = identityOf(setup);
	const quotedKey = JSON.stringify(key);
	const lines = log.split('\n').filter((line) => line.includes(quotedKey));
	const events = [...new Set(lines.map((line) => line.trim()))].flatMap(
		(line) => readEvent(line, people) ?? [],
	);
	const extents = events.flatMap((event) => ('seen' in event && event.on === today ? event.seen : []));
	return {
		clues: events.filter((event) => 'try' in event),
		seen: extents.includes('whole') ? 'whole' : extents.at(0),
	};
}
