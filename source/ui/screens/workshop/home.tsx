import {type ReactElement, useState} from 'react';
import {MOST_STARS} from '../../../levels/stars.js';
import {counted, printable, shorten} from '../../../puzzle/text.js';
import {CHALLENGES, type Challenge} from '../../../workshop/challenges.js';
import {BRIDGES, ESCORT, MOST_LINES, type Rule} from '../../../workshop/rule.js';
import {writeLines} from '../../../workshop/write.js';
import {refused} from '../../board/messages.js';
import {Frame} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {drawStars} from '../../components/stars.js';
import {useWhenShown} from '../../hooks/use-when-shown.js';
import type {Choice} from '../../routes.js';
import {useShell} from '../../shell.js';

// The workshop's first screen. It lists the challenges, and the rules (heuristics written in the workshop's
// language) that the player has saved.

const ABOUT =
	'Write a rule, in a few lines, that says who crosses next. The more often it gets the best time, the more stars it earns.';
const ABOUT_OWN =
	'A rule of your own earns no stars. It is tested too, and joins the other heuristics on every puzzle in the Lab.';
const LONGEST_LABEL = 24;

export function WorkshopScreen(): ReactElement {
	const {store, today, open, settings} = useShell();
	const {rules} = store;
	const [highlighted, setHighlighted] = useState(0);
	const {files, stars} = useWhenShown(() => ({
		files: new Map(rules.names().map((name) => [name, rules.open(name)])),
		stars: CHALLENGES.map(({id}) => store.challenges.recordOf(id, today).stars),
	}));
	const ruleIn = (name: string): Rule | undefined => {
		const file = files.get(name);
		return file && 'rule' in file ? file.rule : undefined;
	};
	const isDamaged = (name: string): boolean => files.has(name) && !ruleIn(name);

	/**
	 * Opens the rule saved under `name` in the editor. If there is none yet, the editor starts with `first`.
	 */
	const edit = (name: string, first: Rule, challenge?: Challenge): void => {
		const file = rules.open(name);
		if (file && 'fault' in file) {
			const advice = `The file is left as it is. Mend it or move it away:\n${printable(rules.pathOf(name))}`;
			open({screen: 'notice', title: 'A damaged rule', text: `${refused(file.fault)}\n\n${advice}`});
		} else open({screen: 'rule-editor', name, rule: file?.rule ?? first, challenge});
	};
	const challenges = CHALLENGES.map((challenge, place): Choice => {
		const {id, title, capacity, mostLines} = challenge;
		const earlier = CHALLENGES[place - 1];
		// A challenge starts from the player's rule for the previous one, if both have the same bridge capacity.
		// Otherwise it starts from the escort rule, in which the fastest person walks the others over.
		const first = (earlier?.capacity === capacity && ruleIn(earlier.id)) || ESCORT;
		return {
			label: `${place + 1}. ${title}`,
			figure: drawStars(stars[place], settings),
			detail: isDamaged(id) ? '✗ damaged' : `bridge for ${capacity}, up to ${counted(mostLines, 'line')}`,
			choose: () => edit(id, first, challenge),
		};
	});
	const own = [...files.keys()]
		.filter((name) => !CHALLENGES.some(({id}) => id === name))
		.map((name): Choice => {
			const rule = ruleIn(name);
			return {
				label: shorten(printable(name), LONGEST_LABEL),
				detail: rule ? writeLines(rule).join(' ') : '✗ damaged',
				choose: () => edit(name, ESCORT),
			};
		});
	const fresh: Choice = {
		label: 'A new rule',
		heading: 'Your own',
		detail: `bridge for ${Math.min(...BRIDGES)} to ${Math.max(...BRIDGES)}, up to ${MOST_LINES} lines`,
		choose: () => edit(rules.freeName(), ESCORT),
	};
	const choices = [...challenges, fresh, ...own];
	const total = stars.reduce((sum, count) => sum + count);
	const status = `${total} of ${MOST_STARS * CHALLENGES.length} stars`;
	return (
		<Frame
			title="Workshop"
			status={status}
			topic="workshop"
			above={[ABOUT, '']}
			below={['', CHALLENGES.at(highlighted)?.brief ?? ABOUT_OWN]}
		>
			<Menu
				choices={choices}
				initial={Math.min(highlighted, choices.length - 1)}
				onHighlight={setHighlighted}
			/>
		</Frame>
	);
}
