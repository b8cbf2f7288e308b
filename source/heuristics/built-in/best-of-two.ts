import type {HeuristicView, Person} from '../../types.js';
import escort from './escort.js';
import ferry from './slow-together.js';

export const description =
	'The slowest cross together if that looks quicker, or else with the fastest person';

export default function choose(view: HeuristicView): Person[] {
	const {south, north, torch, capacity} = view;
	if (torch === 'north' || south.length <= capacity) return escort(view);
	const [first, second] = [...south.slice(0, 2), ...north.slice(0, 2)]
		.map(({time}) => time)
		.sort((a, b) => a - b);
	// Ferrying the slowest bridgeful walks the second fastest twice. Escorting them takes one more trip,
	// paced by the fastest of that bridgeful, and one more return.
	const ferryingPays = 2 * second < first + south[south.length - capacity].time;
	return ferryingPays ? ferry(view) : escort(view);
}
