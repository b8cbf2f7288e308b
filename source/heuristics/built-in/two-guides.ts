import {candidateGroups} from '../../puzzle/groups.js';
import {afterCrossing, banksOf, type Position} from '../../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import lookAhead from './look-ahead.js';

export const description = 'Two people do the walking back, and the rest cross with them or with each other';

const PAIRS_PRICED = 3;

/** The faster comes first. */
type Guides = readonly [Person, Person];

/** A trip north. With no guide in its group it is a ferry, with one an escort, and with both a lift. */
type Booking = {group: Group; passengers: Group; price: number};

type Plan = {guides: Guides; bookings: Booking[]};

/** What a ferry costs besides its passengers: both guides cross, and each walks back. */
const ferryFare = ([first, second]: Guides): number => first.time + 2 * second.time;

const guidesIn = ({group, passengers}: Booking): number => group.length - passengers.length;

/** The pairs who may cross together and may each walk alone, the cheapest ferry first. */
function possibleGuides(puzzle: Puzzle): Guides[] {
	const walkers = puzzle.byPace
		.filter((person) => !objectionTo(puzzle, [person]))
		.slice(0, puzzle.twists ? undefined : 2);
	return walkers
		.flatMap((first, place) => walkers.slice(place + 1).map((second): Guides => [first, second]))
		.filter((pair) => !objectionTo(puzzle, pair))
		.sort((one, other) => ferryFare(one) - ferryFare(other));
}

function priced(guides: Guides, group: Group): Booking {
	const passengers = group.filter((person) => !guides.includes(person));
	const aboard = guides.filter((guide) => group.includes(guide));
	// The guides make a lift's trip anyway, so it costs only what it slows them.
	const extra = [ferryFare(guides), aboard[0]?.time, -guides[1].time][aboard.length];
	return {group, passengers, price: slowestOf(group).time + extra};
}

/** Books the trips that save most against each passenger's price alone. Nothing, if someone has no way over. */
function book(guides: Guides, south: Group, groups: readonly Group[]): Booking[] | undefined {
	const options = groups
		.map((group) => priced(guides, group))
		.filter(({passengers}) => passengers.length > 0);
	// Dearer than any trip, so that someone who cannot go alone is seated first.
	const noWayAlone = 2 * (slowestOf(south).time + ferryFare(guides));
	const alone = new Map(south.map((person) => [person, noWayAlone]));
	for (const option of options) {
		const [person, ...others] = option.passengers;
		if (others.length === 0 && guidesIn(option) < 2)
			alone.set(person, Math.min(alone.get(person) ?? 0, option.price));
	}
	const shared = options.filter(({passengers}) => passengers.length > 1);
	const choices = new Map(
		south.map((person) => [person, shared.filter(({passengers}) => passengers.includes(person)).length]),
	);
	const sumOf = (figures: Map<Person, number>, {passengers}: Booking): number =>
		passengers.reduce((sum, person) => sum + (figures.get(person) ?? 0), 0);
	// Of trips that save the same, the one for the hardest to please comes first.
	const ranked = options
		.map((option) => ({option, saving: sumOf(alone, option) - option.price, ease: sumOf(choices, option)}))
		.sort((one, other) => other.saving - one.saving || one.ease - other.ease);

	const waiting = new Set(south.filter((person) => !guides.includes(person)));
	const bookings: Booking[] = [];
	// The guides cross together once for each ferry, and once at the end.
	let lifts = 1;
	while (waiting.size > 0) {
		const next = ranked.find(
			({option}) =>
				option.passengers.every((person) => waiting.has(person)) && (guidesIn(option) < 2 || lifts > 0),
		)?.option;
		if (!next) return undefined;
		for (const person of next.passengers) waiting.delete(person);
		lifts += 1 - guidesIn(next);
		bookings.push(next);
	}
	return bookings;
}

function planWith(puzzle: Puzzle, start: Position, guides: Guides): Plan | undefined {
	// Groups are drawn up as if both guides were south, where the method brings them.
	const position = {...afterCrossing(start, banksOf(guides, start).north), torch: 'south'} as const;
	const {south} = banksOf(puzzle.byPace, position);
	// A plain puzzle's candidates are full groups only.
	const pairs = puzzle.twists ? [] : south.slice(1).map((person) => [south[0], person]);
	const bookings = book(guides, south, [...candidateGroups(puzzle, position, 2), ...pairs]);
	return bookings && {guides, bookings};
}

/** Prices the first few pairs of guides who can get everyone over, and keeps the cheapest. */
function planFrom(puzzle: Puzzle, start: Position): Plan | undefined {
	const found: Plan[] = [];
	for (const guides of possibleGuides(puzzle)) {
		const plan = planWith(puzzle, start, guides);
		if (plan && found.push(plan) === PAIRS_PRICED) break;
	}
	const totalOf = ({guides, bookings}: Plan): number =>
		bookings.reduce((sum, {price}) => sum + price, guides[1].time);
	return found.sort((one, other) => totalOf(one) - totalOf(other)).at(0);
}

/** Ferries go while a guide waits north, escorts while their guide is south, and otherwise the guides cross. */
function tripFor({guides, bookings}: Plan, south: Group): Group | undefined {
	const isSouth = (group: Group): boolean => group.every((person) => south.includes(person));
	const ready = (count: number): Group | undefined =>
		bookings.find((booking) => guidesIn(booking) === count && isSouth(booking.group))?.group;
	return isSouth(guides) ? (ready(1) ?? ready(2) ?? guides) : (ready(0) ?? ready(1));
}

/** An escort comes straight back, and otherwise the faster guide does. */
function returnFor({guides}: Plan, north: Group, lastTrip: Group): Group | undefined {
	const guide = guides.find((one) => lastTrip.includes(one)) ?? guides.find((one) => north.includes(one));
	return guide && [guide];
}

/** The method plans once for each run. */
const plans = new WeakMap<Run, Plan>();

export default function choose(run: Run): Group {
	const {puzzle, steps} = run;
	const position = positionOf(run);
	const {south, north} = banksOf(puzzle.byPace, position);
	if (position.torch === 'south' && !objectionTo(puzzle, south)) return south;
	const plan = plans.get(run) ?? planFrom(puzzle, position);
	if (plan) plans.set(run, plan);
	const group =
		plan &&
		(position.torch === 'south' ? tripFor(plan, south) : returnFor(plan, north, steps.at(-1)?.group ?? []));
	if (group) return group;
	// Off the method's track, it takes one sensible step and plans afresh.
	plans.delete(run);
	return lookAhead(run);
}
