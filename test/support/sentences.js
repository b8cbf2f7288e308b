import {mayCross} from './search.js';

// Reads each sentence that the coach gives for a mistake as ordinary English, and checks it against the two plans
// that are shown beneath it. It knows nothing of how the coach chose the sentence. People are named by their letters.

const PERSON = '([A-Z])';
const PEOPLE = '([A-Z](?:(?:, | and | or )(?:[A-Z]|\\d+ others))*)';
const TIME = '([\\d.]+)';
const RULE = `${PERSON} is ((?:too heavy|a rival|a child).*?)`;
const EXTRA = '(an extra trip and an extra walk back|\\d+ extra crossings)';
const COST = `extra (?:walk back by ${PERSON} \\(${TIME} min\\)|trip at ${PERSON}'s pace \\(${TIME} min\\))`;

/** What the sentences are checked with. A plan is a list of `{ids, isBack, time}`, with its times in minutes. */
function toolsFor({puzzle, played, best, south}) {
	const person = (id) => puzzle.people.find((one) => one.id === id);
	const timeOf = (id) => person(id).time / puzzle.ticksPerUnit;
	const idsIn = (words) => words.match(/\b[A-Z]\b/g);
	const count = (plan, test) => plan.filter(test).length;
	const backBy = (id) => (row) => row.isBack && row.ids.includes(id);
	const over =
		(...ids) =>
		(row) =>
			!row.isBack && ids.every((id) => row.ids.includes(id));
	const paces = (id) => (row) => over(id)(row) && row.time === timeOf(id);
	const alone = (id) => (row) => over(id)(row) && row.ids.length === 1;
	const sum = (plan) => plan.reduce((total, {time}) => total + time, 0);
	return {
		...{played, best, south, timeOf, idsIn, backBy, over, paces, alone, capacity: puzzle.capacity},
		takes: (id, time) => timeOf(id) === Number(time),
		loses: (time) => Math.abs(sum(played) - sum(best) - time) < 1e-6,
		isMore: (test) => count(played, test) > count(best, test),
		isExtra: (words) => played.length - best.length === (Number.parseInt(words, 10) || 2),
		/** The twist really forbids each pair, and neither plan has one of them together. */
		isRule: (id, words) =>
			idsIn(words).every(
				(other) =>
					!mayCross(puzzle, [person(id), person(other)]) &&
					![...played, ...best].some(({ids}) => ids.includes(id) && ids.includes(other)),
			),
		/** The plan after the mistake has more crossings of this length, and one of them is the one described. */
		isCost(walker, walk, pacer, pace) {
			const isIt = walker ? backBy(walker) : paces(pacer);
			const isAsLong = ({time}) => time === Number(walk ?? pace);
			return (
				played.some((row) => isIt(row) && isAsLong(row)) && count(played, isAsLong) > count(best, isAsLong)
			);
		},
	};
}

