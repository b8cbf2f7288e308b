import {Box, Text} from 'ink';
import TextInput from 'ink-text-input';
import {type ReactElement, useContext} from 'react';
import {widthOf} from '../../output/columns.js';
import {printable} from '../../puzzle/text.js';
import {paint} from '../paint.js';
import {ActiveContext, useShell} from '../shell.js';

const LABEL_WIDTH = 16;
const MOST_ROWS = 3;

type Props = {
	label: string;
	value: string;
	isFocused: boolean;
	onChange: (value: string) => void;
};

/** Erasing half of an emoji leaves a lone surrogate behind. */
const LONE_SURROGATE = /\p{Cs}/gu;

export function TextField({label, value, isFocused, onChange}: Props): ReactElement {
	const {width, settings} = useShell();
	const isActive = useContext(ActiveContext);
	const room = width - LABEL_WIDTH;
	const marker = settings.screenReader ? 'Editing' : '❯';
	return (
		<Box>
			<Box width={LABEL_WIDTH} flexShrink={0}>
				<Text>{isFocused ? paint.chosen(`${marker} ${label}`) : `  ${label}`}</Text>
			</Box>
			<Text wrap={widthOf(value) > room * (MOST_ROWS - 1) ? 'truncate-start' : 'wrap'}>
				<TextInput
					value={value}
					focus={isFocused && isActive}
					showCursor={settings.colour}
					onChange={(text) => onChange(printable(text).replace(LONE_SURROGATE, ''))}
				/>
				{/* The field's own cursor is a colour. */}
				{isFocused && !settings.colour && !settings.screenReader && '_'}
			</Text>
		</Box>
	);
}
