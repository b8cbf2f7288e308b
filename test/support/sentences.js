import {mayCross} from './search.js';

// Reads each sentence that the coach gives for a mistake as ordinary English, and checks it against the two plans
// that are shown beneath it. It knows nothing of how the coach chose the sentence. People are named by their letters.

const PERSON = '([A-Z])';
const PEOPLE = '([A-Z](?:(?:, | and | or )(?:[A-Z]|\\d+ others))*)';
const TIME = '([\\d.]+)';
const RULE = `${PERSON} is ((?:too heavy|a rival|a child).*?)`;
const EXTRA = '(an extra trip and an extra walk back|\\d+ extra crossings)';
const COST = `a (?:walk back by ${PERSON}|trip at ${PERSON}'s pace)`;

/**
 * What the sentences are checked with. A plan is a list of `{ids, isBack, time}`, with its times in minutes.
 * `finishes` has the mistake followed by each fastest finish, from the independent search.
 */
function toolsFor({puzzle, played, best, south, finishes}) {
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
		isFaster: (one, other) => timeOf(one) < timeOf(other),
		/** What "must" claims: no fastest finish avoids such a crossing. With `move`, it is the one at that index. */
		must: (test, move) => finishes().every((plan) => (move ? test(plan[move]) : plan.some(test))),
		isAdult: (id) => !puzzle.twists?.children.includes(person(id)),
		northAfter: puzzle.people
			.map(({id}) => id)
			.filter((id) => !south.includes(id) || played[0].ids.includes(id)),
		loses: (time) => Math.abs(sum(played) - sum(best) - time) < 1e-6,
		isMore: (test) => count(played, test) > count(best, test),
		isExtra: (words) => played.length - best.length === (Number.parseInt(words, 10) || 2),
		/** The twist really forbids each pair that is named, and neither plan has one of them together. */
		isRule(id, words) {
			const named = idsIn(words) ?? [];
			const mayPair = (other) => mayCross(puzzle, [person(id), person(other)]);
			const others = puzzle.people.map((one) => one.id).filter((other) => other !== id);
			if (words.includes('anyone')) return others.every((other) => mayPair(other) === named.includes(other));
			const isPaired = (other) =>
				[...played, ...best].some(({ids}) => ids.includes(id) && ids.includes(other));
			return named.every((other) => !mayPair(other) && !isPaired(other));
		},
		/** The plan after the mistake has more crossings of this length, and one of them is the one described. */
		isCost(walker, pacer) {
			const isIt = walker ? backBy(walker) : paces(pacer);
			const isAsLong = ({time}) => time === timeOf(walker ?? pacer);
			return (
				played.some((row) => isIt(row) && isAsLong(row)) && count(played, isAsLong) > count(best, isAsLong)
			);
		},
	};
}

