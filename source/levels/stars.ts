export const MOST_STARS = 3;

/**
 * One star for finishing, two for coming within 10% of the optimum, and three for meeting it without help.
 */
export function starsFor(total: number, optimum: number, helped: boolean): number {
	if (total === optimum && !helped) return MOST_STARS;
	return 10 * (total - optimum) <= optimum ? 2 : 1;
}
