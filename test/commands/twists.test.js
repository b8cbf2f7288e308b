import {expect, test} from 'vitest';
import {PLAIN_HEURISTICS} from '../../source/heuristics/catalog.js';
import {score, solve} from '../../source/index.js';
import {call} from '../support/call.js';
import {command, tempFile} from '../support/command.js';

const json = async (args, options) => JSON.parse((await call(args, options)).stdout);
const WEIGHED = '1 2 5 10 --weights 60,90,50,80 --max-weight 140';
const TABLE = 'name,time,weight\nAda,1,60\nBen,2,90 kg\nCleo,5,50\nDev,10,80\n';

test('solve reads twists from flags, from files and from its own output', async () => {
	const {stdout} = await call(
		'solve Ada=1 Ben=2 5 10 3 --apart Ben+Ada --apart C+D --children ada --north E --json',
	);
	expect(JSON.parse(stdout).twists).toEqual({
		apart: [
			['A', 'B'],
			['C', 'D'],
		],
		children: ['A'],
	});
	expect(await call('solve --json --file -', {input: stdout})).toEqual({status: 0, stdout, stderr: ''});
	expect((await call(`solve ${WEIGHED}`)).stdout).toMatch(/bears 140:\n {2}A = 60, B = 90[\s\S]*Optimum 26/);
	expect((await json(`solve ${WEIGHED} --method dijkstra --json`)).optimum).toBe(26);
	expect(await json('solve 1 2 5 10 --json')).not.toHaveProperty('twists');
});

test('a weight column is read only for a weight limit, and is mentioned otherwise', async () => {
	expect((await json('solve --json --file - --max-weight 140', {input: TABLE})).optimum).toBe(26);
	expect(await call('solve --file -', {input: TABLE})).toMatchObject({
		stdout: expect.stringContaining('Optimum 17'),
		stderr: expect.stringContaining('--max-weight'),
	});
	expect((await call('solve --file -', {input: '{"times": [1, 2], "children": ["A"]}'})).stderr).toContain(
		'"twists"',
	);
});

test.each([
	['solve 1 2 5 10 --weights 60,90 --max-weight 140', /4 people but 2 weights/],
	['solve 1 2 --weights 60,90', /--max-weight/],
	['solve 1 2 --max-weight 60', /--weights/],
	['solve 1 2 --weights 60,x --max-weight 9', /weight "x" must be a number/],
	['solve 1 2 5 --apart A+Z', /Rivals: Nobody .* "Z"/],
	['solve 1 2 5 --apart A+A', /two different people/],
	['solve 1 2 2 --children 2', /More than one person has the time "2"/],
	['score 1 2 2 --children B --plan 1+2', /More than one person has the time "2"/],
	['play 1 2 --weights 60,150 --max-weight 140', /impossible. Ben weighs more/],
	['compare 1 2 --apart A+B', /impossible/],
	[`solve ${'1 '.repeat(17)} --children A`, /limit with twists is 16/],
	[`solve ${WEIGHED} --method dp`, /dp method does not apply to twists/],
	[`explain ${WEIGHED}`, /explain does not apply to twists/],
	['compare --trials 5 --children A', /for random trials/],
	['compare --twisted --people 17', /from 3 to 16/],
])('%s exits 2', async (args, cause) => {
	expect(await call(args)).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(cause)});
});

test('a plan that breaks a twist exits 1 with the rule', async () => {
	expect(await call(`score ${WEIGHED} --plan B+D`)).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('B and D weigh 170; the bridge bears 140.'),
	});
});

test('the library takes twists, and refuses unknown, malformed or conflicting ones', () => {
	const people = Object.entries({Ada: 1, Ben: 2, Cleo: 5, Dev: 10}).map(([name, time]) => ({name, time}));
	const solution = solve({people, twists: {children: ['Ada', 'B']}});
	expect(solution).toMatchObject({optimum: 30, twists: {children: ['A', 'B']}});
	expect(score(solution, solution.plan)).toMatchObject({gap: 0, twists: solution.twists});
	expect(solve({people, twists: {apart: []}})).not.toHaveProperty('twists');
	expect(() => solve({people, twists: {rivals: []}})).toThrow('unknown key "rivals"');
	expect(() => solve({people, twists: {apart: ['A', 'B']}})).toThrow('must be a list such as [["A", "B"]]');
	expect(() => solve({people, maxWeight: 5})).toThrow('needs a weight for each person');
	expect(() => solve({people, children: ['A'], twists: {children: ['B']}})).toThrow('given both');
});

test('compare shows a stuck heuristic, and adds the heuristics designed for twists', async () => {
	const args = 'compare 1 2 5 10 --weights 90,70,70,50 --max-weight 150';
	const {heuristics} = await json(`${args} --json`);
	expect(heuristics).toContainEqual({
		name: 'escort',
		total: null,
		gap: null,
		stuck: true,
		plan: expect.any(Array),
	});
	expect(heuristics).toContainEqual({
		name: 'look-ahead',
		total: 29,
		gap: 2,
		stuck: false,
		plan: expect.any(Array),
	});
	expect(await call(args)).toMatchObject({status: 0, stdout: expect.stringMatching(/escort +stuck/)});
	expect((await json('compare 1 2 5 10 --json')).heuristics).toHaveLength(PLAIN_HEURISTICS.length);
	expect((await json('compare 1 2 5 10 --json --heuristic plain-guided')).heuristics).toEqual([
		{name: 'plain-guided', total: 17, gap: 0, plan: expect.any(Array)},
	]);
});

test('twisted trials print each counterexample as a command that plays it', async () => {
	const {stdout} = await call('compare --trials 20 --people 6 --twisted');
	const found = [...stdout.matchAll(/where (\d+) is possible:\n +bridge-and-torch play (.*)/g)];
	expect(found).toHaveLength(stdout.match(/ where /g).length);
	expect(stdout).toMatch(/takes \d+ where/);
	const [, optimum, puzzle] = found.at(-1);
	expect(await json(`solve ${puzzle} --json`)).toMatchObject({optimum: Number(optimum), twists: {}});
});

function compareOwn(body, puzzle) {
	const file = tempFile('mine.mjs', `export default ${body}`);
	return JSON.parse(command([...`compare ${puzzle} --json --heuristic`.split(' '), file]).stdout)
		.heuristics[0];
}

test("a player's own heuristic gets twists and canCross", () => {
	const body = `({south, north, torch, twists, canCross}) => {
		const adult = [...south, ...north].find(({id}) => id === 'B');
		if (twists.children[0] !== 'A' || canCross(['A']) || canCross([]) || canCross(['Z'])) throw new Error('misled');
		return [[adult, south.find((one) => one !== adult)], [adult]].find(canCross);
	}`;
	expect(compareOwn(body, '1 3 7 8 --children A').total).toBe(24);
});

test('a heuristic that clones its view still runs, and one that circles under twists is stuck', () => {
	const body = "(view) => structuredClone(view)[view.torch].slice(0, view.torch === 'north' ? 1 : 2)";
	expect(compareOwn(body, '1 2 5 10').total).toBe(19);
	expect(compareOwn('(view) => [view[view.torch][0]]', '1 2 5 10 --children D').stuck).toBe(true);
});
