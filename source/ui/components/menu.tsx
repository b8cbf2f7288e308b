import {Box, Text} from 'ink';
import SelectInput from 'ink-select-input';
import {createContext, type ReactElement, useContext, useState} from 'react';
import {clip, fit, widest} from '../../output/columns.js';
import {useKeys} from '../hooks/use-keys.js';
import {paint} from '../paint.js';
import {ActiveContext, useShell} from '../shell.js';

/** A `detail` is quiet until its row is chosen; a `figure` is shown as it is. */
export type Choice = {label: string; detail?: string; figure?: string; hotkey?: string; choose: () => void};

type Props = {
	choices: readonly Choice[];
	initial?: number;
	/** Longer lists scroll. */
	rows?: number;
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

/** A list to choose from. When its labels change it starts afresh, as ink-select-input does. */
export function Menu(props: Props): ReactElement {
	return <FixedMenu key={props.choices.map((choice) => choice.label).join()} {...props} />;
}

function FixedMenu({choices, initial = 0, rows = choices.length, onHighlight}: Props): ReactElement {
	const shell = useShell();
	const [highlighted, setHighlighted] = useState(initial);
	useKeys((key) => choices.find((choice) => choice.hotkey === key)?.choose());

	const first = Math.max(0, Math.min(highlighted - Math.floor(rows / 2), choices.length - rows));
	const last = first + rows - 1;
	const labelWidth = widest(choices.map((choice) => choice.label));

	const draw = (index: number, isSelected: boolean): string | undefined => {
		const {label, detail, figure, hotkey} = choices[index];
		if (shell.settings.screenReader)
			return [label, figure, detail, hotkey && `key ${hotkey}`].filter(Boolean).join(', ');
		if (index < first || index > last) return undefined;
		const more = index === first && first > 0 ? '↑' : index === last && last < choices.length - 1 ? '↓' : ' ';
		const name = fit(label, labelWidth);
		const start = isSelected ? paint.chosen(`❯ ${name}`) : `${paint.faint(more)} ${name}`;
		const end = [
			hotkey && paint.accent(hotkey),
			figure,
			detail && (isSelected ? detail : paint.faint(detail)),
		];
		return clip(`${start}  ${end.filter(Boolean).join('  ')}`, shell.width);
	};

	return (
		<Box flexDirection="column" flexShrink={0}>
			<RowsContext.Provider value={draw}>
				<SelectInput
					items={choices.map((_, index) => ({label: String(index), value: index}))}
					isFocused={useContext(ActiveContext)}
					initialIndex={initial}
					indicatorComponent={NoIndicator}
					itemComponent={Row}
					onHighlight={({value}) => {
						setHighlighted(value);
						onHighlight?.(value);
					}}
					onSelect={({value}) => choices[value].choose()}
				/>
			</RowsContext.Provider>
			{shell.settings.screenReader && <Text>Selected: {choices[highlighted].label}</Text>}
		</Box>
	);
}
