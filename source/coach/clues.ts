import {inGivenOrder, type Puzzle, slowestOf} from '../puzzle/puzzle.js';
import {type Run, rewind} from '../puzzle/run.js';
import {type BestPlans, bestPlans, finishBest} from '../solver/index.js';
import {always, crossing, everyFact, type Fact, followsFrom, holdsIn, holdsInAll} from './facts.js';
import {timeLost} from './time-lost.js';

// Chooses the clue to give after a run that missed the optimum. A clue is a "fact" (facts.ts), such as "Cleo
// and Dev cross north together", that is true of every best plan and false of the player's run.

/** The index of the first move in a run that lost time, or undefined if none did. */
export function firstMistake({puzzle, steps}: Run): number | undefined {
	const place = steps.findIndex((step) => timeLost(puzzle, step) > 0);
	return place < 0 ? undefined : place;
}

/**
 * Estimates how much time is at stake in a fact, so that clues can be ranked. For a group, it is what
 * crossing together saves: the times of all but the slowest member. For one person, it is that person's time.
 *
 * A fact that two people stay apart counts a tenth as much. It rules out very few plans, so it teaches least.
 */
function worthOf({kind, people}: Fact): number {
	const sum = people.reduce((sum, {time}) => sum + time, 0);
	const time = people.length > 1 ? sum - slowestOf(people).time : sum;
	return kind === 'apart' ? time / 10 : time;
}

/**
 * Facts that name the groups who cross together in every best plan. Each starts as one of `pairs`, and grows
 * to include everyone who is always on the same trip.
 */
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

/**
 * The most useful fact that is true of every best plan and false of this run, other than those already
 * `given`. Facts about three or more people come first, and then those with the most time at stake. Returns
 * undefined if there is none, or if the puzzle is too large to know all its best plans.
 */
export function clueFor(run: Run, given: readonly Fact[] = []): Fact | undefined {
	const plans = bestPlans(run.puzzle, run.start);
	if (!plans) return undefined;
	const best = finishBest(rewind(run, 0));
	// An unfinished run may yet make a fact true, so a clue must also be false of the run once it is finished
	// with the best moves.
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
