import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {Store} from '../../../../source/progress/store.js';
import {CHALLENGES} from '../../../../source/workshop/challenges.js';
import {openApp} from '../../../support/app.jsx';
import {tempFolder} from '../../../support/command.js';
import {DOWN, ENTER, ESC, moves, UP} from '../../../support/keys.js';
import {addGuideLine, build, writeFerry} from '../../../support/workshop.js';

const SMALLEST = {columns: 60, rows: 18};
const WORKSHOP = {screen: 'workshop'};

const fileIn = ({home}, name) => readFileSync(join(home, 'rules', `${name}.rule`), 'utf8');

function homeWith(files) {
	const home = tempFolder();
	mkdirSync(join(home, 'rules'));
	for (const [name, text] of Object.entries(files)) writeFileSync(join(home, 'rules', `${name}.rule`), text);
	return home;
}

test('a player can improve the escort rule until it is unbeaten, using the puzzles that beat it', async () => {
	const app = await openApp({screen: 'puzzles', purpose: 'lab'}, SMALLEST);
	expect(await app.choose('Workshop', 'Beat the escort')).toMatch(
		/☆☆☆.*Gets the best time on 14\.6%.*1\. Send the fastest, and fill up with the slowest/,
	);
	expect(await app.press('b')).toContain('1 1 2 2 Your rule takes 7 min, where 6 min is possible');
	await app.press(ESC);
	expect(await addGuideLine(app)).toMatch(
		/\(as before\).*slowest\. ✗ never used: no other line leaves a guide north/,
	);
	await app.press(DOWN);
	expect(await build(app, 's', 'the 2 fastest', 'done')).toMatch(
		/★★★.*84\.8% of 500 puzzles \(was 14\.6%\).* On average, 1\.2% slower than the best time \(was 24\.8%\)/,
	);
	expect(await app.press('a')).toContain('may have 2 lines');

	await app.press(ESC);
	await app.choose('Never beaten');
	const editor = await app.press(DOWN);
	expect(await app.press('bwn')).toMatch(
		/❯ Line 1: If a guide.*✗ This is the first move to lose time\. It loses 1 min/,
	);
	expect(await app.press(`${ESC}p${moves('ab a ac a ad')}`)).toMatch(/first try.*Optimal/);
	expect(await app.press(ESC + ESC)).toBe(editor);
	await build(
		app,
		'a',
		'compare times …',
		'2nd fastest',
		'+',
		'2nd fastest',
		'>=',
		'fastest',
		'+',
		'2nd slowest',
	);
	expect(await app.choose('send …', 'the fastest', 'and …', 'the slowest', 'done')).toContain(
		'Gets the best time on 100%',
	);
	await expect
		.poll(app.text, {timeout: 30_000})
		.toMatch(/★★★.*Unbeaten on 10,000 more puzzles \(a test, not a proof\)/);

	expect((await openApp(WORKSHOP, {home: app.home})).text()).toContain('6 of 18 stars');
	expect(new Store(app.home).runs.summary().stars).toEqual({});
});

test('lines can be moved, changed and deleted, and each edit is saved and can be undone', async () => {
	const app = await openApp(WORKSHOP);
	await app.choose('A new rule');
	await writeFerry(app);
	await build(app, 'a', 'no guide waits north', 'send …', 'the fastest', 'done');
	const lines = () => fileIn(app, 'rule-1').trim().split('\n');
	const [guide, none, last] = lines();
	expect(none).toBe('If no guide waits north, send the fastest.');
	await app.press('-');
	expect(lines()).toEqual([none, guide, last]);
	await build(
		app,
		ENTER,
		'Change the condition',
		'count who is left …',
		'at least',
		'4 people are left',
		'send …',
	);
	expect(lines()[0]).toBe('If at least 4 people are left, send the fastest.');
	await app.press(`${UP}d`);
	expect(lines().at(-1)).toBe('Otherwise, send the 2 slowest.');
	await app.press('uuuy');
	expect(lines()).toEqual([none, guide, last]);
});

test('a rule can be given another bridge capacity, and a new name if that is valid and not taken', async () => {
	const app = await openApp(WORKSHOP, {home: homeWith({Taken: 'Send the 2 fastest'})});
	await app.choose('A new rule');
	await writeFerry(app);
	expect(await app.press('w')).toContain('Bridge holds 3');
	expect(await app.press(`ntaken${ENTER}`)).toContain('That name is taken');
	expect(await app.press(`\u0015../up${ENTER}`)).toContain('Use letters');
	await app.press(`\u0015my ferry${ENTER}`);
	expect(readdirSync(join(app.home, 'rules')).sort()).toEqual(['Taken.rule', 'my ferry.rule']);
});

test('a damaged file is reported and left alone, even if it is damaged while open', async () => {
	const app = await openApp(WORKSHOP, {
		home: homeWith({bad: 'Send the quickest', good: '# mine\nSend the 2 fastest'}),
	});
	expect(await app.choose('bad')).toMatch(/Line 1: cannot read "quickest".*left as it is/);
	await app.press(ESC);
	await app.choose('good');
	writeFileSync(join(app.home, 'rules/good.rule'), 'half a');
	expect(await build(app, 's', 'the 2 slowest', 'done')).toContain('rule-1');
	expect(['bad', 'good', 'rule-1'].map((name) => fileIn(app, name))).toEqual([
		'Send the quickest',
		'half a',
		'# mine\nSend the 2 slowest.\n',
	]);
});

