import {type ReactElement, useEffect, useState} from 'react';
import {approved} from '../../board/messages.js';
import {Notice} from '../../components/notice.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

// Shows a result as text to share. The text can be copied, and is also printed when the player quits.

const ABOUT_TRIES =
	'Each mark is one try: ✗ missed the optimum, and ● met it. The last line is the command that plays this puzzle.';

export function ShareScreen({text}: {text: string}): ReactElement {
	const {host} = useShell();
	const [isCopied, setCopied] = useState(false);
	useEffect(() => {
		host.leaveBehind('share', text);
	}, [host, text]);
	const copy = (): void => {
		host.copy(text);
		setCopied(true);
	};
	// A terminal does not report whether it copied the text, so the message cannot promise that it did.
	const note = isCopied
		? approved('Sent to the clipboard, if your terminal allows that.')
		: paint.faint('These lines stay in your terminal when you quit.');
	return (
		<Notice
			title="Share"
			text={`${note}\n\n${text}\n\n${paint.faint(ABOUT_TRIES)}`}
			onEnter={{action: 'copy', act: copy}}
		/>
	);
}
