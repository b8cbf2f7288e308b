import {rmSync} from 'node:fs';
import {join} from 'node:path';
import type {Game} from '../levels/game.js';
import {isComplete} from '../puzzle/run.js';
import {filesIn, type Guard, readIfPresent, replaceFile} from './files.js';
import {type PlayedGame, readRecord, uniqueWord, writeRecord} from './record.js';

/** An unfinished game, and the file that holds it. */
export type SavedGame = PlayedGame & {slot: string};

export class SavedGames {
	constructor(
		private readonly folder: string,
		private readonly guard: Guard,
	) {}

	/** Every save takes a new slot and then gives up the old, so no two games ever write one file. */
	save(played: PlayedGame, at: Date, oldSlot?: string): string | undefined {
		const slot = `${at.getTime()}-${uniqueWord()}.json`;
		const saved = this.guard('save', () => {
			replaceFile(join(this.folder, slot), `${writeRecord(played, at)}\n`);
			this.drop(oldSlot);
			return slot;
		});
		return saved ?? oldSlot;
	}

	drop(slot: string | undefined): void {
		if (slot) this.guard('save', () => rmSync(join(this.folder, slot), {force: true}));
	}

	/** Newest first. Files that cannot be used are passed over and left alone. */
	latest(most: number, isWanted: (game: Game) => boolean = () => true): SavedGame[] {
		const games: SavedGame[] = [];
		const files = this.guard('read', () => filesIn(this.folder)) ?? [];
		for (const slot of files.filter((file) => file.endsWith('.json')).reverse()) {
			const played = readRecord(
				this.guard('read', () => readIfPresent(join(this.folder, slot)).toString()) ?? '',
			);
			if (typeof played === 'string' || isComplete(played.run) || !isWanted(played.game)) continue;
			if (games.push({...played, slot}) === most) break;
		}
		return games;
	}
}
