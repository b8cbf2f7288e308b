import type {HeuristicView, Person} from '../../types.js';

export const description = 'It picks the round trip that gets the most people across for the time it takes';

export default function choose({south, north, torch, capacity}: HeuristicView): Person[] {
	if (torch === 'north') return [north[0]];
	if (south.length <= capacity) return south;
	// Of all groups of one size, the fastest people make the shortest round trip.
	const walkBack = Math.min(south[0].time, north[0]?.time ?? Number.POSITIVE_INFINITY);
	const perPerson = (size: number): number => (south[size - 1].time + walkBack) / (size - 1);
	let best = 2;
	// A tie goes to the larger group. The tiny margin keeps rounding errors in decimal times from hiding a
	// tie.
	for (let size = 3; size <= capacity; size++)
		if (perPerson(size) <= perPerson(best) * (1 + 1e-14)) best = size;
	return south.slice(0, best);
}