const SENTENCES = Object.entries({
	[`Whoever walks back must cross again, and one is enough to carry the torch. ${PERSON} could do it alone.`]:
		(t, who) => [t.played[0].isBack, t.played[0].ids.length > 1, t.best[0].ids.join() === who],
	[`Whoever brings the torch back must also cross again, and ${PERSON} is slower than ${PERSON}.(?: The better plan keeps the even faster ${PERSON} for a later walk back.)?`]:
		(t, slow, fast, kept) => [
			t.backBy(slow)(t.played[0]),
			t.backBy(fast)(t.best[0]),
			t.isFaster(fast, slow),
			t.must(t.over(slow)),
			!kept || (t.isFaster(kept, fast) && !t.south.includes(kept) && t.best.some(t.backBy(kept))),
		],
	[`${RULE}, so cannot fetch ${PERSON}. If (the faster )?${PERSON} walks back instead, \\3 is fetched at once.`]:
		(t, who, rule, waiting, faster, needed) => [
			Boolean(faster) === t.isFaster(needed, who),
			t.isRule(who, rule),
			t.backBy(who)(t.played[0]),
			t.backBy(needed)(t.best[0]),
			t.over(needed, waiting)(t.best[1]),
		],
	[`${RULE}, so cannot fetch anyone who is waiting. \\1 walks back only to cross again.`]: (t, who, rule) => [
		t.isRule(who, rule),
		t.backBy(who)(t.played[0]),
		!t.south.some((id) => t.played.some(t.over(who, id))),
	],
	[`The bridge had room for ${PERSON} too. Leaving that place empty costs (?:${EXTRA}|${TIME} min, because \\1 must join a later trip).`]:
		(t, who, extra, time) => [
			t.played[0].ids.length < t.capacity,
			t.over(who, ...t.played[0].ids)(t.best[0]),
			!t.over(who)(t.played[0]),
			extra ? t.isExtra(extra) : t.loses(time),
		],
	[`${PERSON} crosses alone and must bring the torch straight back, so those two crossings get nobody across.`]:
		(t, who) => [t.alone(who)(t.played[0]), t.must(({ids}) => ids.join() === who, 1)],
	[`${PERSON} must walk back at some point and cross again, so taking \\1 this early gains nothing. (?:Give that place to ${PERSON}|Leave \\1 for later).`]:
		(t, who, rider) => [
			t.over(who)(t.played[0]),
			t.must(t.backBy(who)),
			!t.over(who)(t.best[0]),
			!rider || t.over(rider)(t.best[0]),
		],
	[`If ${PEOPLE} cross together, ${PERSON} must walk back at some point and cross again. That costs more than sharing the trip saves.`]:
		(t, group, who) => [
			t.over(...t.idsIn(group))(t.played[0]),
			t.must(t.backBy(who)),
			!t.best.some(t.backBy(who)),
		],
	[`With your move, ${PERSON} must bring the torch back at some point. Send the faster ${PERSON} across to do that instead.`]:
		(t, slow, fast) => [
			t.over(slow)(t.played[0]),
			t.must(t.backBy(slow)),
			t.over(fast)(t.best[0]),
			!t.over(slow)(t.best[0]),
			t.best.some(t.backBy(fast)),
			t.isFaster(fast, slow),
		],
	[`${PERSON} and ${PERSON} end up crossing apart, so you pay for both their times. The better plan sends them together( later)?, and is ${TIME} min faster in all.`]:
		(t, one, other, later, time) => [
			!t.played.some(t.over(one, other)),
			t.best.some(t.over(one, other)),
			t.must(t.paces(one)),
			t.must(t.paces(other)),
			t.isCost(undefined, one),
			!later === t.over(one, other)(t.best[0]),
			t.loses(time),
		],
	[`(?:A child cannot walk back alone, and your|Your) move leaves (no adult|nobody) faster than ${PERSON} on the north bank to bring the torch back. Take the faster ${PERSON} across to do that.`]:
		(t, nobody, slow, fast) => [
			t.northAfter.includes(slow),
			t.northAfter.every((id) => !t.isFaster(id, slow) || (nobody !== 'nobody' && !t.isAdult(id))),
			t.must(({time}) => time >= t.timeOf(slow), 1),
			t.over(fast)(t.best[0]),
			!t.over(fast)(t.played[0]),
			t.backBy(fast)(t.best[1]),
			t.best[1].time === t.timeOf(fast),
			t.isFaster(fast, slow),
		],
	[`In the slower plan, ${PERSON} walks back(?: and has to cross again)?. The better plan (?:gives that walk to the faster ${PERSON}|does without that walk).`]:
		(t, slow, fast) => [t.isCost(slow), !fast || (t.best.some(t.backBy(fast)) && t.isFaster(fast, slow))],
	[`The slower plan pays for a trip at ${PERSON}'s pace. The better plan( later)? sends \\1 with ${PERSON}, who is slower anyway.`]:
		(t, who, later, carrier) => [
			!later === t.over(who, carrier)(t.best[0]),
			t.isCost(undefined, who),
			t.best.some(t.over(who, carrier)),
			!t.played.some(t.over(who, carrier)),
			t.isFaster(who, carrier),
		],
	[`${RULE}, so ${PERSON} must walk back at some point to fetch \\1. The better plan spares \\3 that walk.`]:
		(t, who, rule, walker) => [
			t.isRule(who, rule),
			t.must(t.backBy(walker)),
			t.must(t.over(who, walker)),
			!t.best.some(t.backBy(walker)),
			!t.best.some(t.over(who, walker)),
		],
	[`${RULE}, and is left to cross alone. (?:That costs ${EXTRA}|The better plan lets \\1 share a trip).`]: (
		t,
		who,
		rule,
		extra,
	) => [t.isRule(who, rule), t.must(t.alone(who)), !t.best.some(t.alone(who)), !extra || t.isExtra(extra)],
	[`${RULE}, so cannot fetch anyone who is left south. The slower ${PERSON} must walk back to do it.`]: (
		t,
		who,
		rule,
		walker,
	) => [
		t.isRule(who, rule),
		t.isRule(who, t.south.filter((id) => !t.northAfter.includes(id)).join(' ')),
		t.isFaster(who, walker),
		t.isMore(t.backBy(walker)),
		t.must(t.backBy(walker)),
	],
	[`${RULE}, so cannot come along to bring the torch back. The slower ${PERSON} must do it.`]: (
		t,
		who,
		rule,
		walker,
	) => [
		t.isRule(who, rule),
		t.played[0].ids.length < t.capacity,
		t.must(t.backBy(walker), 1),
		t.backBy(who)(t.best[1]),
		t.isFaster(who, walker),
	],
	[`It is too early to send ${PEOPLE}. First get ${PEOPLE} across(, to bring the torch back afterwards)?. That avoids ${COST}.`](
		t,
		group,
		ahead,
		isGuide,
		...cost
	) {
		const later = t.best.findIndex((row) => !row.isBack && row.ids.join() === t.played[0].ids.join());
		const areAhead = t
			.idsIn(ahead)
			.every((id) => t.south.includes(id) && t.best.slice(0, later).some(t.over(id)));
		return [
			t.over(...t.idsIn(group))(t.played[0]),
			later > 0,
			areAhead,
			!isGuide || t.backBy(ahead)(t.best[later + 1]),
			t.isCost(...cost),
		];
	},
	[`In the slower plan, ${PERSON} ends up crossing alone, which costs ${EXTRA}. The better plan sends \\1 with ${PEOPLE}.`]:
		(t, who, extra, company) => [
			t.played.some(t.alone(who)),
			t.isExtra(extra),
			t.best.some(t.over(who, ...t.idsIn(company))),
			!t.played.some(t.over(who, ...t.idsIn(company))),
		],
	[`Over all its trips, the slower plan leaves more places empty, so it takes ${EXTRA} to get everyone across.`](
		t,
		extra,
	) {
		const empty = (plan) => plan.filter(t.over()).reduce((sum, {ids}) => sum + t.capacity - ids.length, 0);
		return [t.isExtra(extra), empty(t.played) > empty(t.best)];
	},
	[`The slower plan has ${COST}, which the better plan does without.`]: (t, ...cost) => [t.isCost(...cost)],
}).map(([words, check]) => ({pattern: new RegExp(`^${words}$`), check}));

/** What the sentence claims about the two plans, as a list of conditions that must all be true. */
export function claimsOf(sentence, shown) {
	const known = SENTENCES.find(({pattern}) => pattern.test(sentence));
	if (!known) throw new Error(`No check reads this sentence: ${sentence}`);
	return known.check(toolsFor(shown), ...known.pattern.exec(sentence).slice(1));
}