test('a rule that cannot be saved says so, and the old file stays whole', async () => {
	const home = homeWith({mine: 'Send the 2 fastest'});
	// A rule is first written to a temporary file. A folder at that path makes it fail, as a full disk would.
	mkdirSync(join(home, `rules/mine.rule.${process.pid}.tmp`));
	const app = await openApp(WORKSHOP, {home});
	await app.choose('mine');
	expect(await build(app, 's', 'the 2 slowest', 'done')).toMatch(/Send the 2 slowest.*not saved/);
	expect(fileIn(app, 'mine')).toBe('Send the 2 fastest');
});

test('star targets and the answer are shown only on request, and the answer costs the third star that day', async () => {
	const app = await openApp(WORKSHOP, SMALLEST);
	expect(await app.choose('Beat the escort')).not.toMatch(/80%|guide waits/);
	expect(await app.press('p')).toContain('Three stars: the best time on 80% of the test puzzles');
	await app.choose('Show an answer');
	expect(await app.press('y')).toContain(CHALLENGES[0].answer[0]);
	await app.press(ESC);
	expect(await writeFerry(app)).toMatch(/★★☆.*You saw an answer today/);

	const now = () => new Date(Date.now() + 2 * 86_400_000);
	const later = await openApp(WORKSHOP, {home: app.home, now});
	expect(await later.choose('Beat the escort')).toMatch(/★★☆.*with help. Make any change/);
	await later.press('s');
	expect(await later.choose('the 2 slowest', 'done')).toContain('★★★');
	expect(await later.press('p')).not.toContain('help');
});

test('a rule of your own keeps its bridge capacity, and one saved without any gets one that fits its groups', async () => {
	const app = await openApp(WORKSHOP, {
		home: homeWith({old: 'Send the 3 fastest', pair: 'Send the 2 fastest'}),
	});
	expect(await app.choose('old')).toMatch(/Bridge holds 3(?!.*gets stuck)/);
	await app.press('s');
	expect(await app.choose('the 2 fastest', 'done')).toContain('Bridge holds 3');
	await app.press(ESC);
	await app.choose('pair');
	await app.press('ww');
	const reopened = await openApp(WORKSHOP, {home: app.home});
	expect(await reopened.choose('pair')).toContain('Bridge holds 4');
});

test('eight long lines scroll in the smallest window, and a screen reader gets them all', async () => {
	const long = `${CHALLENGES[5].answer[1]}\n`.repeat(7);
	const home = homeWith({long: `${long}Otherwise, send the 2 fastest.`});
	const app = await openApp(WORKSHOP, {...SMALLEST, home});
	await app.choose('long');
	expect(await app.press(UP)).toMatch(/❯ 8\. Otherwise, send the 2 fastest\..*n rename this rule.*esc back/);
	const spoken = await openApp(WORKSHOP, {home, settings: {screenReader: true}});
	expect(await spoken.choose('long')).toMatch(
		/Line 7: If .* It is never used: .*\. Line 8: Otherwise.*Selected: line 1/,
	);
});

test('the last challenge leads to working backwards', async () => {
	const app = await openApp(WORKSHOP, SMALLEST);
	expect(await app.choose('No short rule')).toContain('Our best short rule gets the best time on only 84%');
	expect(await app.press('ll')).toContain('ABCD ?');
});

test('a comment in a rule file stays with its line, and is kept when the line is deleted', async () => {
	const guide = '# Use a guide.\nIf a guide waits north, send the 2 slowest.\n';
	const last = (group) => `# Post the next.\nOtherwise, send the ${group}.  # not always right\n`;
	const app = await openApp(WORKSHOP, {home: homeWith({mine: `# Mine\n\n${guide}${last('2 fastest')}`})});
	await app.choose('mine');
	await app.press('a');
	await app.choose('no guide waits north', 'send …', 'the fastest', 'done');
	await app.press(`${UP}s`);
	await app.choose('the slowest', 'done');
	const added = 'If no guide waits north, send the fastest.\n';
	expect(fileIn(app, 'mine')).toBe(`# Mine\n\n${added}${guide}${last('slowest')}`);
	await app.press(`${UP}d`);
	expect(fileIn(app, 'mine')).toBe(`# Mine\n\n${added}${last('slowest')}# Use a guide.\n`);
});

test('a rule that fails on the large set of test puzzles never shows the third star, even briefly', async () => {
	const [guide, ferry, escort] = CHALLENGES[1].answer;
	// No puzzle in the small test set has more than 9 people, so only the large set exposes this condition.
	const nearly = [guide, ferry.replace('If', 'If at most 9 people are left and'), escort].join('\n');
	const app = await openApp(WORKSHOP, {home: homeWith({'exact-for-two': nearly})});
	await app.choose('Never beaten');
	await expect
		.poll(app.text, {timeout: 30_000})
		.toMatch(/★★☆.*Gets the best time on 100%.*Further testing found a puzzle that beats it/);
	expect(await app.press(ESC)).toContain('Never beaten ★★☆');
	expect(app.frames.join()).not.toContain('★★★');
});
