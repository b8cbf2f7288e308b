import * as z from 'zod/mini';
import {MOST_STARS} from '../levels/stars.js';
import type {Log} from './log.js';

// The player's progress in the workshop's challenges. docs/internals/saved-files.md has the format.

export type ChallengeRecord = {
	/** The most stars that the player has earned at this challenge. */
	stars: number;
	/** The last date, up to today, on which its answer was shown. */
	shownOn?: string;
};

const VERSION = 1;
const schema = z.object({
	version: z.literal(VERSION),
	stars: z.optional(z.int().check(z.gte(0), z.lte(MOST_STARS))),
	shownOn: z.optional(z.string()),
});

export class ChallengeLog {
	constructor(private readonly log: Log) {}

	recordOf(challenge: string, today: string): ChallengeRecord {
		const entries = this.log.entries(schema, challenge);
		const days = entries.flatMap(({shownOn}) => (shownOn && shownOn <= today ? shownOn : []));
		return {stars: Math.max(0, ...entries.map(({stars = 0}) => stars)), shownOn: days.sort().at(-1)};
	}

	add(challenge: string, change: Partial<ChallengeRecord>): void {
		this.log.append(JSON.stringify({version: VERSION, challenge, ...change}));
	}
}
