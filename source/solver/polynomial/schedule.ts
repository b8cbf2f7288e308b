import type {Group, Person} from '../../puzzle/puzzle.js';
import type {Lineup} from './lineup.js';
import type {Trips} from './recurrence.js';

// Puts the trips north that the recurrence chose into a playable order, and adds the walks back. A "guide" is
// one of the fastest people, who joins a trip in order to bring the torch back.

/**
 * Turns trips into moves. If the guides all start south, most trips fit into simple rounds that end with the
 * guides south again: a trip with j guides crosses, they walk back one at a time, and between those j walks
 * go j − 1 trips that have no guide. `orderAnyTrips` deals with the trips that are left.
 */
export function scheduleTrips(lineup: Lineup, {byGuides, others}: Trips): Group[] {
	const returns = lineup.byPace.slice(0, lineup.capacity).map((guide) => [guide]);
	const guidesAreSouth = !returns.some(([guide]) => guide === lineup.north[0]);
	const [unguided] = byGuides;
	const moves: Group[] = [];
	for (let guides = 1; guidesAreSouth && guides < byGuides.length; guides++) {
		const trips = byGuides[guides];
		while (trips.length > 0 && unguided.length >= guides - 1) {
			moves.push(trips.pop() as Group, returns[0]);
			for (let guide = 1; guide < guides; guide++) moves.push(unguided.pop() as Group, returns[guide]);
		}
	}
	return moves.concat(orderAnyTrips(lineup, others.concat(byGuides.flat())));
}

/**
 * Orders any trips north, and puts a walk back between each trip and the next. Someone who is north and still
 * has a trip to make must walk back at some point, and after each trip the fastest such person does.
 *
 * If nobody is waiting to walk back, the next trip must carry someone who has another trip to make. Otherwise
 * any trip whose members are all south will do, and step 2 of docs/internals/proof.md shows that there is
 * one.
 */
function orderAnyTrips({byPace, north, capacity}: Lineup, trips: readonly Group[]): Group[] {
	const tripsLeft = new Int32Array(byPace.length);
	const isNorth = new Uint8Array(byPace.length);
	for (const trip of trips) {
		for (let place = 0; place < trip.length; place++) tripsLeft[trip[place].index]++;
	}
	for (const person of north) isNorth[person.index] = 1;

	const travelsAgain = (person: Person): boolean => tripsLeft[person.index] > 1;
	const standsNorth = (person: Person): boolean => isNorth[person.index] === 1;
	const mustWalkBack = (person: Person): boolean =>
		isNorth[person.index] === 1 && tripsLeft[person.index] > 0;
	const bringsGuide = (trip: Group): boolean => trip.some(travelsAgain);
	const isAvailable = (trip: Group): boolean => !trip.some(standsNorth);

	// Only the guides and the fastest of those who start north can ever have to walk back.
	const returners = [...new Set([...byPace.slice(0, capacity), ...north.slice(0, capacity)])];
	// A trip whose members are all south and cross only once can go whenever someone is waiting to walk back.
	// Keeping those trips apart means that only the rest have to be searched.
	const oneWay: Group[] = [];
	const guided: Group[] = [];
	for (const trip of trips) {
		if (!bringsGuide(trip) && isAvailable(trip)) oneWay.push(trip);
		else guided.push(trip);
	}

	const takeGuided = (suits: (trip: Group) => boolean): Group => {
		const place = guided.findLastIndex(suits);
		if (place < 0) throw new Error('The chosen trips cannot be put in order.');
		return guided.splice(place, 1)[0];
	};

	const moves: Group[] = [];
	for (let left = trips.length; left > 0; left--) {
		const needsGuide = left > 1 && !returners.some(mustWalkBack);
		const trip = needsGuide ? takeGuided(bringsGuide) : (oneWay.pop() ?? takeGuided(isAvailable));
		for (let place = 0; place < trip.length; place++) {
			isNorth[trip[place].index] = 1;
			tripsLeft[trip[place].index]--;
		}
		moves.push(trip);

		const returner = returners.find(mustWalkBack);
		if (returner) {
			isNorth[returner.index] = 0;
			moves.push([returner]);
		}
	}
	return moves;
}
