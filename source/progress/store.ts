import {readdirSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import type {Game} from '../levels/game.js';
import {messageOf} from '../puzzle/errors.js';
import type {Setup} from '../puzzle/identity.js';
import {isComplete} from '../puzzle/run.js';
import {appendLine, readIfPresent, replaceFile, stampOf} from './files.js';
import {type Help, type HelpEvent, readHelp, writeHelp} from './help.js';
import {lineAt} from './lines.js';
import {type Tries, triesAt} from './past-runs.js';
import {type Attempt, type Recorded, readRecord, writeRecord} from './record.js';
import type {Summary} from './summary.js';
import {summarise} from './summary-cache.js';

/** An unfinished game, and the file that holds it. */
export type SavedGame = Attempt & {slot: string};

const CAUSES: Record<string, string> = {
	ENOSPC: 'the disk is full',
	EDQUOT: 'the disk is full',
	EFBIG: 'the disk is full',
	EROFS: 'the disk is read-only',
	EACCES: 'permission is denied',
	EPERM: 'permission is denied',
	ENOTDIR: 'its folder is a file',
	EEXIST: 'its folder is a file',
	EISDIR: 'its log is a folder',
};

/** A finished run, and its place among the runs of its puzzle. */
export type Result = Recorded & Tries;

export function uniqueWord(): string {
	return Math.random().toString(36).slice(2);
}

type LogName = 'runs.jsonl' | 'help.jsonl' | 'challenges.jsonl';

/** Saved progress. No method throws: the first failure goes to `onFault`, and the game plays on. */
export class Store {
	onFault: (message: string) => void = () => {};
	private hasFailed = false;
	/** Lines that could not be written still count until the game closes. */
	private readonly unsaved: Record<LogName, string> = {
		'runs.jsonl': '',
		'help.jsonl': '',
		'challenges.jsonl': '',
	};
	private latest?: {stamp: string; log: Buffer; summary: Summary};
	private readonly slots: string;

	constructor(readonly folder: string) {
		this.slots = join(folder, 'unfinished');
	}

	summary(): Summary {
		const stamp = `${stampOf(join(this.folder, 'runs.jsonl'))} ${this.unsaved['runs.jsonl'].length}`;
		if (this.latest?.stamp !== stamp) {
			const log = this.read('runs.jsonl');
			this.latest = {stamp, log, summary: summarise(log, join(this.folder, 'summary.cache'))};
		}
		return this.latest.summary;
	}

	/** The run at an offset that the latest summary gave. */
	resultAt(offset: number): Result | undefined {
		if (!this.latest) return undefined;
		const record = readRecord(lineAt(this.latest.log, offset));
		if (typeof record === 'string') return undefined;
		return {...record, ...triesAt(this.latest.summary.listings, record.game, offset)};
	}

	addRun(attempt: Attempt, at: Date, id = uniqueWord()): boolean {
		return this.append('runs.jsonl', writeRecord(attempt, at, id));
	}

	helpOn(setup: Setup, today: string): Help {
		return readHelp(this.read('help.jsonl').toString(), setup, today);
	}

	addHelp(setup: Setup, event: HelpEvent): void {
		this.append('help.jsonl', writeHelp(setup, event));
	}

	/** Every save takes a new slot and then gives up the old, so no two games ever write one file. */
	saveGame(attempt: Attempt, at: Date, oldSlot?: string): string | undefined {
		const slot = `${at.getTime()}-${uniqueWord()}.json`;
		const written = this.attempt('save', () => {
			replaceFile(join(this.slots, slot), `${writeRecord(attempt, at)}\n`);
			return slot;
		});
		if (written) this.dropGame(oldSlot);
		return written ?? oldSlot;
	}

	dropGame(slot: string | undefined): void {
		if (slot) this.attempt('save', () => rmSync(join(this.slots, slot), {force: true}));
	}

	/** The latest unfinished games, newest first. Files that cannot be used are passed over and left alone. */
	savedGames(most: number, isWanted: (game: Game) => boolean = () => true): SavedGame[] {
		const games: SavedGame[] = [];
		for (const slot of this.slotNames()) {
			const text = this.attempt('read', () => readIfPresent(join(this.slots, slot)).toString());
			const attempt = readRecord(text ?? '');
			if (typeof attempt === 'string' || isComplete(attempt.run) || !isWanted(attempt.game)) continue;
			if (games.push({...attempt, slot}) === most) break;
		}
		return games;
	}

	read(name: LogName): Buffer {
		const saved = this.attempt('read', () => readIfPresent(join(this.folder, name))) ?? Buffer.alloc(0);
		return this.unsaved[name] ? Buffer.concat([saved, Buffer.from(this.unsaved[name])]) : saved;
	}

	append(name: LogName, line: string): boolean {
		const isSaved = this.attempt('save', () => {
			appendLine(join(this.folder, name), line);
			return true;
		});
		if (!isSaved) this.unsaved[name] += `\n${line}\n`;
		return isSaved ?? false;
	}

	private slotNames(): string[] {
		try {
			return readdirSync(this.slots)
				.filter((name) => name.endsWith('.json'))
				.sort()
				.reverse();
		} catch {
			return [];
		}
	}

	attempt<Value>(verb: 'read' | 'save', action: () => Value): Value | undefined {
		try {
			return action();
		} catch (error) {
			const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
			if (!this.hasFailed) this.onFault(`Cannot ${verb} progress: ${cause}.`);
			this.hasFailed = true;
			return undefined;
		}
	}
}
