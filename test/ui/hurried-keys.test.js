import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {BUILT_IN} from '../../source/heuristics/catalog.js';
import {LEVELS, levelGame} from '../../source/levels/campaign.js';
import {REVEALS} from '../../source/ui/answers.js';
import {CHALLENGES} from '../../source/workshop/challenges.js';
import {ESCORT} from '../../source/workshop/rule.js';
import {openApp} from '../support/app.jsx';
import {DOWN, ENTER, ESC, ESCORTED, LEFT, RIGHT, UP} from '../support/keys.js';
import {runOf} from '../support/puzzles.js';

// The rule under test: the keys that a player presses in a hurry (Enter, Space, the arrows, digits and Esc)
// never show the answer to an unsolved puzzle.

const game = levelGame(LEVELS[2]);
const run = runOf(game.puzzle, 'A+D A A+C A A+B');
const result = {game, run, helped: false, clues: 0, id: 'miss', at: 0, tries: [false], isReplay: false};
const [challenge] = CHALLENGES;
const onDone = () => {};

/** Enough to open any screen, since each takes only the props that it knows. */
const PROPS = {
	game,
	run,
	result,
	challenge,
	onDone,
	rule: ESCORT,
	name: 'mine',
	title: 'Title',
	text: 'Text',
};
const MORE_PROPS = {purpose: 'lab', clues: [], capacity: 2, start: {text: 'If', next: 'condition'}};
const routeTo = (screen) => ({screen, ...PROPS, ...MORE_PROPS, heuristic: BUILT_IN[0], puzzle: game.puzzle});

const hurriedKey = fc.oneof(
	{weight: 5, arbitrary: fc.constant(ENTER)},
	{weight: 4, arbitrary: fc.constantFrom(DOWN, DOWN, UP, LEFT, RIGHT, ' ')},
	{weight: 3, arbitrary: fc.constantFrom(...'0123456789')},
	{weight: 1, arbitrary: fc.constant(ESC)},
);

function answersSeenIn(home) {
	const logs = ['help.jsonl', 'challenges.jsonl'].map((file) => join(home, file)).filter(existsSync);
	return logs.flatMap((path) => readFileSync(path, 'utf8').match(/"seen"|"shownOn"/g) ?? []);
}

async function expectNothingShown(route, firstKeys = '') {
	await fc.assert(
		fc.asyncProperty(fc.array(fc.noBias(hurriedKey), {minLength: 20, maxLength: 20}), async (keys) => {
			const app = await openApp(route, {columns: 60, rows: 18});
			await app.press(firstKeys + keys.join(''));
			app.close();
			expect(answersSeenIn(app.home)).toEqual([]);
		}),
		{numRuns: Number(process.env.WALKS ?? 3), endOnFailure: true},
	);
}

test.each(Object.keys(REVEALS))('hurried keys show nothing, starting from the screen "%s"', (screen) =>
	expectNothingShown(routeTo(screen)),
);

test.each([
	['after a miss', 'play', ESCORTED + DOWN + DOWN],
	['while the question is up', 'play', 's'],
	["among a challenge's targets", 'rule-editor', `p${DOWN}`],
	['in a filled form that leads to the Lab', 'own-puzzle', `1 2 5 10${ENTER}${ENTER}`],
])('hurried keys show nothing %s', (_where, screen, keys) =>
	expectNothingShown(routeTo(screen), keys + ENTER),
);

test('the check used above does detect an answer that was confirmed with a letter', async () => {
	const app = await openApp(routeTo('play'));
	await app.press('ss');
	expect(answersSeenIn(app.home)).toEqual(['"seen"']);
});
