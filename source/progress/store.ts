import {join} from 'node:path';
import {messageOf} from '../puzzle/errors.js';
import {ChallengeLog} from './challenge-log.js';
import type {Disk} from './files.js';
import {HelpLog} from './help-log.js';
import {Log} from './log.js';
import {RuleFiles} from './rule-files.js';
import {RunLog} from './run-log.js';
import {SavedGames} from './saved-games.js';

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

type Verb = 'read' | 'save';

/** All the saved progress. A disk error never throws: it goes to `onFault`, and the game carries on. */
export class Store {
	/** The message of the last failure that happened before the interface set its own `onFault`. */
	unreportedFault?: string;
	onFault = (message: string, _verb?: Verb): void => {
		this.unreportedFault = message;
	};
	/** Called whenever everything has been written, so that a warning about saving can be taken down. */
	onSaved = (): void => {};
	readonly runs: RunLog;
	readonly help: HelpLog;
	readonly challenges: ChallengeLog;
	readonly games: SavedGames;
	readonly rules: RuleFiles;
	private readonly writers: {writeUnsaved: () => void}[];

	constructor(readonly folder: string) {
		const disk: Disk = {tryReading: (work) => this.tryReading(work), flush: () => this.flush()};
		const [runs, help, challenges] = ['runs', 'help', 'challenges'].map(
			(name) => new Log(folder, name, disk),
		);
		this.runs = new RunLog(runs, join(folder, 'summary.cache'));
		this.help = new HelpLog(help);
		this.challenges = new ChallengeLog(challenges);
		this.games = new SavedGames(join(folder, 'unfinished'), disk);
		this.rules = new RuleFiles(join(folder, 'rules'), disk);
		this.writers = [runs, help, challenges, this.games, this.rules];
	}

	/**
	 * Writes everything that is not saved yet, and returns whether all of it was written. If one kind of file
	 * fails, the other kinds are still tried.
	 */
	flush(): boolean {
		const errors: unknown[] = [];
		for (const writer of this.writers) {
			try {
				writer.writeUnsaved();
			} catch (error) {
				errors.push(error);
			}
		}
		if (errors.length > 0) this.report('save', errors[0]);
		else this.onSaved();
		return errors.length === 0;
	}

	private tryReading<Value>(work: () => Value): Value | undefined {
		try {
			return work();
		} catch (error) {
			this.report('read', error);
			return undefined;
		}
	}

	private report(verb: Verb, error: unknown): void {
		const {code = ''} = error as NodeJS.ErrnoException;
		this.onFault(`Cannot ${verb} progress: ${CAUSES[code] ?? messageOf(error)}.`, verb);
	}
}
