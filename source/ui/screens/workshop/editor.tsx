import {Box} from 'ink';
import {type ReactElement, useState} from 'react';
import {MOST_STARS} from '../../../levels/stars.js';
import {printable, shorten} from '../../../puzzle/text.js';
import {CHALLENGES} from '../../../workshop/challenges.js';
import {BRIDGES, bridgeOf, MOST_LINES, type Rule} from '../../../workshop/rule.js';
import {writeLines} from '../../../workshop/write.js';
import {approved, lines, refused} from '../../board/messages.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {drawStars} from '../../components/stars.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';
import {defeatRoute} from './defeat.js';
import {lineActions} from './line-actions.js';
import {LineList} from './line-list.js';
import {largeSetLine, scoreLines} from './score-lines.js';
import {useChallenge} from './use-challenge.js';
import {useDraft} from './use-draft.js';
import {useVerdict} from './use-verdict.js';

// The editor for a rule, which is a heuristic that the player writes as a few lines such as "If a guide waits
// north, send the 2 slowest." The rule is scored on test puzzles after every change.

const HINTS: Hint[] = [
	['↑↓', 'line', 'spare'],
	['enter', 'change'],
	['a', 'add'],
	['b', 'find a flaw'],
	['u', 'undo', 'spare'],
	BACK,
	['?', 'keys'],
	['y', 'redo', 'spare'],
	SPARE_QUIT,
];
const ADVICE = 'Press b to see a puzzle where your rule loses time.';
const HOW_IT_PLAYS = 'Each trip north follows the first line that applies:';
const LONGEST_QUOTE = 220;

export function EditorScreen({name, rule: first, challenge}: ScreenProps<'rule-editor'>): ReactElement {
	const shell = useShell();
	const {open, back, settings} = shell;
	const draft = useDraft(name, first);
	const {rule} = draft;
	const capacity = challenge?.capacity ?? bridgeOf(rule);
	const verdict = useVerdict(rule, capacity);
	const {stars, caveat, showPars} = useChallenge(challenge, draft, verdict);
	const [wanted, setCursor] = useState(0);
	const cursor = Math.min(wanted, rule.lines.length - 1);
	const [news, setNews] = useState<string>();
	const setRefusal = (reason?: string): void => setNews(reason && refused(reason));
	const texts = writeLines(rule);
	const mostLines = challenge?.mostLines ?? MOST_LINES;
	const isLast = challenge === CHALLENGES.at(-1);

	const change = (next: Rule, place: number): void => {
		// A rule that does not state a bridge capacity gets one from the size of the groups that it sends. If
		// this edit would alter that, store the present capacity in the rule, so that it is still tested on the
		// same bridge. A challenge sets its own capacity, so there is no need there.
		draft.change(challenge || bridgeOf(next) === capacity ? next : {...next, capacity});
		setCursor(place);
	};
	const actions = lineActions({rule, cursor, capacity, mostLines, open, change});
	const offerActions = (): void => {
		const choices = actions
			.filter(({refusal}) => !refusal)
			.map((action) => ({
				...action,
				choose() {
					back();
					action.choose();
				},
			}));
		const text = paint.strong(shorten(texts[cursor], LONGEST_QUOTE));
		open({screen: 'notice', title: `Line ${cursor + 1}`, text, choices, topic: 'workshop'});
	};
	useKeys((key) => {
		const action = actions.find(({hotkey}) => hotkey === key);
		setRefusal(action?.refusal);
		if (action && !action.refusal) action.choose();
		if (key === 'up') setCursor((cursor + texts.length - 1) % texts.length);
		if (key === 'down') setCursor((cursor + 1) % texts.length);
		if (key === 'enter') offerActions();
		if (key === 'u' && !draft.undo()) setRefusal('Nothing to undo.');
		if (key === 'y' && !draft.redo()) setRefusal('Nothing to redo.');
		if (key === 'b' && verdict.defeats.length > 0) open(defeatRoute(rule, verdict.defeats, shell));
		else if (key === 'b') setNews(approved('No puzzle has been found that beats it.'));
		if (key === 'p') showPars();
		if (key === 'l' && isLast) open({screen: 'backwards'}, key);
		if (key === 'n' && !challenge) open({screen: 'rule-name', name: draft.name, onDone: draft.rename});
		if (key === 'w' && !challenge)
			draft.change({...rule, capacity: BRIDGES[(BRIDGES.indexOf(capacity) + 1) % BRIDGES.length]});
	});

	const aim = caveat ?? (stars === MOST_STARS ? challenge?.moral : challenge?.brief);
	const testNote = largeSetLine(verdict) ?? (stars < MOST_STARS && !caveat && ADVICE);
	const message = lines(
		!draft.isSaved && refused('This change is not saved yet. The game will try again.'),
		challenge &&
			draft.name !== name &&
			`Another file has this rule's name, so yours is saved as ${draft.name}.`,
		texts.length > mostLines && refused(`Only a rule of ${mostLines} lines or fewer earns stars here.`),
		news ?? lines(aim && paint.accent(aim), testNote),
	);
	const more = challenge
		? ['p how to earn stars', ...(isLast ? ['l lesson: working backwards'] : [])]
		: ['n rename this rule', 'w change how many the bridge holds'];
	const moreKeys = more.map((hint) => paint.accent(hint[0]) + hint.slice(1)).join(paint.faint(' · '));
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
			topic="workshop"
			above={[...scoreLines(verdict, capacity), paint.faint(HOW_IT_PLAYS)]}
			below={['', message, moreKeys]}
		>
			<Box flexGrow={1}>
				<LineList lines={texts} idle={verdict.score.idle} cursor={cursor} />
			</Box>
		</Frame>
	);
}
