import {type DailyKind, dailyGame} from '../levels/daily.js';
import {type PuzzleStatus, puzzleCode, statusOf} from './run-index.js';
import type {Summary} from './summary.js';

/**
 * The code that identifies each daily puzzle in the index of runs, by kind and date. Codes are remembered
 * because generating a daily takes some milliseconds, and the calendar asks about sixty at each key press.
 */
const knownCodes = new Map<string, number>();

function codeOfDaily(kind: DailyKind, date: string): number {
	const key = `${kind} ${date}`;
	const code = knownCodes.get(key) ?? puzzleCode(dailyGame(date, date, kind));
	knownCodes.set(key, code);
	return code;
}

/** How far the player has got with a daily puzzle. Runs of the same puzzle under another title count too. */
export function dailyStatus({index, dailyCodes}: Summary, kind: DailyKind, date: string): PuzzleStatus {
	if (index.puzzles.length === 0) return 'untouched';
	return statusOf(index, dailyCodes[kind][date] ?? codeOfDaily(kind, date));
}
