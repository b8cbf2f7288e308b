import {describeFact} from '../../../coach/facts.js';
import {BUILT_IN} from '../../../heuristics/catalog.js';
import {totalOf} from '../../../heuristics/play-out.js';
import type {NamedRun} from '../../../heuristics/ranking.js';
import type {Game} from '../../../levels/game.js';
import {MOST_STARS, starsFor} from '../../../levels/stars.js';
import {torchVerdict} from '../../../output/score-text.js';
import type {Access} from '../../../progress/answers.js';
import type {Clue} from '../../../progress/help-log.js';
import type {Result} from '../../../progress/run-log.js';
import {describeGap, namesOf} from '../../../puzzle/phrases.js';
import {toMinutes} from '../../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../../puzzle/run.js';
import {drawStars} from '../../components/stars.js';
import {paint} from '../../paint.js';
import type {DisplaySettings} from '../../shell.js';

// The sentences on the result screen, which follows a finished run (one attempt at a puzzle).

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
		`Your time ${paint.strong(String(toMinutes(puzzle, total)))}`,
		`Optimum ${paint.strong(String(toMinutes(puzzle, optimum)))}`,
		paint.strong((total === optimum ? paint.good : paint.bad)(describeGap(puzzle, total, optimum))),
		helped && paint.faint('helped'),
	];
	return score.filter(Boolean).join('   ');
}

/**
 * The sentences under the score. `likeness` names a heuristic that made the same crossings as the player,
 * though perhaps in another order.
 */
export function remarksOn(run: Run, optimum: number, likeness: string | undefined): string {
	const description = BUILT_IN.find(({name}) => name === likeness)?.description ?? '';
	const habit = description.charAt(0).toLowerCase() + description.slice(1);
	const remarks = [
		clockOf(run) === optimum && 'No plan is faster.',
		torchVerdict(run, optimum),
		likeness && `You played like the ${paint.accent(`"${likeness}"`)} heuristic: ${habit}.`,
	];
	return remarks.filter(Boolean).join(' ');
}

/**
 * Call this only for a run that reached the optimum. If the puzzle still does not count as solved, the player
 * must have had help, and this tells them when they can solve it without.
 */
export function whenToRetry({origin}: Game, state: Access['state']): string | undefined {
	if (state === 'solved') return undefined;
	const prize = origin.kind === 'level' ? 'earn the third star' : 'get it marked solved';
	return state === 'shown'
		? `You had help. You can ${prize} from tomorrow.`
		: `You had help. Try again now to ${prize}.`;
}

export function describeRank(run: Run, heuristicRuns: readonly NamedRun[]): string {
	const ahead = heuristicRuns.filter((other) => totalOf(other.run) < clockOf(run)).length;
	const rank = `Rank ${ahead + 1} of ${heuristicRuns.length + 1}.`;
	return `${rank} You played against ${heuristicRuns.length} heuristics (rules of thumb), and ${ahead || 'none'} did better.`;
}

/** The sentence for a clue that this run earned. */
export function describeNewClue(clue: Clue): string {
	if ('fact' in clue) return `In every best plan: ${paint.strong(describeFact(clue.fact))}`;
	return `You first lost time at ${paint.strong(`move ${clue.move + 1}`)}, by sending ${namesOf(clue.group)}.`;
}
