import {seeded} from '../puzzle/random.js';
import {dayNumber} from './calendar.js';
import {createGame, type Game} from './game.js';
import {type Difficulty, generatePuzzle} from './generator.js';

/** From Thursday, which day 0 was. The week starts gently and ends hard. */
const BY_WEEKDAY: Difficulty[] = ['medium', 'medium', 'hard', 'hard', 'easy', 'easy', 'medium'];

export function dailyDifficulty(date: string): Difficulty {
	return BY_WEEKDAY[((dayNumber(date) % 7) + 7) % 7];
}

export function dailyGame(date: string, today: string): Game {
	const draft = generatePuzzle(seeded(dayNumber(date)), dailyDifficulty(date));
	return createGame(`Daily ${date}`, draft, {kind: 'daily', date, onItsDay: date === today});
}
