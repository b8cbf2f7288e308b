import {lineAt} from './lines.js';
import type {Log} from './log.js';
import {type PlayedGame, type Recorded, randomId, readRecord, writeRecord} from './record.js';
import {type Tries, triesAt} from './run-index.js';
import type {Summary} from './summary.js';
import {summarise} from './summary-cache.js';

/** A finished run, with the player's attempts at the same puzzle up to that point. */
export type Result = Recorded & Tries;

/** The log of finished runs, from which the campaign's stars, the streaks and the statistics are derived. */
export class RunLog {
	private latest?: {bytes: Buffer; summary: Summary};

	constructor(
		private readonly log: Log,
		private readonly cachePath: string,
	) {}

	summary(): Summary {
		const bytes = this.log.read();
		if (this.latest?.bytes !== bytes) this.latest = {bytes, summary: summarise(bytes, this.cachePath)};
		return this.latest.summary;
	}

	/** The run whose line starts at this byte of the log. `offset` must come from the latest `summary()`. */
	resultAt(offset: number): Result | undefined {
		if (!this.latest) return undefined;
		const record = readRecord(lineAt(this.latest.bytes, offset));
		if (typeof record === 'string') return undefined;
		return {...record, ...triesAt(this.latest.summary.index, record.game, offset)};
	}

	add(played: PlayedGame, at: Date, onSaved?: () => void): Result {
		const id = randomId();
		this.log.append(writeRecord(played, at, id), onSaved);
		return {...played, id, at: at.getTime(), ...triesAt(this.summary().index, played.game)};
	}
}
