import {Box, Text} from 'ink';
import {type ReactElement, useState} from 'react';
import {MOST_STARS} from '../../../levels/stars.js';
import {printable, shorten} from '../../../puzzle/text.js';
import {CHALLENGES} from '../../../workshop/challenges.js';
import {BRIDGES, bridgeOf, MOST_LINES} from '../../../workshop/rule.js';
import {writeLines} from '../../../workshop/write.js';
import {lines, refused} from '../../board/messages.js';
import {BACK, FRAME_ROWS, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {Prose, wrapped} from '../../components/prose.js';
import {drawStars} from '../../components/stars.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {LaterProps} from '../../routes.js';
import {useShell} from '../../shell.js';
import {defeatRoute} from './defeat.js';
import {lineActions} from './line-actions.js';
import {LineList} from './line-list.js';
import {largeSetLine, scoreLines} from './score-lines.js';
import {useChallenge} from './use-challenge.js';
import {useDraft} from './use-draft.js';
import {useVerdict} from './use-verdict.js';

const HINTS: Hint[] = [
	['↑↓', 'line', 'spare'],
	['enter', 'change'],
	['a', 'add'],
	['b', 'beat it'],
	['u', 'undo'],
	BACK,
	['y', 'redo', 'spare'],
	SPARE_QUIT,
];
const ADVICE = 'Press b for a puzzle that beats this rule, then mend it.';
const LONGEST_QUOTE = 220;
/** Two lines of score, a gap on either side of the rule, and the line of further keys. */
const OTHER_ROWS = 5;

export function EditorScreen({name, rule: first, challenge}: LaterProps<'rule-editor'>): ReactElement {
	const shell = useShell();
	const {open, back, width, height, settings} = shell;
	const draft = useDraft(name, first);
	const {rule} = draft;
	const capacity = challenge?.capacity ?? bridgeOf(rule);
	const verdict = useVerdict(rule, capacity);
	const {stars, caveat, showPars} = useChallenge(challenge, draft, verdict);
	const [wanted, setCursor] = useState(0);
	const cursor = Math.min(wanted, rule.lines.length - 1);
	const [refusal, setRefusal] = useState<string>();
	const texts = writeLines(rule);
	const mostLines = challenge?.mostLines ?? MOST_LINES;
	const isLast = challenge === CHALLENGES.at(-1);

	const actions = lineActions({
		...{rule, cursor, capacity, mostLines, open},
		change(next, place) {
			// The bridge is written down once the lines would suggest another.
			draft.change(challenge || bridgeOf(next) === capacity ? next : {...next, capacity});
			setCursor(place);
		},
	});
	const offerActions = (): void => {
		const choices = actions
			.filter((action) => !action.refusal)
			.map((action) => ({
				...action,
				choose() {
					back();
					action.choose();
				},
			}));
		open({
			screen: 'question',
			title: `Line ${cursor + 1}`,
			text: paint.strong(shorten(texts[cursor], LONGEST_QUOTE)),
			choices,
		});
	};
	const commands: Record<string, () => unknown> = {
		up: () => setCursor((cursor + texts.length - 1) % texts.length),
		down: () => setCursor((cursor + 1) % texts.length),
		enter: offerActions,
		u: () => draft.undo() || setRefusal('Nothing to undo.'),
		y: () => draft.redo() || setRefusal('Nothing to redo.'),
		b: () =>
			verdict.defeats.length > 0
				? open(defeatRoute(rule, verdict.defeats, shell))
				: setRefusal('No puzzle has been found that beats it.'),
		p: showPars,
		l: () => isLast && shell.openAnswer({screen: 'backwards'}, 'l'),
		n: () => challenge || open({screen: 'rule-name', name: draft.name, onDone: draft.rename}),
		w: () =>
			challenge ||
			draft.change({...rule, capacity: BRIDGES[(BRIDGES.indexOf(capacity) + 1) % BRIDGES.length]}),
	};
	useKeys((key) => {
		const action = actions.find(({hotkey}) => hotkey === key);
		setRefusal(action?.refusal);
		if (!action?.refusal) (action?.choose ?? commands[key])?.();
	});

	const aim = caveat ?? (stars === MOST_STARS ? challenge?.moral : challenge?.brief);
	const message = lines(
		!draft.isSafe && refused('This change is not saved.'),
		challenge && draft.name !== name && `Another file is in the way, so yours is ${draft.name}.`,
		texts.length > mostLines && refused(`Only a rule of ${mostLines} lines or fewer earns stars here.`),
		refusal
			? refused(refusal)
			: lines(aim && paint.accent(aim), largeSetLine(verdict) ?? (stars < MOST_STARS && !caveat && ADVICE)),
	);
	const more = challenge ? ['p pars', isLast && 'l working backwards'] : ['n name', 'w width of the bridge'];
	const status = [
		challenge && drawStars(stars, settings),
		`${texts.length} of ${mostLines} lines`,
		`Bridge holds ${capacity}`,
	];
	return (
		<Frame
			title={challenge?.title ?? printable(draft.name)}
			status={status.filter(Boolean).join(' · ')}
			hints={HINTS}
		>
			<Text>{scoreLines(verdict).join('\n')}</Text>
			<Box marginY={1} flexGrow={1}>
				<LineList
					lines={texts}
					idle={verdict.score.idle}
					cursor={cursor}
					rows={height - FRAME_ROWS - OTHER_ROWS - wrapped(message, width).length}
				/>
			</Box>
			<Prose>{message}</Prose>
			<Text>
				{more
					.filter((hint) => hint !== false)
					.map((hint) => paint.accent(hint[0]) + hint.slice(1))
					.join(paint.faint(' · '))}
			</Text>
		</Frame>
	);
}
