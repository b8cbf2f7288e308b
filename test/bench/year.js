import FlatQueue from 'flatqueue';
import {clueFor, firstMistake} from '../../source/coach/clues.js';
import {holdsIn} from '../../source/coach/facts.js';
import {diagnose} from '../../source/coach/reasons.js';
import {BUILT_IN} from '../../source/heuristics/catalog.js';
import {dailyGame} from '../../source/levels/daily.js';
import {legalGroups} from '../../source/puzzle/groups.js';
import {maskOf} from '../../source/puzzle/position.js';
import {clockOf, isComplete, nextStep, positionOf, rewind, visitsTo} from '../../source/puzzle/run.js';
import {bestRun, finishBest} from '../../source/solver/index.js';

// Simulated play on a year of daily puzzles, from which coach.js takes its counts.

export {clueFor, diagnose};
export const MOST_TRIES = 20;

export const yearOf = (kind) =>
	Array.from({length: 365}, (_, day) => {
		const date = new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10);
		return dailyGame(date, date, kind);
	});

const after = (run, group) => ({...run, steps: [...run.steps, nextStep(run, group)]});

/**
 * Every run that follows a best plan, makes one wrong move, plays perfectly from there, and ends within 10% of the optimum.
 * Some repeat a position, as when one person walks over and straight back.
 */
export function nearMisses({puzzle, start}) {
	const best = bestRun(puzzle, start);
	return best.steps.flatMap(({before}, move) =>
		legalGroups(puzzle, before)
			.map((group) => finishBest(after(rewind(best, move), group)))
			.filter((run) => clockOf(run) > clockOf(best) && clockOf(run) <= 1.1 * clockOf(best))
			.map((run) => ({
				run,
				step: run.steps[move],
				repeatsPosition: run.steps.some(({before}) => visitsTo(run, before) > 1),
			})),
	);
}

const placeOf = ({north, torch}) => `${north} ${torch}`;
// What the search below charges for a move that the rule would not make, and for any move. Both outweigh a move's minutes.
const DEPARTURE = 1000;
const MOVE = 100;

/**
 * The run that agrees with every clue, and otherwise makes the rule's own move as often as it can. Ties go to fewer moves,
 * then to less time. `banned` holds the moves that a clue has shown to lose time.
 */
function obey(from, rule, facts, banned) {
	const bans = facts.filter(({kind}) => kind === 'apart' || kind === 'stays');
	const queue = new FlatQueue();
	const seen = new Set();
	queue.push(from, 0);
	for (;;) {
		const cost = queue.peekValue();
		const run = queue.pop();
		const held = facts.map((fact) => holdsIn(run, fact));
		if (isComplete(run) && held.every(Boolean)) return run;
		const place = placeOf(positionOf(run));
		if (isComplete(run) || seen.has(place + held)) continue;
		seen.add(place + held);
		const usual = maskOf(rule.choose(run));
		for (const group of legalGroups(run.puzzle, positionOf(run))) {
			const next = after(run, group);
			if (banned.has(`${place} ${maskOf(group)}`) || !bans.every((fact) => holdsIn(next, fact))) continue;
			queue.push(next, cost + (maskOf(group) === usual ? 0 : DEPARTURE) + MOVE + next.steps.at(-1).time);
		}
	}
}

/**
 * How many tries a simulated player needs, who takes one clue after each miss. The clue is a fact about every best plan if
 * there is one. If not, it is the first move that lost time, and the next try starts just before that move.
 */
export function triesNeeded({puzzle, start}, ruleName) {
	const rule = BUILT_IN.find(({name}) => name === ruleName);
	const optimum = clockOf(bestRun(puzzle, start));
	const facts = [];
	const banned = new Set();
	let from = {puzzle, start, steps: []};
	for (let tries = 1; tries <= MOST_TRIES; tries++) {
		const run = obey(from, rule, facts, banned);
		if (clockOf(run) === optimum) return tries;
		const fact = clueFor(run, facts);
		if (fact) facts.push(fact);
		else {
			const move = firstMistake(run);
			banned.add(`${placeOf(run.steps[move].before)} ${maskOf(run.steps[move].group)}`);
			from = rewind(run, move);
		}
	}
	return Number.POSITIVE_INFINITY;
}
