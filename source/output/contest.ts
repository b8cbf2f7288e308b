import type {Contest} from '../input/files/reading.js';
import type {Solution} from '../types.js';

/**
 * Formats solutions exactly as a programming contest's automatic judge expects them. UVa wants the optimum
 * and then the times of the people in each crossing. The other contests want only the optimum.
 */
export function formatContest(solutions: readonly Solution[], contest: Contest): string {
	if (contest !== 'uva') return solutions.map(({optimum}) => `${optimum}\n`).join('');
	const cases = solutions.map(({people, optimum, plan}) => {
		const timeOf = new Map(people.map(({id, time}) => [id, time]));
		const crossings = plan.map((move) =>
			move.people.map((id) => timeOf.get(id) ?? 0).sort((one, other) => one - other),
		);
		return `${[optimum, ...crossings.map((times) => times.join(' '))].join('\n')}\n`;
	});
	return cases.join('\n');
}
