import * as z from 'zod/mini';
import type {Game} from '../levels/game.js';
import {isDate} from '../puzzle/dates.js';
import {MAX_EXACT_TICKS, MAX_PEOPLE} from '../puzzle/limits.js';
import {idList} from '../puzzle/phrases.js';
import {banksOf, maskOf} from '../puzzle/position.js';
import {createPuzzle, type Group, toDraft} from '../puzzle/puzzle.js';
import {clockOf, type Run, replay} from '../puzzle/run.js';
import {printable} from '../puzzle/text.js';

// Turns a run into one line of JSON (a record) and back. Finished and unfinished runs are both saved this
// way.

/**
 * The versions of the record format. docs/internals/saved-files.md describes them, and every later release
 * must still read them. A puzzle with twists is saved as version 2, so that a release from before twists
 * skips the record instead of reading it as a plain puzzle. Plain puzzles stay at version 1.
 */
const VERSIONS = {plain: 1, twisted: 2};

/** A game and the moves made in it, finished or not. */
export type PlayedGame = {
	game: Game;
	run: Run;
	/** Whether the player made any move after seeing some of the answer earlier that same day. */
	helped: boolean;
	/** How many clues the player had for this puzzle when the run was saved. */
	clues: number;
};

/** A played game as it is read back from its record. */
export type Recorded = PlayedGame & {
	/** When it was saved, in milliseconds since 1970, or 0 if the record's timestamp cannot be read. */
	at: number;
	/** The record's random id, or the text of its timestamp if it has none. */
	id: string;
};

const ids = z.array(z.string());
const schema = z.object({
	version: z.literal(Object.values(VERSIONS)),
	at: z.string(),
	title: z.string(),
	origin: z.discriminatedUnion('kind', [
		z.object({kind: z.literal('free')}),
		z.object({kind: z.literal('level'), id: z.string()}),
		z.object({kind: z.literal('daily'), date: z.string().check(z.refine(isDate)), onItsDay: z.boolean()}),
	]),
	puzzle: z.object({
		times: z.array(z.number()).check(z.maxLength(MAX_PEOPLE.play)),
		names: z.optional(z.array(z.string())),
		capacity: z.number(),
		limit: z.optional(z.number()),
		unit: z.catch(z.optional(z.enum(['seconds', 'hours'])), undefined),
		twists: z.optional(
			z.strictObject({
				weights: z.optional(z.array(z.number())),
				maxWeight: z.optional(z.number()),
				apart: z.optional(z.array(ids)),
				children: z.optional(ids),
			}),
		),
	}),
	start: z.object({north: ids, torch: z.enum(['south', 'north'])}),
	moves: z.array(ids),
	helped: z.boolean(),
	clues: z.optional(z.int().check(z.nonnegative())),
	id: z.catch(z.optional(z.string()), undefined),
});

export function randomId(): string {
	return Math.random().toString(36).slice(2);
}

/**
 * Records are saved in a log file, whose reader drops duplicate lines. `id` keeps two runs apart even if they
 * have the same moves and the same timestamp.
 */
export function writeRecord({game, run, helped, clues}: PlayedGame, at: Date, id?: string): string {
	const {title, origin, puzzle, start} = game;
	return JSON.stringify({
		version: puzzle.twists ? VERSIONS.twisted : VERSIONS.plain,
		at: at.toISOString(),
		title,
		origin,
		puzzle: toDraft(puzzle),
		start: {north: idList(banksOf(puzzle.people, start).north), torch: start.torch},
		moves: run.steps.map((step) => idList(step.group)),
		helped,
		clues: clues || undefined,
		id,
	});
}

/**
 * Reads a record, and checks it by playing its moves through the rules. Returns 'newer' if its version is one
 * that this release does not know, and 'damaged' if anything else is wrong with it.
 */
export function readRecord(line: string): Recorded | 'newer' | 'damaged' {
	try {
		const json = JSON.parse(line);
		if (json.version > VERSIONS.twisted) return 'newer';
		const record = schema.parse(json);
		const {title, origin, helped, clues = 0, at, id = at} = record;
		const puzzle = createPuzzle(record.puzzle);
		if (Boolean(puzzle.twists) !== (record.version === VERSIONS.twisted)) fail();
		const byId = new Map(puzzle.people.map((person) => [person.id, person]));
		const groupOf = (ids: readonly string[]): Group => ids.map((id) => byId.get(id) ?? fail());
		const start = {north: maskOf(groupOf(record.start.north)), torch: record.start.torch};
		const run = replay(puzzle, start, record.moves.map(groupOf));
		if ((start.torch === 'north' && start.north === 0n) || clockOf(run) >= MAX_EXACT_TICKS) fail();
		const game = {title: printable(title), origin, puzzle, start};
		return {game, run, helped, clues, id, at: Date.parse(at) || 0};
	} catch {
		return 'damaged';
	}
}

function fail(): never {
	throw new Error('The record does not describe a legal run.');
}
