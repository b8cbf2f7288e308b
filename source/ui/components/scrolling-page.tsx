import {type ReactElement, useState} from 'react';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {BACK, FRAME_ROWS, Frame, type Hint, QUIT} from './frame.js';
import {wrapped} from './prose.js';

/**
 * The paragraphs `above` stay in place. Each of `rows` must fit the width of the screen. If the row `opening.row`
 * is not on the first page, the page opens at the row `opening.from`.
 */
type Props = {
	title: string;
	above: readonly string[];
	rows: readonly string[];
	opening?: {row: number; from: number};
};

/** A screen of text, which scrolls if it is taller than the window. */
export function ScrollingPage({title, above, rows, opening}: Props): ReactElement {
	const {width, height, settings, back} = useShell();
	const room = height - FRAME_ROWS - wrapped(above.join('\n'), width).length;
	const scrolls = rows.length > room && !settings.screenReader;
	// A page that scrolls keeps its last row for saying where the rest is.
	const shown = scrolls ? room - 1 : rows.length;
	const lowest = rows.length - shown;
	const [wanted, setWanted] = useState<number>();
	const atFirst = opening && opening.row >= shown ? opening.from : 0;
	const first = Math.max(0, Math.min(wanted ?? atFirst, lowest));
	useKeys((key) => {
		if (key === 'enter') back();
		const steps = {
			up: -1,
			down: 1,
			pageup: -shown,
			pagedown: shown,
			space: shown,
			home: -lowest,
			end: lowest,
		};
		setWanted(first + (new Map(Object.entries(steps)).get(key) ?? 0));
	});
	const more = [first > 0 && '↑ more above', first < lowest && '↓ more below'].filter(Boolean).join('   ');
	const hints: Hint[] = scrolls ? [['↑↓', 'scroll'], BACK, QUIT] : [BACK, QUIT];
	return (
		<Frame
			title={title}
			hints={hints}
			above={[...above, ...rows.slice(first, first + shown)]}
			below={scrolls ? [paint.accent(more)] : []}
		/>
	);
}
