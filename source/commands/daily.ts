import {dailyDifficulty, dailyGame} from '../levels/daily.js';
import {puzzleReport} from '../output/reports.js';
import {isDate, localDate} from '../puzzle/dates.js';
import {InputError} from '../puzzle/errors.js';
import {quoted} from '../puzzle/text.js';
import type {Invocation} from './flags.js';
import {openGame} from './interactive.js';
import {printJson} from './output.js';

export async function run({flags}: Invocation): Promise<void> {
	const today = localDate(new Date());
	const date = flags.date ?? today;
	if (!isDate(date)) throw new InputError(`--date must be a real date as YYYY-MM-DD, not ${quoted(date)}.`);
	const game = dailyGame(date, today, flags.twisted ? 'twisted' : 'plain');
	if (flags.json)
		return printJson({date, difficulty: dailyDifficulty(date), ...puzzleReport(game.puzzle, game.start)});
	await openGame(flags, {screen: 'chosen-game', game});
}
