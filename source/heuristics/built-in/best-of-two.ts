import type {HeuristicView, Person} from '../../types.js';
import escort from './escort.js';
import ferry from './slow-together.js';

export const description =
	'It sends the slowest people over together, unless having the fastest walk them over is quicker';

export default function choose(view: HeuristicView): Person[] {
	const {south, north, torch, capacity} = view;
	if (torch === 'north' || south.length <= capacity) return escort(view);
	const [first, second] = [...south.slice(0, 2), ...north.slice(0, 2)]
		.map(({time}) => time)
		.sort((a, b) => a - b);
	// There are two ways to get the slowest `capacity` people across. To "ferry" them is to send them
	// together, after the two fastest have gone ahead to bring the torch back. That costs two extra walks by
	// the second fastest. To "escort" them is to send them with the fastest person. That costs one extra walk
	// back, and one extra trip at the pace of the fastest of those slow people.
	const ferryingPays = 2 * second < first + south[south.length - capacity].time;
	return ferryingPays ? ferry(view) : escort(view);
}
