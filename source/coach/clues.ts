import {inGivenOrder, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {type Run, rewind} from '../puzzle/run.js';
import {type BestPlans, bestPlans, finishBest} from '../solver/index.js';
import {always, crossing, everyFact, type Fact, followsFrom, holdsIn, holdsInAll} from './facts.js';
import {timeLost} from './time-lost.js';

/** The place in a run of the first move that lost time. */
export function firstMistake({puzzle, steps}: Run): number | undefined {
	const place = steps.findIndex((step) => timeLost(puzzle, step) > 0);
	return place < 0 ? undefined : place;
}

/**
 * The time that hangs on a fact: a group saves all but its slowest member's, and anything else costs the person's own.
 * Keeping one pair apart leaves nearly every plan open, so that teaches least.
 */
function worthOf({kind, people}: Fact): number {
	const sum = people.reduce((sum, {time}) => sum + time, 0);
	const time = people.length > 1 ? sum - slowestOf(people).time : sum;
	return kind === 'apart' ? time / 10 : time;
}

/** Those who share a trip in every best plan. Each pair is widened by everyone who always goes with it. */
function wholeTrips({people}: Puzzle, plans: BestPlans, pairs: readonly Fact[]): Fact[] {
	const trips: Fact[] = [];
	for (const pair of pairs) {
		if (trips.some((trip) => followsFrom(pair, trip)) || !holdsInAll(plans, pair)) continue;
		let group = pair.people;
		for (const person of people)
			if (!group.includes(person) && always(plans, crossing([...group, person]))) group = [...group, person];
		trips.push({kind: 'together', people: inGivenOrder(group)});
	}
	return trips;
}

/** The most telling fact that holds in every best plan and not in this run, other than those already `given`. */
export function clueFor(run: Run, given: readonly Fact[] = []): Fact | undefined {
	const plans = bestPlans(run.puzzle, run.start);
	if (!plans) return undefined;
	const best = finishBest(rewind(run, 0));
	// An unfinished run is not blamed for what it may yet do.
	const finished = finishBest(run);
	const facts = everyFact(run.puzzle).filter((fact) => holdsIn(best, fact));
	const pairs = facts.filter(({kind}) => kind === 'together');
	const namesOverTwo = ({people}: Fact): number => Number(people.length > 2);
	return [...wholeTrips(run.puzzle, plans, pairs), ...facts.filter(({kind}) => kind !== 'together')]
		.filter((fact) => !holdsIn(run, fact) && !holdsIn(finished, fact))
		.filter((fact) => !given.some((known) => followsFrom(fact, known)))
		.sort((one, other) => namesOverTwo(other) - namesOverTwo(one) || worthOf(other) - worthOf(one))
		.find((fact) => holdsInAll(plans, fact));
}
