import {type Paint, paint} from '../paint.js';

type CanvasCell = {glyph: string; colour: Paint};

/** A grid for drawing one thing over another. Every glyph must be one column wide. */
export class Canvas {
	private readonly cells: CanvasCell[][];

	constructor(width: number, height: number) {
		this.cells = Array.from({length: height}, () =>
			Array<CanvasCell>(width).fill({glyph: ' ', colour: paint.plain}),
		);
	}

	/** Writes text rightwards from column `x` of row `y`. Whatever falls outside the grid is dropped. */
	draw(x: number, y: number, text: string, colour: Paint): void {
		const row = this.cells[y] ?? [];
		[...text].forEach((glyph, offset) => {
			if (row[x + offset]) row[x + offset] = {glyph, colour};
		});
	}

	tint(x: number, y: number, colour: Paint): void {
		const cell = this.cells[y]?.[x];
		if (cell) this.draw(x, y, cell.glyph, colour);
	}

	toString(): string {
		return this.cells.map(paintRow).join('\n');
	}
}

/** Colours each stretch of like-coloured cells as one string, which keeps the escape codes few. */
function paintRow(row: readonly CanvasCell[]): string {
	let text = '';
	let stretch = '';
	let {colour} = row[0];
	for (const cell of row) {
		if (cell.colour !== colour && cell.glyph !== ' ') {
			text += colour(stretch);
			stretch = '';
			colour = cell.colour;
		}
		stretch += cell.glyph;
	}
	return text + colour(stretch);
}
