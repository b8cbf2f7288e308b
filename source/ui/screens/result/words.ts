import {describeFact} from '../../../coach/facts.js';
import {totalOf} from '../../../heuristics/play-out.js';
import type {NamedRun} from '../../../heuristics/ranking.js';
import type {Game} from '../../../levels/game.js';
import {MOST_STARS, starsFor} from '../../../levels/stars.js';
import {torchVerdict} from '../../../output/score-text.js';
import type {Access} from '../../../progress/answers.js';
import type {Clue} from '../../../progress/help-log.js';
import type {Result} from '../../../progress/run-log.js';
import {describeGap, namesOf} from '../../../puzzle/phrases.js';
import {fromTicks} from '../../../puzzle/puzzle.js';
import {clockOf} from '../../../puzzle/run.js';
import {counted} from '../../../puzzle/text.js';
import {approved, lines} from '../../board/messages.js';
import {drawStars} from '../../components/stars.js';
import {paint} from '../../paint.js';
import type {DisplaySettings} from '../../shell.js';

// The sentences on the result screen, which follows a finished run.

export function scoreText(
	{game, run, helped, isReplay}: Result,
	optimum: number,
	settings: DisplaySettings,
): string {
	const {puzzle} = game;
	const total = clockOf(run);
	const score = [
		game.origin.kind === 'level' &&
			drawStars(isReplay ? MOST_STARS : starsFor(total, optimum, helped), settings),
		`Your time ${paint.strong(String(fromTicks(puzzle, total)))}`,
		`Optimum ${paint.strong(String(fromTicks(puzzle, optimum)))}`,
		paint.strong((total === optimum ? paint.good : paint.bad)(describeGap(puzzle, total, optimum))),
		helped && paint.faint('helped'),
	];
	return score.filter(Boolean).join('   ');
}

/** Says when a player who reached the optimum with help can solve the puzzle without. */
function whenToRetry({origin}: Game, state: Access['state']): string {
	const prize = origin.kind === 'level' ? 'earn the third star' : 'get it marked solved';
	return state === 'shown'
		? `You had help. You can ${prize} from tomorrow.`
		: `You had help. Try again now to ${prize}.`;
}

/** What the result screen knows besides the result itself. `streak` is the player's streak of daily puzzles. */
export type Standing = {
	optimum: number;
	state: Access['state'];
	heuristicRuns: readonly NamedRun[];
	streak: number;
};

/** The sentences under the score, which celebrate a win. */
export function remarksOn(
	{game, run, helped}: Result,
	{optimum, state, heuristicRuns, streak}: Standing,
): string {
	const torch = torchVerdict(run, optimum);
	if (clockOf(run) > optimum) return torch ?? '';
	if (helped)
		return lines(
			[approved('No plan is faster.'), torch].filter(Boolean).join(' '),
			state !== 'solved' && whenToRetry(game, state),
		);

	const beatsAll = heuristicRuns.every((other) => totalOf(other.run) > optimum);
	const hasStreak = game.origin.kind === 'daily' && streak > 0;
	return lines(
		[paint.strong(approved('Solved! No plan is faster.')), torch].filter(Boolean).join(' '),
		beatsAll && paint.good(`You beat all ${heuristicRuns.length} built-in heuristics (rules of thumb).`),
		hasStreak && paint.good(`Daily streak: ${counted(streak, 'day')}${streak > 1 ? ' in a row' : ''}.`),
	);
}

/** The sentence for a clue that this run earned. */
export function describeNewClue(clue: Clue): string {
	if ('fact' in clue) return `In every best plan: ${paint.strong(describeFact(clue.fact))}`;
	return `You first lost time at ${paint.strong(`move ${clue.move + 1}`)}, by sending ${namesOf(clue.group)}.`;
}
