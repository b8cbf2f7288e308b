import {Text} from 'ink';
import {type ReactElement, useContext} from 'react';
import {wrapped} from '../../components/prose.js';
import {paint} from '../../paint.js';
import {RoomContext, useShell} from '../../shell.js';

/** `idle` has an entry for each line: the reason that no test puzzle used it, or undefined if one did. */
type Props = {lines: readonly string[]; idle: readonly (string | undefined)[]; cursor: number};

const INDENT = '❯ 1. '.length;

/** Lists a rule's lines, wrapping long ones. If they do not all fit, it scrolls to the selected line. */
export function LineList({lines, idle, cursor}: Props): ReactElement {
	const {width, settings} = useShell();
	const rows = useContext(RoomContext);
	if (settings.screenReader) {
		const spoken = lines.map(
			(line, place) => `Line ${place + 1}: ${line}${idle[place] ? ` It is never used: ${idle[place]}.` : ''}`,
		);
		return <Text>{[...spoken, `Selected: line ${cursor + 1}.`].join('\n')}</Text>;
	}
	const blocks = lines.map((line, place) => {
		const words = place === cursor ? paint.chosen(line) : line;
		const number = place === cursor ? paint.chosen(`❯ ${place + 1}. `) : `  ${place + 1}. `;
		return wrapped(
			idle[place] ? `${words}\n${paint.bad(`✗ never used: ${idle[place]}.`)}` : words,
			width - INDENT,
		).map((row, down) => (down === 0 ? number : ' '.repeat(INDENT)) + row);
	});
	const all = blocks.flat();
	const rowAboveCursor = blocks.slice(0, cursor).flat().length - 1;
	const furthestScroll = all.length - rows;
	const top = Math.max(0, Math.min(rowAboveCursor, furthestScroll));
	return <Text>{all.slice(top, top + rows).join('\n')}</Text>;
}
