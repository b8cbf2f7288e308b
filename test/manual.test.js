import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {FLAGS} from '../source/commands/flags.js';
import {score, solve} from '../source/index.js';
import {cutLine} from '../source/input/prose/clauses.js';
import {recognise} from '../source/input/prose/forms.js';
import {Store} from '../source/progress/store.js';
import {identityOf} from '../source/puzzle/identity.js';
import {maskOf} from '../source/puzzle/position.js';
import {createPuzzle} from '../source/puzzle/puzzle.js';
import {parseRule} from '../source/workshop/parse.js';
import {command, tempFolder} from './support/command.js';
import {read} from './support/files.js';
import {puzzleOf} from './support/search.js';
import {openGame} from './support/terminal.js';

// The examples are taken from the pages themselves, so that none can go stale.

const PAGES = [
	'README.md',
	...readdirSync('docs', {recursive: true})
		.filter((file) => file.endsWith('.md'))
		.map((file) => `docs/${file.replaceAll('\\', '/')}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const argsOf = (words) => words.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
const blocksOf = (page, language) =>
	[...textOf(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, block]) => block);

/** The rows of the table whose first heading this is, as cells. */
function tableOf(page, heading) {
	const [table] = new RegExp(`^\\| ${heading} .*(?:\\n\\|.*)+`, 'm').exec(textOf(page));
	return table
		.split('\n')
		.slice(2)
		.map((row) => row.split('|').slice(1));
}

/** The files that a page tells its reader to save. The README has none. */
function folderFor(page) {
	const folder = tempFolder();
	if (page === 'docs/formats.md') writeFileSync(join(folder, 'class.csv'), blocksOf(page, 'csv')[0]);
	if (page !== 'docs/heuristics.md') return folder;
	writeFileSync(join(folder, 'mine.rule'), blocksOf(page, 'text')[0]);
	writeFileSync(join(folder, 'mine.mjs'), blocksOf(page, 'js')[0]);
	return folder;
}

const COMMANDS = PAGES.flatMap((page) =>
	[...textOf(page).matchAll(/(?:^ *|`)(?:bridge-and-torch|npm start --) ([^`\n]+)/gm)].map(([, words]) => [
		page,
		words,
	]),
);

test('the pages have commands to try', () => expect(COMMANDS.length).toBeGreaterThan(10));

test.each(COMMANDS)('%s: %s', async (page, words) => {
	const game = openGame(argsOf(words), {cwd: folderFor(page)});
	onTestFinished(game.close);
	if (/^(?:play|daily|--)/.test(words)) {
		await game.waitFor('q quit');
		game.type('q');
	}
	expect(await game.exited, game.scrollback()).toBe(0);
});

test.each(tableOf('docs/commands.md', 'Written as').flatMap(([, examples]) => codeIn(examples)))(
	'the plan %s',
	(plan) => {
		const {status, stdout, stderr} = command([
			'score',
			'1',
			'3',
			'4',
			'--plan',
			plan.replaceAll(' ⏎ ', '\n'),
		]);
		expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining('Plan as read: A+B A A+C\n')]);
	},
);

test.each(
	tableOf('docs/formats.md', 'Format').flatMap(([, examples]) =>
		codeIn(examples).filter((code) => /\d/.test(code)),
	),
)('the file %s', (content) => {
	expect(read(content)).toMatchObject({times: content.match(/[\d.]+/g).map(Number), notices: ''});
});

test.each(tableOf('docs/playing.md', 'Twist'))('the twist%s', (_name, _rule, flags, takes) => {
	expect(command(`solve 1 2 5 10 ${codeIn(flags)}`).stdout).toContain(
		`Optimum ${Number.parseInt(takes, 10)} min`,
	);
});

test('the twisted puzzle in JSON can be solved', () => {
	const [input] = blocksOf('docs/formats.md', 'json');
	expect(JSON.parse(command('solve --file - --json', {input}).stdout).twists).toEqual(
		JSON.parse(input).twists,
	);
});

test.each(
	tableOf('docs/commands.md', 'Fault in the plan').flatMap(([, examples, code]) =>
		codeIn(examples).map((plan) => [plan, Number(code)]),
	),
)('the faulty plan %s exits with %i', (plan, code) => {
	expect(command(['score', '1', '3', '4', '--plan', plan.replaceAll(' ⏎ ', '\n')]).status).toBe(code);
});

/** What a page shows of a value. It may leave out items of a list, round a number, and end a text with "…". */
function shownAs(shown) {
	if (Array.isArray(shown)) return expect.arrayContaining(shown.map(shownAs));
	if (shown && typeof shown === 'object')
		return Object.fromEntries(Object.entries(shown).map(([key, value]) => [key, shownAs(value)]));
	if (typeof shown === 'number') return expect.closeTo(shown, 2);
	return typeof shown === 'string' && shown.endsWith('…')
		? expect.stringContaining(shown.slice(0, -1))
		: shown;
}

// Each of these blocks opens with its command, as a comment.
test.each(blocksOf('docs/commands.md', 'jsonc').map((block) => /^\/\/ (.*?)\n(.*)/s.exec(block).slice(1)))(
	'the output of %s',
	(words, json) => {
		const [printed, shown] = [JSON.parse(command(argsOf(words)).stdout), JSON.parse(json)];
		// The statistics are an imagined player's, so only their fields can be checked.
		if (words.startsWith('stats')) expect(Object.keys(printed).sort()).toEqual(Object.keys(shown).sort());
		else expect(printed).toEqual(shownAs(shown));
	},
);

test("the library's example gives the values in its comments", () => {
	const [example] = blocksOf('docs/library.md', 'ts');
	const checked = example.replace(/^import .*/, '').replace(/^(.*); \/\/ (\d+)$/gm, 'expect($1).toBe($2);');
	expect.assertions(2);
	new Function('solve', 'score', 'expect', checked)(solve, score, expect);
});

test.each(['docs/heuristics.md'])('the rule in %s reads', (page) => {
	expect(parseRule(blocksOf(page, 'text').find((block) => block.includes('Otherwise'))).lines).toHaveLength(
		2,
	);
});

test('the saved lines open', () => {
	const [run, help, challenges] = blocksOf('docs/internals/saved-files.md', 'json');
	const store = new Store(tempFolder());
	for (const [log, text] of Object.entries({runs: JSON.stringify(JSON.parse(run)), help, challenges}))
		writeFileSync(join(store.folder, `${log}.jsonl`), text);
	const {clues, seen} = store.help.givenFor(
		{puzzle: puzzleOf([1, 2, 8, 9]), start: {north: 0n, torch: 'south'}},
		'2026-12-21',
	);
	const {stars} = store.challenges.recordOf('beat-the-escort', '2026-12-21');
	expect([store.runs.summary().stars, clues.length, seen, stars]).toEqual([
		{'slow-together': 3},
		2,
		'whole',
		3,
	]);
});

test('the twisted puzzle in the help log is written as the page says', () => {
	const twists = {weights: [60, 30, 80], maxWeight: 140, apart: [['A', 'C']], children: ['B']};
	const puzzle = createPuzzle({times: [1, 2, 5], twists});
	const {key} = identityOf({puzzle, start: {north: maskOf([puzzle.people[2]]), torch: 'south'}});
	expect(textOf('docs/internals/saved-files.md')).toContain(`\`${key}\``);
});

test.each(tableOf('docs/formats.md', 'Kind'))('the examples of the form%s', (kind, _form, examples) => {
	const kinds = codeIn(examples)
		.flatMap(cutLine)
		.map((clause) => recognise(clause).kind);
	const wanted = kind.includes('time first') ? 'time-first' : kind.trim().toLowerCase();
	expect(kinds).toEqual(codeIn(examples).map(() => wanted));
});

test.each(PAGES)('every link in %s leads to a file, and to a heading if it names one', (page) => {
	const anchorsOf = (path) =>
		[...textOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
			title
				.toLowerCase()
				.replace(/[^\w -]/g, '')
				.replaceAll(' ', '-'),
		);
	const links = [...textOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)];
	expect(links.length).toBeGreaterThan(0);
	for (const [link, file, anchor] of links) {
		const anchors = anchorsOf(file ? join(dirname(page), file) : page);
		if (anchor) expect(anchors, link).toContain(anchor);
	}
});

test('every flag is in the manual', () => {
	const manual = PAGES.map(textOf).join();
	expect(Object.keys(FLAGS).filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(manual))).toEqual([]);
});
