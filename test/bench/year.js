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

// How well the coach serves a year of dailies. This reads the source, so clues.js bundles it first.

export {clueFor, diagnose};
export const MOST_TRIES = 20;

export const yearOf = (kind) =>
	Array.from({length: 365}, (_, day) => {
		const date = new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10);
		return dailyGame(date, date, kind);
	});

const after = (run, group) => ({...run, steps: [...run.steps, nextStep(run, group)]});

/** Each run that leaves a best plan by one move, plays perfectly from there, and ends within 10%. Some only retrace a step. */
export function nearMisses({puzzle, start}) {
	const best = bestRun(puzzle, start);
	return best.steps.flatMap(({before}, move) =>
		legalGroups(puzzle, before)
			.map((group) => finishBest(after(rewind(best, move), group)))
			.filter((run) => clockOf(run) > clockOf(best) && clockOf(run) <= 1.1 * clockOf(best))
			.map((run) => ({
				run,
				step: run.steps[move],
				retraces: run.steps.some(({before}) => visitsTo(run, before) > 1),
			})),
	);
}

const placeOf = ({north, torch}) => `${north} ${torch}`;
const DEPARTURE = 1000;
const MOVE = 100;

/** The run that obeys every clue and departs least often from a rule; of those, the shortest and then the quickest. */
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

/** The player takes one clue a try: a fact, or where there is none the first losing move, to start again from. */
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
