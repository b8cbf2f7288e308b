import {candidateGroups} from '../../puzzle/groups.js';
import {afterCrossing, banksOf, type Position} from '../../puzzle/position.js';
import {type Group, type Person, type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import lookAhead from './look-ahead.js';

// This heuristic picks two "guides", who do all the walking back. Everyone else is a "passenger", who crosses
// once. It plans ahead by "booking" each passenger on a trip north, of which there are three kinds:
//
// A "ferry" has no guide in it. The guides cross first, so that one is waiting north to bring the torch back.
//
// An "escort" has one guide, who walks straight back.
//
// A "lift" has both guides, and takes passengers along on a crossing that the guides had to make anyway.

export const description =
	'Made for twists. Two people do the walking back, and the rest cross with them or with each other';

/** How many pairs of guides to make a plan for, before choosing the cheapest plan. */
const PAIRS_PRICED = 3;

/** The faster guide comes first. */
type Guides = readonly [Person, Person];

/** A planned trip north. `price` is the time that it adds to the plan, including the walks that it needs. */
type Booking = {group: Group; passengers: Group; price: number};

type Plan = {guides: Guides; bookings: Booking[]};

/**
 * What a ferry costs besides the passengers' own crossing: the guides cross together, and each walks back.
 */
const ferryFare = ([first, second]: Guides): number => first.time + 2 * second.time;

const guidesIn = ({group, passengers}: Booking): number => group.length - passengers.length;

/**
 * The pairs who may cross together and may each walk alone, with the lowest `ferryFare` first. Unless the
 * puzzle has twists, only the two fastest people are considered.
 */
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
	// The cost besides the crossing itself, for a ferry, an escort and a lift. The guides would make a lift's
	// crossing anyway, so it costs only the time by which the passengers slow them down.
	const extra = [ferryFare(guides), aboard[0]?.time, -guides[1].time][aboard.length];
	return {group, passengers, price: slowestOf(group).time + extra};
}

/**
 * Books every passenger on one of `groups`. It greedily takes the trips that save the most, compared with
 * taking each of their passengers over separately. Returns undefined if someone is left with no trip.
 */
function book(guides: Guides, south: Group, groups: readonly Group[]): Booking[] | undefined {
	const options = groups
		.map((group) => priced(guides, group))
		.filter(({passengers}) => passengers.length > 0);
	// The price for someone who cannot be a trip's only passenger. It is higher than any real price, so that
	// such a person is booked first.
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
	// Of trips that save the same, the one whose passengers have the fewest trips to share comes first.
	const ranked = options
		.map((option) => ({option, saving: sumOf(alone, option) - option.price, ease: sumOf(choices, option)}))
		.sort((one, other) => other.saving - one.saving || one.ease - other.ease);

	const waiting = new Set(south.filter((person) => !guides.includes(person)));
	const bookings: Booking[] = [];
	// The number of lifts still available. The guides cross together once at the end, and once more for each
	// ferry.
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
	// List the possible groups as if both guides were south, since the plan will bring them back there.
	const guidesNorth = banksOf(guides, start).north;
	const position = {...afterCrossing(start, guidesNorth), torch: 'south'} as const;
	const {south} = banksOf(puzzle.byPace, position);
	// Without twists, `candidateGroups` offers a slow person only in a full group. So add the trips on which
	// the fastest person takes just one other.
	const pairs = puzzle.twists ? [] : south.slice(1).map((person) => [south[0], person]);
	const bookings = book(guides, south, [...candidateGroups(puzzle, position, 2), ...pairs]);
	return bookings && {guides, bookings};
}

/**
 * Makes a plan for each of the first few pairs of guides who can get everyone over, and keeps the cheapest.
 */
function planFrom(puzzle: Puzzle, start: Position): Plan | undefined {
	const found: Plan[] = [];
	for (const guides of possibleGuides(puzzle)) {
		const plan = planWith(puzzle, start, guides);
		if (plan) found.push(plan);
		if (found.length === PAIRS_PRICED) break;
	}
	const totalOf = ({guides, bookings}: Plan): number =>
		bookings.reduce((sum, {price}) => sum + price, guides[1].time);
	return found.sort((one, other) => totalOf(one) - totalOf(other)).at(0);
}

/**
 * The next trip north. With both guides south it is an escort, or else a lift, or else the guides by
 * themselves. With a guide north it is a ferry, or else an escort by the other guide.
 */
function tripFor({guides, bookings}: Plan, south: Group): Group | undefined {
	const isSouth = (group: Group): boolean => group.every((person) => south.includes(person));
	const ready = (count: number): Group | undefined =>
		bookings.find((booking) => guidesIn(booking) === count && isSouth(booking.group))?.group;
	return isSouth(guides) ? (ready(1) ?? ready(2) ?? guides) : (ready(0) ?? ready(1));
}

/**
 * Who walks back: a guide who has just crossed, or else one who is waiting north. Of two, the faster goes.
 */
function returnFor({guides}: Plan, north: Group, lastTrip: Group): Group | undefined {
	const guide = guides.find((one) => lastTrip.includes(one)) ?? guides.find((one) => north.includes(one));
	return guide && [guide];
}

/** The plan for each run (a game in progress), kept so that it is not worked out again at every move. */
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
	// There is no plan, or it has no move for this position. Let look-ahead make this move, and plan again at
	// the next.
	plans.delete(run);
	return lookAhead(run);
}
