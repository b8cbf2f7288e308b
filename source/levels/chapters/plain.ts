import {chapter, type Level} from './level.js';

export const PLAIN_LEVELS: readonly Level[] = [
	...chapter('First steps', [
		{
			id: 'first-crossing',
			title: 'First crossing',
			times: [1, 2, 3],
			brief: 'Three friends, one torch, and a bridge for two.',
			lesson:
				'A group walks at the pace of its slowest, and the torch has to come back. Every walk back is time that gets nobody across.',
		},
		{
			id: 'fastest-returns',
			title: 'The runner',
			times: [7, 9, 2, 8],
			brief: 'It seems only fair to take turns with the torch.',
			lesson:
				'Fairness is slow. Let the fastest carry the torch back every time. One quick person walking each of the others over is called an escort.',
		},
		{
			id: 'slow-together',
			title: 'Two slow friends',
			times: [1, 2, 8, 9],
			brief: 'Ada is quick, and happy to walk everyone over.',
			lesson:
				'Two slow people together cost only the slower. So send the two fastest first, and leave one north as a guide to bring the torch back. That is a ferry.',
		},
	]),
	...chapter('Escort or ferry', [
		{
			id: 'escort-wins',
			title: 'One good runner',
			times: [1, 7, 8, 9],
			brief: 'The last trick worked well. Will it work again?',
			lesson:
				'Ferrying makes the second fastest walk twice more. With only one quick person that costs too much, so let them escort everyone.',
		},
		{
			id: 'threshold',
			title: 'A close call',
			times: [2, 5, 9, 12],
			brief: 'Escort them with Ada, or ferry them? Work out both.',
			lesson:
				'Ferry when twice the second fastest is less than the fastest plus the second slowest. Here 5 + 5 is less than 2 + 9.',
		},
		{
			id: 'slowest-is-paid',
			title: 'The giant',
			times: [2, 6, 9, 30],
			brief: 'Dev is very slow. Does that change anything?',
			lesson:
				'The slowest is paid for in either plan, so that time never decides. Here 6 + 6 is more than 2 + 9, and escorting wins.',
		},
		{
			id: 'pair-from-the-top',
			title: 'Odd one out',
			times: [1, 2, 7, 12, 15],
			brief: 'Three slow people, and only two can share a trip.',
			lesson:
				'A pair saves the time of its faster member. Pair the two slowest, and escort whoever is left over.',
		},
		{
			id: 'mixed',
			title: 'A bit of both',
			times: [1, 4, 5, 6, 15, 17],
			brief: 'Six people. One rule may not suit them all.',
			lesson:
				'Decide afresh for each pair, from the slowest down. Ferry 15 and 17, since 4 + 4 is less than 1 + 15. Escort the rest.',
		},
	]),
	...chapter('Wide bridges', [
		{
			id: 'free-riders',
			title: 'Room for three',
			times: [1, 6, 7, 8, 9],
			capacity: 3,
			brief: 'This bridge holds three.',
			lesson:
				'Anyone no slower than the slowest in a group rides free. An escort can take two at a time, and the slowest two belong together.',
		},
		{
			id: 'short-group',
			title: 'An empty place',
			times: [1, 2, 10, 10, 10],
			capacity: 3,
			brief: 'Must the bridge always be full?',
			lesson:
				'A place is not free if filling it slows the group. Send the two guides by themselves, and the slow three share one trip.',
		},
		{
			id: 'several-guides',
			title: 'The advance party',
			times: [1, 2, 3, 15, 16, 17, 23, 24, 25],
			capacity: 3,
			brief: 'Two slow groups will each need the torch brought back.',
			lesson:
				'One trip can post several guides. Three cross, one returns at once, and the other two each bring the torch back after a slow group.',
		},
		{
			id: 'count-the-guides',
			title: 'Four abreast',
			times: [1, 2, 2, 14, 15, 16, 17, 24, 25, 26, 27],
			capacity: 4,
			brief: 'Count the slow groups before you send anyone.',
			lesson:
				'Cut the slow into full groups, slowest first. Send one guide for each group and one to return at once, even if that leaves a place free.',
		},
	]),
	...chapter('Rescues', [
		{
			id: 'guide-waiting',
			title: 'A head start',
			times: [1, 2, 6, 7, 9, 10],
			start: {north: 'A', torch: 'south'},
			brief: 'Someone else began this one, and left Ada on the far side.',
			lesson:
				'Look at both banks before you move. A fast person already north is a guide in place, so a slow pair can go at once. Either pair will do.',
		},
		{
			id: 'take-over',
			title: 'Taking over',
			times: [1, 2, 3, 12, 13, 14, 20, 21, 22],
			capacity: 3,
			start: {north: 'BCI', torch: 'north'},
			brief: 'The first trip was a muddle. Make the best of it.',
			lesson:
				'Time already spent is gone. Regroup those who are left from the slowest down, and give an escort to the group that has room for one.',
		},
		{
			id: 'long-night',
			title: 'The long night',
			times: [1, 2, 3, 6, 7, 14, 15, 16, 17, 27, 28, 29, 30],
			capacity: 4,
			start: {north: 'D', torch: 'south'},
			brief: 'Dev is across and the torch is back. Bring the rest.',
			lesson:
				'Group the slow from the top down, post a guide for each group, and give spare places to the middling. That is the whole art.',
		},
	]),
];
