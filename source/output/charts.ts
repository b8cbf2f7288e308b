/**
 * A bar for the time `total`, scaled so that `longest` takes `cells` columns. It is solid as far as the
 * optimum, and shaded for the time lost. Any loss, however small, gets at least one shaded column.
 */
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

const EIGHTHS = ' ▁▂▃▄▅▆▇█';

/** Shortens a list to at most `count` values by averaging neighbours: [1, 3, 5, 7] cut to two is [2, 6]. */
export function averaged(values: readonly number[], count: number): number[] {
	const groups = Math.min(count, values.length);
	return Array.from({length: groups}, (_, group) => {
		const part = values.slice(
			Math.floor((group * values.length) / groups),
			Math.floor(((group + 1) * values.length) / groups),
		);
		return part.reduce((sum, value) => sum + value, 0) / part.length;
	});
}

/**
 * The rows of a chart with one column for each value, top row first. A zero is drawn as a dot in the bottom
 * row.
 */
export function columnChart(values: readonly number[], rows: number, columnWidth: number): string[] {
	const most = Math.max(...values);
	return Array.from({length: rows}, (_, row) => {
		const below = 8 * (rows - 1 - row);
		const cells = values.map((value) => {
			if (value === 0) return (below === 0 ? '.' : '').padEnd(columnWidth);
			const height = Math.max(1, Math.round((8 * rows * value) / most));
			return EIGHTHS[Math.max(0, Math.min(8, height - below))]
				.repeat(Math.max(1, columnWidth - 1))
				.padEnd(columnWidth);
		});
		return cells.join('').trimEnd();
	});
}
