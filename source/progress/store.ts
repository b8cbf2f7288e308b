import {join} from 'node:path';
import {messageOf} from '../puzzle/errors.js';
import {ChallengeLog} from './challenge-log.js';
import type {Guard} from './files.js';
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

/** Saved progress. Nothing in it throws: each failure goes to `onFault`, and the game plays on. */
export class Store {
	onFault: (message: string) => void = () => {};
	readonly runs: RunLog;
	readonly help: HelpLog;
	readonly challenges: ChallengeLog;
	readonly games: SavedGames;
	readonly rules: RuleFiles;
	private readonly logs: Log[];

	constructor(readonly folder: string) {
		const guard: Guard = (verb, work) => {
			try {
				return work();
			} catch (error) {
				this.onFault(
					`Cannot ${verb} progress: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
				);
				return undefined;
			}
		};
		this.logs = ['runs', 'help', 'challenges'].map((name) => new Log(folder, name, guard));
		const [runs, help, challenges] = this.logs;
		this.runs = new RunLog(runs, join(folder, 'summary.cache'));
		this.help = new HelpLog(help);
		this.challenges = new ChallengeLog(challenges);
		this.games = new SavedGames(join(folder, 'unfinished'), guard);
		this.rules = new RuleFiles(join(folder, 'rules'), guard);
	}

	/** Tries again to write what could not be, and says whether all is now saved. */
	flush(): boolean {
		return this.logs.map((log) => log.flush()).every(Boolean);
	}
}