const SENTENCES = Object.entries({
	[`Whoever walks back must cross again, and one is enough to carry the torch. ${PERSON} could do it alone, in ${TIME} min.`]:
		(t, who, time) => [
			t.played[0].isBack,
			t.played[0].ids.length > 1,
			t.best[0].ids.join() === who,
			t.takes(who, time),
		],
	[`${PERSON} takes ${TIME} min to bring the torch back, and must then cross again. ${PERSON} brings it back in only ${TIME} min.`]:
		(t, slow, long, fast, short) => [
			t.backBy(slow)(t.played[0]),
			t.backBy(fast)(t.best[0]),
			t.takes(slow, long),
			t.takes(fast, short),
			+short < +long,
		],
	[`${RULE}, so \\1's walk back \\(${TIME} min\\) cannot fetch ${PERSON}. ${PERSON} can fetch \\4 at once.`]:
		(t, who, rule, time, waiting, needed) => [
			t.isRule(who, rule),
			t.backBy(who)(t.played[0]),
			t.takes(who, time),
			t.backBy(needed)(t.best[0]),
			t.over(needed, waiting)(t.best[1]),
		],
	[`${RULE}, so cannot fetch anyone who is waiting. \\1 spends ${TIME} min walking back, only to cross again.`]:
		(t, who, rule, time) => [
			t.isRule(who, rule),
			t.backBy(who)(t.played[0]),
			t.takes(who, time),
			!t.south.some((id) => t.played.some(t.over(who, id))),
		],
	[`The bridge had room for ${PERSON} too. Leaving that place empty costs (?:${EXTRA}|${TIME} min, because \\1 .* must join a later trip).`]:
		(t, who, extra, time) => [
			t.played[0].ids.length < t.capacity,
			t.over(who, ...t.played[0].ids)(t.best[0]),
			!t.over(who)(t.played[0]),
			extra ? t.isExtra(extra) : t.loses(time),
		],
	[`${PERSON} crosses alone and must bring the torch straight back, so you spend ${TIME} min and get nobody across.`]:
		(t, who, time) => [t.alone(who)(t.played[0]), t.played[1].ids.join() === who, t.takes(who, time / 2)],
	[`${PERSON} \\(${TIME} min\\) must now walk back and cross again, so taking \\1 now gains nothing. (?:Give that place to ${PERSON}|Leave \\1 for later).`]:
		(t, who, time, rider) => [
			t.takes(who, time),
			t.over(who)(t.played[0]),
			t.played.some(t.backBy(who)),
			!t.over(who)(t.best[0]),
			!rider || t.over(rider)(t.best[0]),
		],
	[`After ${PEOPLE} cross, ${PERSON} \\(${TIME} min\\) must walk back and cross again. That costs more than sending them together saves.`]:
		(t, group, who, time) => [
			t.over(...t.idsIn(group))(t.played[0]),
			t.takes(who, time),
			t.played.some(t.backBy(who)),
			!t.best.some(t.backBy(who)),
		],
	[`${PERSON} must now walk back with the torch, which takes ${TIME} min. ${PERSON} could go in \\1's place, and takes only ${TIME} min.`]:
		(t, slow, long, fast, short) => [
			t.over(slow)(t.played[0]),
			t.played.some(t.backBy(slow)),
			t.over(fast)(t.best[0]),
			!t.over(slow)(t.best[0]),
			t.best.some(t.backBy(fast)),
			t.takes(slow, long),
			t.takes(fast, short),
			+short < +long,
		],
	[`${PERSON} and ${PERSON} now cross apart, so you wait ${TIME} min (?:twice|for one and ${TIME} for the other). Together they take only ${TIME}.`]:
		(t, one, other, time, longer = time, both) => [
			!t.played.some(t.over(one, other)),
			t.best.some(t.over(one, other)),
			t.played.some(t.paces(one)),
			t.played.some(t.paces(other)),
			t.takes(one, time),
			t.takes(other, longer),
			both === longer,
		],
	[`(?:A child cannot walk back alone, so the|The) fastest who can now bring the torch back is ${PERSON} \\(${TIME} min\\). Take ${PERSON} across, and that walk takes only ${TIME} min.`]:
		(t, slow, long, fast, short) => [
			t.takes(slow, long),
			t.played[1].time >= +long,
			t.over(fast)(t.best[0]),
			!t.over(fast)(t.played[0]),
			t.backBy(fast)(t.best[1]),
			t.best[1].time === +short,
			+short < +long,
		],
	[`After that move, ${PERSON} \\(${TIME} min\\) walks back and has to cross again. The better plan (?:gives that walk to the faster ${PERSON} \\(${TIME} min\\)|does without that walk).`]:
		(t, slow, long, fast, short) => [
			t.isCost(slow, long),
			!fast || (t.best.some(t.backBy(fast)) && t.takes(fast, short) && +short < +long),
		],
	[`After that move, you wait ${TIME} min for ${PERSON}. The better plan sends \\2 beside the slower ${PERSON} \\(${TIME} min\\), where \\2 adds no time.`]:
		(t, time, who, carrier, longer) => [
			t.isCost(undefined, undefined, who, time),
			t.best.some(t.over(who, carrier)),
			!t.played.some(t.over(who, carrier)),
			t.takes(carrier, longer),
			+longer > +time,
		],
	[`${RULE}, so ${PERSON} must now make an extra walk back \\(${TIME} min\\) to fetch \\1.`]: (
		t,
		who,
		rule,
		walker,
		time,
	) => [
		t.isRule(who, rule),
		t.takes(walker, time),
		t.isMore(t.backBy(walker)),
		t.played.some(t.over(who, walker)),
		!t.best.some(t.backBy(walker)),
		!t.best.some(t.over(who, walker)),
	],
	[`${RULE}, and is left to cross alone. That (?:costs ${EXTRA}|takes ${TIME} min, where the better plan lets \\1 share a trip).`]:
		(t, who, rule, extra, time) => [
			t.isRule(who, rule),
			t.played.some(t.alone(who)),
			!t.best.some(t.alone(who)),
			extra ? t.isExtra(extra) : t.takes(who, time),
		],
	[`${RULE}, so cannot fetch ${PEOPLE}. The slower ${PERSON} must make an extra walk back \\(${TIME} min\\).`]:
		(t, who, rule, waiting, walker, time) => [
			t.isRule(who, `${rule} ${waiting}`),
			t.takes(walker, time),
			+time > t.timeOf(who),
			t.isMore(t.backBy(walker)),
		],
	[`${RULE}, so cannot come along to bring the torch back. ${PERSON} must do it, and takes ${TIME} min to \\1's ${TIME}.`]:
		(t, who, rule, walker, long, short) => [
			t.isRule(who, rule),
			t.played[0].ids.length < t.capacity,
			t.backBy(walker)(t.played[1]),
			t.backBy(who)(t.best[1]),
			t.takes(walker, long),
			t.takes(who, short),
			+short < +long,
		],
	[`The right group, but too early. First get ${PEOPLE} across(, to bring the torch back afterwards)?. Going now costs an ${COST}.`](
		t,
		ahead,
		isGuide,
		...cost
	) {
		const later = t.best.findIndex((row) => !row.isBack && row.ids.join() === t.played[0].ids.join());
		const areAhead = t
			.idsIn(ahead)
			.every((id) => t.south.includes(id) && t.best.slice(0, later).some(t.over(id)));
		return [later > 0, areAhead, !isGuide || t.backBy(ahead)(t.best[later + 1]), t.isCost(...cost)];
	},
	[`After that move, ${PERSON} ends up crossing alone, which costs ${EXTRA}. The better plan sends \\1 with ${PEOPLE}.`]:
		(t, who, extra, company) => [
			t.played.some(t.alone(who)),
			t.isExtra(extra),
			t.best.some(t.over(who, ...t.idsIn(company))),
			!t.played.some(t.over(who, ...t.idsIn(company))),
		],
	[`That move leads to more empty places on the bridge, so it takes ${EXTRA} to get everyone across.`](
		t,
		extra,
	) {
		const empty = (plan) => plan.filter(t.over()).reduce((sum, {ids}) => sum + t.capacity - ids.length, 0);
		return [t.isExtra(extra), empty(t.played) > empty(t.best)];
	},
	[`That move leads to an ${COST}, which the better plan avoids.`]: (t, ...cost) => [t.isCost(...cost)],
}).map(([words, check]) => ({pattern: new RegExp(`^${words}$`), check}));

/** What the sentence claims about the two plans, as a list of conditions that must all be true. */
export function claimsOf(sentence, shown) {
	const known = SENTENCES.find(({pattern}) => pattern.test(sentence));
	if (!known) throw new Error(`No check reads this sentence: ${sentence}`);
	return known.check(toolsFor(shown), ...known.pattern.exec(sentence).slice(1));
}
