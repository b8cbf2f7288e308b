import type {HeuristicView, Person} from '../../types.js';

export const description = 'The fastest person walks the others over, and comes back each time';

export default function choose({south, north, torch, capacity}: HeuristicView): Person[] {
	if (torch === 'north') return [north[0]];
	return [south[0], ...south.slice(1).slice(1 - capacity)];
}
