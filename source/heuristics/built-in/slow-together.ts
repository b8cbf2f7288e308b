import type {HeuristicView, Person} from '../../types.js';

export const description = 'Fast people go ahead to bring the torch back, so the slowest can cross together';

export default function choose({south, north, torch, capacity}: HeuristicView): Person[] {
	if (torch === 'north') return [north[0]];
	if (south.length <= capacity) return south;
	// A "guide" is a fast person on the north bank, who can bring the torch back after a slow group.
	const guideIsWaiting = north.length > 0 && north[0].time <= south[1].time;
	if (guideIsWaiting) return south.slice(-capacity);
	// The two fastest go ahead, with any others who are not needed to fill the slow group.
	return south.slice(0, Math.max(2, Math.min(capacity, south.length - capacity)));
}
