import {type ReactElement, useState} from 'react';
import {parseLine} from '../../../workshop/parse.js';
import {type LinePart, type Phrase, phrasesAt, QUESTIONS} from '../../../workshop/phrases.js';
import type {RuleLine} from '../../../workshop/rule.js';
import {BACK, Frame, type Hint, MENU_HINTS, SPARE_QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {wrapped} from '../../components/prose.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

const HINTS: Hint[] = [...MENU_HINTS, ['u', 'undo'], BACK, SPARE_QUIT];
const LINE_ROWS = 4;
const GUIDE_TEST =
	'Quick means faster than the second fastest person south. If those south take 1, 5 and 10 min, that is under 5 min.';

/**
 * Builds one line of a rule, such as "If a guide waits north, send the 2 slowest.", a phrase at a time. Each
 * menu offers only the phrases that may come next. To change only who is sent, pass the line up to "send" as
 * `start`. To change only the condition, pass the words after "send" as `ending`.
 */
export function BuilderScreen({start, ending, capacity, onDone}: ScreenProps<'line-builder'>): ReactElement {
	const {back, width} = useShell();
	const [chosen, setChosen] = useState<Phrase[]>([]);
	const phrases = [start, ...chosen];
	const text = phrases.map((phrase) => phrase.text).join('');
	const part = phrases[phrases.length - 1].next as Exclude<LinePart, 'done'>;
	const takeBack = (): void => setChosen(chosen.slice(0, -1));
	useKeys({u: takeBack, left: takeBack, erase: takeBack});

	const finish = (line: RuleLine): void => {
		back();
		onDone(line);
	};
	const choose = (phrase: Phrase): void => {
		if (phrase.next === 'done') finish(parseLine(text + phrase.text));
		else if (phrase.next === 'group' && ending) finish(parseLine(`${text}${phrase.text} ${ending}`));
		else setChosen([...chosen, phrase]);
	};
	const choices = phrasesAt(part, capacity).map((phrase) => ({
		label: phrase.label ?? phrase.text.trim(),
		detail: phrase.detail,
		choose: () => choose(phrase),
	}));
	const line = wrapped(`${paint.strong(text)} …${ending ? paint.faint(` send ${ending}`) : ''}`, width);
	const above = ['', ...line.slice(-LINE_ROWS), '', paint.accent(QUESTIONS[part])];
	return (
		<Frame
			title="Write a line"
			status={`Bridge holds ${capacity}`}
			hints={HINTS}
			topic="workshop"
			above={above}
			below={part === 'condition' ? ['', paint.faint(GUIDE_TEST)] : []}
		>
			<Menu key={chosen.length} choices={choices} />
		</Frame>
	);
}
