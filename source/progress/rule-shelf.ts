import {readdirSync, rmSync, statSync} from 'node:fs';
import {join} from 'node:path';
import * as z from 'zod/mini';
import {parseRule} from '../heuristics/rules/parse.js';
import {MOST_RULE_BYTES, type Rule} from '../heuristics/rules/rule.js';
import {writeRule} from '../heuristics/rules/write.js';
import {decode} from '../input/files/decode.js';
import {CHALLENGES} from '../levels/challenges.js';
import {MOST_STARS} from '../levels/stars.js';
import {messageOf} from '../puzzle/errors.js';
import {readIfPresent, replaceFile} from './files.js';
import type {Store} from './store.js';

const EXTENSION = '.rule';
const LONGEST_NAME = 24;

/** A rule file that opens, or the reason that it does not. */
export type Shelved = {rule: Rule} | {fault: string};

/** The best stars earned at a challenge, and the last day on which its answer was shown. */
export type ChallengeRecord = {stars: number; shownOn?: string};

const eventSchema = z.object({
	version: z.literal(1),
	challenge: z.string(),
	stars: z.optional(z.int().check(z.gte(0), z.lte(MOST_STARS))),
	shownOn: z.optional(z.string()),
});
type ChallengeEvent = Omit<z.infer<typeof eventSchema>, 'version'>;

/** The workshop's saved rules and stars. Like the store, it never throws. */
export class RuleShelf {
	readonly folder: string;

	constructor(private readonly store: Store) {
		this.folder = join(store.folder, 'rules');
	}

	names(): string[] {
		try {
			const files = readdirSync(this.folder).filter((file) => file.endsWith(EXTENSION));
			return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
		} catch {
			return [];
		}
	}

	pathOf(name: string): string {
		return join(this.folder, name + EXTENSION);
	}

	/** Nothing, if there is no such file. */
	open(name: string): Shelved | undefined {
		if (!this.names().includes(name)) return undefined;
		try {
			if (statSync(this.pathOf(name)).size > MOST_RULE_BYTES)
				return {fault: 'It is larger than the limit of 64 KB.'};
			return {rule: parseRule(decode(readIfPresent(this.pathOf(name)), {notice() {}}))};
		} catch (error) {
			return {fault: messageOf(error)};
		}
	}

	/** Why a rule cannot take this name on every system, if it cannot. */
	objectionTo(name: string): string | undefined {
		if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} _-]*$/u.test(name)) return 'Use letters, digits, spaces and hyphens.';
		if (name.length > LONGEST_NAME) return `Use at most ${LONGEST_NAME} characters.`;
		if (/^(?:con|prn|aux|nul|com\d|lpt\d)$/i.test(name)) return 'Windows keeps that name for a device.';
		const taken = [...this.names(), ...CHALLENGES.map(({id}) => id)];
		return taken.some((other) => other.toLowerCase() === name.toLowerCase())
			? 'That name is taken.'
			: undefined;
	}

	freeName(): string {
		let number = 1;
		while (this.objectionTo(`rule-${number}`)) number++;
		return `rule-${number}`;
	}

	/**
	 * Gives the name that the rule was saved under, or nothing if it could not be. `last` is what the file should
	 * still hold: one that was damaged or changed meanwhile is left alone, and the rule takes a new name.
	 */
	save(name: string, rule: Rule, last?: Rule): string | undefined {
		const found = this.open(name);
		const isOurs = !found || ('rule' in found && last && writeRule(found.rule) === writeRule(last));
		const target = isOurs ? name : this.freeName();
		return this.store.attempt('save', () => {
			replaceFile(this.pathOf(target), writeRule(rule));
			return target;
		});
	}

	/** The old file goes only once the new one is written, and only if it holds nothing else. */
	rename(old: string, name: string, rule: Rule): string | undefined {
		const saved = this.save(name, rule);
		const found = this.open(old);
		if (saved && found && 'rule' in found && writeRule(found.rule) === writeRule(rule))
			this.store.attempt('save', () => rmSync(this.pathOf(old)));
		return saved;
	}

	recordOf(challenge: string, today: string): ChallengeRecord {
		const events = this.store
			.read('challenges.jsonl')
			.toString()
			.split('\n')
			.flatMap((line) => {
				try {
					const event = eventSchema.parse(JSON.parse(line));
					return event.challenge === challenge ? event : [];
				} catch {
					return [];
				}
			});
		return {
			stars: events.reduce((most, {stars = 0}) => Math.max(most, stars), 0),
			shownOn: events
				.flatMap(({shownOn}) => (shownOn && shownOn <= today ? shownOn : []))
				.sort()
				.at(-1),
		};
	}

	note(event: ChallengeEvent): void {
		this.store.append('challenges.jsonl', JSON.stringify({version: 1, ...event}));
	}
}
