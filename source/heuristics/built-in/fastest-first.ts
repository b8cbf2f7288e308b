import type {HeuristicView, Person} from '../../types.js';

export const description = 'Always sends the fastest people who are still waiting';

export default function choose({south, north, torch, capacity}: HeuristicView): Person[] {
	if (torch === 'north') return [north[0]];
	return south.slice(0, capacity);
}
