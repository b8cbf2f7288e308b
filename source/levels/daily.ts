import {dayNumber} from '../puzzle/dates.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {seeded} from '../puzzle/random.js';
import type {Mix} from '../puzzle/random-twists.js';
import {createGame, type Game} from './game.js';
import {type Difficulty, generatePuzzle} from './generator.js';
import {generateTwistedPuzzle} from './twisted-generator.js';

// Makes the two puzzles of each day from its date alone, so that every player gets the same ones.

export const DAILY_KINDS = ['plain', 'twisted'] as const;
export type DailyKind = (typeof DAILY_KINDS)[number];

export function kindOf({twists}: Puzzle): DailyKind {
	return twists ? 'twisted' : 'plain';
}

/**
 * The difficulty of each day of the week. The list starts on Thursday, because days are numbered from
 * Thursday 1 January 1970. So Monday and Tuesday are easy, and the weekend is hard.
 */
const BY_WEEKDAY: Difficulty[] = ['medium', 'medium', 'hard', 'hard', 'easy', 'easy', 'medium'];

/**
 * The combinations of twists that the twisted dailies use, one a day in rotation. There are five and a week
 * has seven days, so over five weeks each day of the week gets every combination. Rivals (pairs who never
 * cross together) are not used on their own, because such puzzles too often have the same best plan.
 */
const DAILY_MIXES: Mix[] = [
	['weights'],
	['rivals', 'children'],
	['weights', 'rivals'],
	['weights', 'children'],
	['weights', 'rivals', 'children'],
];

/**
 * Added to the seed of the twisted daily, so that it does not use the same random numbers as the plain one.
 */
const TWISTED_SEED_OFFSET = 2 ** 30;

/** The item for a date, when the items take one day each in rotation. Dates before 1970 work too. */
function inTurn<Item>(items: readonly Item[], date: string): Item {
	return items[((dayNumber(date) % items.length) + items.length) % items.length];
}

export function dailyDifficulty(date: string): Difficulty {
	return inTurn(BY_WEEKDAY, date);
}

export function dailyMix(date: string): Mix {
	return inTurn(DAILY_MIXES, date);
}

export function dailyGame(date: string, today: string, kind: DailyKind = 'plain'): Game {
	const origin = {kind: 'daily', date, onItsDay: date === today} as const;
	const difficulty = dailyDifficulty(date);
	if (kind === 'plain')
		return createGame(`Daily ${date}`, generatePuzzle(seeded(dayNumber(date)), difficulty), origin);
	const random = seeded(TWISTED_SEED_OFFSET + dayNumber(date));
	const draft = generateTwistedPuzzle(random, difficulty, [dailyMix(date)]);
	return createGame(`Twisted daily ${date}`, draft, origin);
}
