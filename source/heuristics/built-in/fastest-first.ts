import type {HeuristicView, Person} from '../../types.js';

export const description = 'The fastest people still waiting always cross next';

export default function choose({south, north, torch, capacity}: HeuristicView): Person[] {
	if (torch === 'north') return [north[0]];
	return south.slice(0, capacity);
}
