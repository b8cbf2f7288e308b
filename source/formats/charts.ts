/** A bar of up to `cells`: solid as far as the optimum, shaded for the time lost. A loss always shows. */
export function gapBar(
	total: number,
	optimum: number,
	longest: number,
	cells: number,
): [solid: string, shaded: string] {
	const scale = longest > 0 ? cells / longest : 0;
	const solid = Math.min(Math.round(optimum * scale), longest > optimum ? cells - 1 : cells);
	const shaded = total > optimum ? Math.max(1, Math.round(total * scale) - solid) : 0;
	return ['█'.repeat(solid), '░'.repeat(shaded)];
}
