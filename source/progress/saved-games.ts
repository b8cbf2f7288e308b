import {join} from 'node:path';
import type {Game} from '../levels/game.js';
import {isComplete} from '../puzzle/run.js';
import {type Disk, filesIn, readIfPresent, removeFile, replaceFile} from './files.js';
import {type PlayedGame, type Recorded, randomId, readRecord, writeRecord} from './record.js';

/** An unfinished game. Its `slot` is the name of the file that holds it. */
export type SavedGame = Recorded & {slot: string};

/** The unfinished games that the menu offers under Continue, one to a file. */
export class SavedGames {
	/** Games that are not on disk yet, by slot. `replaces` is the file with an earlier save of that game. */
	private readonly unsaved = new Map<string, {record: string; replaces?: string}>();
	/** Files that are waiting to be deleted. */
	private readonly unwanted = new Set<string>();
	/** Games that have been finished. Their files stay until the finished run is safely in the log. */
	private readonly finished = new Set<string | undefined>();

	constructor(
		private readonly folder: string,
		private readonly disk: Disk,
	) {}

	/**
	 * Saves a game and returns its new slot. Each save writes a new file and only then deletes the old one, so
	 * two windows that resume the same game never write over each other.
	 */
	save(played: PlayedGame, at: Date, oldSlot?: string): string {
		const slot = `${at.getTime()}-${randomId()}.json`;
		this.unsaved.set(slot, {record: writeRecord(played, at), replaces: this.cancelWrite(oldSlot)});
		this.disk.flush();
		return slot;
	}

	drop(slot: string | undefined): void {
		const file = this.cancelWrite(slot);
		if (file) this.unwanted.add(file);
		this.disk.flush();
	}

	/** Stops offering a game that has just been finished, but keeps its file until `drop`. */
	markFinished(slot: string | undefined): void {
		this.finished.add(slot);
	}

	/** The paths of the games that are damaged or were saved by a newer release. They are left as they are. */
	unreadable(): string[] {
		// Another window may delete a file after it has been listed, and that game is not damaged.
		const slots = this.slots().filter((slot) => typeof readRecord(this.recordIn(slot)) === 'string');
		const stillThere = slots.length > 0 ? this.slots() : [];
		return slots.filter((slot) => stillThere.includes(slot)).map((slot) => join(this.folder, slot));
	}

	/** The newest games that can be read, newest first. */
	latest(most: number, isWanted: (game: Game) => boolean = () => true): SavedGame[] {
		const games: SavedGame[] = [];
		for (const slot of this.slots().sort().reverse()) {
			const played = readRecord(this.recordIn(slot));
			if (typeof played === 'string' || isComplete(played.run) || !isWanted(played.game)) continue;
			games.push({...played, slot});
			if (games.length === most) break;
		}
		return games;
	}

	/** Writes the unsaved games and deletes the unwanted files. Throws if it cannot. */
	writeUnsaved(): void {
		for (const [slot, {record, replaces}] of this.unsaved) {
			replaceFile(join(this.folder, slot), `${record}\n`);
			this.unsaved.delete(slot);
			if (replaces) this.unwanted.add(replaces);
		}
		for (const file of this.unwanted) {
			removeFile(join(this.folder, file));
			this.unwanted.delete(file);
		}
	}

	/** Cancels a slot's write, if it is still waiting. Returns the file that has that game on disk, if any. */
	private cancelWrite(slot: string | undefined): string | undefined {
		if (!slot || !this.unsaved.has(slot)) return slot;
		const file = this.unsaved.get(slot)?.replaces;
		this.unsaved.delete(slot);
		return file;
	}

	/** The slots that will exist once all the waiting writes and deletions are done. */
	private slots(): string[] {
		const files = this.disk.tryReading(() => filesIn(this.folder)) ?? [];
		const replaced = [...this.unsaved.values()].map(({replaces}) => replaces);
		const isCurrent = (file: string): boolean => !this.unwanted.has(file) && !replaced.includes(file);
		const saved = files.filter((file) => file.endsWith('.json') && isCurrent(file));
		return [...saved, ...this.unsaved.keys()].filter((slot) => !this.finished.has(slot));
	}

	private recordIn(slot: string): string {
		const readFile = (): string => readIfPresent(join(this.folder, slot)).toString();
		return this.unsaved.get(slot)?.record ?? this.disk.tryReading(readFile) ?? '';
	}
}
