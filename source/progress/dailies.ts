import {type DailyKind, dailyGame} from '../levels/daily.js';
import {type PuzzleStatus, puzzleCode, statusOf} from './run-index.js';
import type {Summary} from './summary.js';

/** Generating a daily puzzle takes some milliseconds, and the calendar asks about sixty of them at every key. */
const knownCodes = new Map<string, number>();

function codeOfDaily(kind: DailyKind, date: string): number {
	const key = `${kind} ${date}`;
	const code = knownCodes.get(key) ?? puzzleCode(dailyGame(date, date, kind));
	knownCodes.set(key, code);
	return code;
}

/** How far the player has got with a daily puzzle, whether they played it as the daily or under some other title. */
export function dailyStatus({index, dailyCodes}: Summary, kind: DailyKind, date: string): PuzzleStatus {
	if (index.puzzles.length === 0) return 'untouched';
	return statusOf(index, dailyCodes[kind][date] ?? codeOfDaily(kind, date));
}
