import {Box, Text} from 'ink';
import SelectInput from 'ink-select-input';
import {createContext, type ReactElement, useContext, useState} from 'react';
import {clip, fit, widest} from '../../output/columns.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import type {Choice} from '../routes.js';
import {ActiveContext, RoomContext, useShell} from '../shell.js';

type Props = {
	choices: readonly Choice[];
	initial?: number;
	/** A list scrolls if it is longer than this, or than the room in its frame. */
	mostRows?: number;
	onHighlight?: (index: number) => void;
};

const RowsContext = createContext<(index: number, isSelected: boolean) => string | undefined>(
	() => undefined,
);

/** ink-select-input passes an item nothing but its label, so the label carries the row's number. */
function Row({label, isSelected = false}: {label: string; isSelected?: boolean}): ReactElement | null {
	const text = useContext(RowsContext)(Number(label), isSelected);
	return text === undefined ? null : <Text>{text}</Text>;
}

const NoIndicator = (): null => null;

/** A list to choose from. When its labels change, it is remounted and the highlight returns to `initial`. */
export function Menu(props: Props): ReactElement {
	return <FixedMenu key={props.choices.map((choice) => choice.label).join()} {...props} />;
}

function FixedMenu({choices, initial = 0, mostRows = choices.length, onHighlight}: Props): ReactElement {
	const shell = useShell();
	const headings = choices.filter(({heading}) => heading !== undefined).length;
	const rows = Math.min(mostRows, choices.length, useContext(RoomContext) - headings);
	const [highlighted, setHighlighted] = useState(initial);
	const highlight = (index: number): void => {
		setHighlighted(index);
		onHighlight?.(index);
	};
	// ink-select-input cannot be told to move its highlight. For Home, End, Page Up and Page Down, this count
	// changes its `key`, which remounts it on the new row.
	const [jumps, setJumps] = useState(0);
	useKeys((key) => {
		choices.find((choice) => choice.hotkey === key)?.choose(key);
		const target = {
			home: 0,
			end: choices.length - 1,
			pageup: highlighted - rows,
			pagedown: highlighted + rows,
		}[key];
		if (target === undefined) return;
		highlight(Math.max(0, Math.min(target, choices.length - 1)));
		setJumps(jumps + 1);
	});

	const first = Math.max(0, Math.min(highlighted - Math.floor(rows / 2), choices.length - rows));
	const last = first + rows - 1;
	const labelWidth = widest(choices.map((choice) => choice.label));

	const draw = (index: number, isSelected: boolean): string | undefined => {
		const {label, heading, detail, figure, hotkey} = choices[index];
		if (shell.settings.screenReader)
			return [heading ? `${heading}: ${label}` : label, figure, detail, hotkey && `key ${hotkey}`]
				.filter(Boolean)
				.join(', ');
		if (index < first || index > last) return undefined;
		const more = index === first && first > 0 ? '↑' : index === last && last < choices.length - 1 ? '↓' : ' ';
		const name = fit(label, labelWidth);
		const start = isSelected ? paint.chosen(`❯ ${name}`) : `${paint.faint(more)} ${name}`;
		const end = [
			hotkey && paint.accent(hotkey),
			figure,
			detail && (isSelected ? detail : paint.faint(detail)),
		];
		const row = clip(`${start}  ${end.filter(Boolean).join('  ')}`, shell.width);
		if (heading === undefined) return row;
		const divider = (heading && `─ ${heading} `).padEnd(labelWidth + '  k'.length, '─');
		return `  ${paint.faint(divider)}\n${row}`;
	};

	return (
		<Box flexDirection="column" flexShrink={0}>
			<RowsContext.Provider value={draw}>
				<SelectInput
					key={jumps}
					items={choices.map((_, index) => ({label: String(index), value: index}))}
					isFocused={useContext(ActiveContext)}
					initialIndex={highlighted}
					indicatorComponent={NoIndicator}
					itemComponent={Row}
					onHighlight={({value}) => highlight(value)}
					onSelect={({value}) => shell.readingPause.holdsBack() || choices[value].choose()}
				/>
			</RowsContext.Provider>
			{shell.settings.screenReader && <Text>Selected: {choices[highlighted].label}</Text>}
		</Box>
	);
}
