import {type ReactElement, useState} from 'react';
import {cleanName, printable} from '../../../puzzle/text.js';
import {objectionToName} from '../../../workshop/names.js';
import {refused} from '../../board/messages.js';
import {BACK, Frame} from '../../components/frame.js';
import {edit, insert, lineOf, textOf} from '../../components/line-editing.js';
import {TextField} from '../../components/text-field.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {PASTED, useShell} from '../../shell.js';

// The screen on which the player renames one of their rules.

export function NameScreen({name: old, onDone}: ScreenProps<'rule-name'>): ReactElement {
	const {store, back} = useShell();
	const {rules} = store;
	const [line, setLine] = useState(lineOf(''));
	const [objection, setObjection] = useState<string>();
	useKeys((key, text) => {
		setObjection(undefined);
		if (text.startsWith(PASTED)) return setLine(insert(line, text.slice(PASTED.length)));
		if (key !== 'enter') return setLine(edit(line, key, text) ?? line);
		const name = cleanName(textOf(line));
		if (name === '' || name === old) return back();
		const problem = objectionToName(name, rules.names());
		if (problem) return setObjection(problem);
		back();
		onDone(name);
	});
	const note = objection ? refused(objection) : paint.faint(`Its file is ${printable(rules.pathOf(old))}`);
	return (
		<Frame title="Name your rule" hints={[['enter', 'save'], BACK]} isTyping above={['']} below={['', note]}>
			<TextField label="New name" line={line} isFocused />
		</Frame>
	);
}
