import {type Run, rewind} from '../puzzle/run.js';
import {bestPlans, finishBest} from '../solver/index.js';
import {everyFact, type Fact, holdsIn, holdsInAll, isSameFact} from './facts.js';
import {timeLost} from './time-lost.js';

/** The place in a run of the first move that lost time. */
export function firstMistake({puzzle, steps}: Run): number | undefined {
	const place = steps.findIndex((step) => timeLost(puzzle, step) > 0);
	return place < 0 ? undefined : place;
}

/**
 * The time that hangs on a fact: a pair saves its faster member's, and anything else costs the person's own.
 * Keeping one pair apart leaves nearly every plan open, so that teaches least.
 */
function worthOf({kind, people}: Fact): number {
	const time = Math.min(...people.map(({time}) => time));
	return kind === 'apart' ? time / 10 : time;
}

/** The most telling fact that holds in every best plan and not in this run, other than those already `given`. */
export function clueFor(run: Run, given: readonly Fact[] = []): Fact | undefined {
	const plans = bestPlans(run.puzzle, run.start);
	if (!plans) return undefined;
	const best = finishBest(rewind(run, 0));
	// An unfinished run is not blamed for what it may yet do.
	const finished = finishBest(run);
	return everyFact(run.puzzle)
		.filter((fact) => holdsIn(best, fact) && !holdsIn(run, fact) && !holdsIn(finished, fact))
		.filter((fact) => !given.some((old) => isSameFact(old, fact)))
		.sort((one, other) => worthOf(other) - worthOf(one))
		.find((fact) => holdsInAll(plans, fact));
}
