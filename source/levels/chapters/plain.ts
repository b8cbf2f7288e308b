import {chapter, type Level} from './level.js';

// The campaign's levels that use only the basic rules.

export const PLAIN_LEVELS: readonly Level[] = [
	...chapter('First steps', [
		{
			id: 'first-crossing',
			title: 'First crossing',
			times: [1, 2, 3],
			brief: 'Three friends, one torch, and a bridge for two.',
			lesson:
				'A group walks at the pace of its slowest member, and the torch has to come back. A walk back takes time and gets nobody across, so keep it short.',
		},
		{
			id: 'fastest-returns',
			title: 'The runner',
			times: [7, 9, 2, 8],
			brief: 'It seems only fair to take turns with the torch.',
			lesson:
				'Taking turns is slow. Let the fastest person carry the torch back every time. A plan in which one quick person walks each of the others over is called an escort.',
		},
		{
			id: 'slow-together',
			title: 'Two slow friends',
			times: [1, 2, 8, 9],
			brief: 'Ada is quick, and happy to walk everyone over.',
			lesson:
				"When two slow people cross together, only the slower one's time counts. So send the two fastest first, and leave one of them north as a guide, to bring the torch back later. That plan is called a ferry.",
		},
	]),
	...chapter('Choosing a trick', [
		{
			id: 'escort-wins',
			title: 'One good runner',
			times: [1, 7, 8, 9],
			brief: 'The trick of level 3 worked well. Will it work again?',
			lesson:
				'To let two slow people cross together, the second fastest must walk back and cross again. Here that is Ben, who is slow too, so it costs more than it saves. Let Ada escort everyone.',
		},
		{
			id: 'threshold',
			title: 'A close call',
			times: [2, 5, 9, 12],
			brief: 'Two plans come close here. Add up both before you choose.',
			lesson:
				'Sending the slow two together adds two walks by Ben (5 + 5). It saves a walk back by Ada and a crossing by Cleo (2 + 9). Here it saves more than it adds, so it wins.',
		},
		{
			id: 'slowest-is-paid',
			title: 'The giant',
			times: [2, 6, 9, 30],
			brief: 'Dev is very slow. Does that change anything?',
			lesson:
				"Dev's 30 minutes are spent in any plan, so they decide nothing. Sending Cleo with Dev adds two walks by Ben (6 + 6), and saves only a walk by Ada and one by Cleo (2 + 9). So let Ada escort everyone.",
		},
		{
			id: 'pair-from-the-top',
			title: 'Odd one out',
			times: [1, 2, 7, 12, 15],
			brief: 'Three slow people, and only two can share a trip.',
			lesson:
				'When two people share a trip, the faster one adds nothing to the clock. So pair the two slowest, which saves the most time, and let the fastest person escort whoever is left over.',
		},
		{
			id: 'mixed',
			title: 'A bit of both',
			times: [1, 4, 5, 6, 15, 17],
			brief: 'Six people. One rule may not suit them all.',
			lesson:
				'Judge each slow pair separately, slowest first. Sending Eli with Fay adds two walks by Ben (4 + 4), but saves one by Ada and one by Eli (1 + 15). Cleo and Dev are better sent apart.',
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
				'Adding someone to a group costs nothing if they are no slower than its slowest member. Ada can walk two people over at a time, and the two slowest should share a trip.',
		},
		{
			id: 'short-group',
			title: 'An empty place',
			times: [1, 2, 10, 10, 10],
			capacity: 3,
			brief: 'Must the bridge always be full?',
			lesson:
				'Do not fill the bridge if the extra person slows the group. Send just the two fast people first, so that each can bring the torch back, and let the three slow ones share one trip.',
		},
		{
			id: 'several-guides',
			title: 'The advance party',
			times: [1, 2, 3, 15, 16, 17, 23, 24, 25],
			capacity: 3,
			brief: 'Two slow groups will each need the torch brought back.',
			lesson:
				'One trip can leave several fast people north. Three cross, and one returns at once. The other two wait, and each brings the torch back after a slow group has crossed.',
		},
		{
			id: 'count-the-guides',
			title: 'Four abreast',
			times: [1, 2, 2, 14, 15, 16, 17, 24, 25, 26, 27],
			capacity: 4,
			brief: 'Count the slow groups before you send anyone.',
			lesson:
				'Divide the slow people into full groups, slowest first. First send one fast person for each slow group, to bring the torch back after it, and one more to return straight away. The bridge need not be full.',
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
				'Look at both banks before you move. A fast person who is already north can bring the torch back, so two slow people can go on your first move. Either slow pair can go first.',
		},
		{
			id: 'take-over',
			title: 'Taking over',
			times: [1, 2, 3, 12, 13, 14, 20, 21, 22],
			capacity: 3,
			start: {north: 'BCI', torch: 'north'},
			brief: 'The first trip was a muddle. Make the best of it.',
			lesson:
				'Time already spent cannot be won back. Divide those who are left into new groups, slowest first. Where a group has a spare place, send a fast person with it to bring the torch back.',
		},
		{
			id: 'long-night',
			title: 'The long night',
			times: [1, 2, 3, 6, 7, 14, 15, 16, 17, 27, 28, 29, 30],
			capacity: 4,
			start: {north: 'D', torch: 'south'},
			brief: 'Dev is across and the torch is back. Bring the rest.',
			lesson:
				'Group the slow people, slowest first. Have a fast person waiting north to bring the torch back after each group. Give any spare places to people of middling speed.',
		},
	]),
];
