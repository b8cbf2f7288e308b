import {readdirSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {messageOf} from '../puzzle/errors.js';
import {isComplete} from '../puzzle/run.js';
import {appendLine, readIfPresent, replaceFile} from './files.js';
import {type Attempt, readRecord, writeRecord} from './record.js';
import {EMPTY_SUMMARY, extendSummary, type Summary} from './summary.js';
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

/** Saved progress. No method throws: the first failure goes to `onFault`, and the game plays on. */
export class Store {
	onFault: (message: string) => void = () => {};
	private hasFailed = false;
	/** Runs that could not be written still count until the game closes. */
	private unsaved = '';
	private readonly log: string;
	private readonly slots: string;

	constructor(private readonly folder: string) {
		this.log = join(folder, 'runs.jsonl');
		this.slots = join(folder, 'unfinished');
	}

	summary(): Summary {
		const saved = this.attempt('read', () =>
			summarise(readIfPresent(this.log), join(this.folder, 'summary.cache')),
		);
		return extendSummary(saved ?? EMPTY_SUMMARY, this.unsaved);
	}

	addRun(attempt: Attempt, at: Date): boolean {
		const line = writeRecord(attempt, at);
		const isSaved = this.attempt('save', () => {
			appendLine(this.log, line);
			return true;
		});
		if (!isSaved) this.unsaved += `${line}\n`;
		return isSaved ?? false;
	}

	/** Every save takes a new slot and then gives up the old, so no two games ever write one file. */
	saveGame(attempt: Attempt, at: Date, oldSlot?: string): string | undefined {
		const slot = `${at.getTime()}-${Math.random().toString(36).slice(2)}.json`;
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
	savedGames(most: number): SavedGame[] {
		const games: SavedGame[] = [];
		for (const slot of this.slotNames()) {
			const text = this.attempt('read', () => readIfPresent(join(this.slots, slot)).toString());
			const attempt = readRecord(text ?? '');
			if (typeof attempt === 'string' || isComplete(attempt.run)) continue;
			if (games.push({...attempt, slot}) === most) break;
		}
		return games;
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

	private attempt<Result>(verb: 'read' | 'save', action: () => Result): Result | undefined {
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
