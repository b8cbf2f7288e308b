import {chapter, type Level} from './level.js';

export const TWISTED_LEVELS: readonly Level[] = [
	...chapter('Weights', [
		{
			id: 'light-runner',
			title: 'Creaking planks',
			times: [1, 3, 7, 8],
			twists: {weights: [90, 50, 70, 80], maxWeight: 140},
			brief: 'An old bridge: a group may weigh no more than it bears.',
			lesson:
				'Speed is no use in a guide who cannot share the bridge. Only Ben is light enough to go with the others, so Ben escorts them all.',
		},
		{
			id: 'fast-passenger',
			title: 'The fast passenger',
			times: [1, 2, 5, 10],
			twists: {weights: [90, 70, 70, 50], maxWeight: 150},
			brief: 'The classic four, but Ada has packed for a month.',
			lesson:
				'Ada can go only with Dev, so treat the two as one slow pair and ferry them. Ben and Cleo are the guides, and the fastest never walks back.',
		},
		{
			id: 'walk-alone',
			title: 'One light friend',
			times: [1, 2, 3, 6, 11],
			twists: {weights: [80, 70, 60, 80, 40], maxWeight: 130},
			brief: 'Ada and Dev both want Eli for company.',
			lesson:
				'A quick person can afford to cross alone, if a guide waits to bring the torch back. Save the only light partner for the slow one.',
		},
		{
			id: 'full-by-weight',
			title: 'Full at two',
			times: [1, 3, 4, 5, 14, 18],
			capacity: 3,
			twists: {weights: [50, 40, 70, 70, 90, 90], maxWeight: 200},
			brief: 'Room for three, if they are the right three.',
			lesson:
				'Eli and Fay fill the bridge by weight, and still belong together. Leave their third place empty, and fill the light trips instead.',
		},
	]),
	...chapter('Rivals', [
		{
			id: 'next-best-partner',
			title: 'Not speaking',
			times: [1, 2, 9, 10, 11],
			twists: {apart: [['D', 'E']]},
			brief: 'Rivals may share a bank, but never the bridge.',
			lesson:
				'When the best pair is forbidden, take the next best. Cleo rides free beside either rival, and the other is escorted.',
		},
		{
			id: 'go-between',
			title: 'The go-between',
			times: [1, 2, 3, 7, 8],
			twists: {apart: [['A', 'B']]},
			brief: 'The two fastest have fallen out.',
			lesson:
				'A ferry needs two guides who will cross together, and they need not be the two fastest. Cleo gets on with both, and takes the job.',
		},
		{
			id: 'stay-put',
			title: 'Stay where you are',
			times: [1, 2, 4, 5, 6],
			twists: {
				apart: [
					['A', 'B'],
					['B', 'C'],
				],
			},
			brief: 'Ben is quick, and hard to like.',
			lesson:
				'Whoever walks back must cross again, and Ben is hard to find a partner for. So Ben never walks back: Ada and Cleo carry the torch.',
		},
	]),
	...chapter('Children', [
		{
			id: 'young-runner',
			title: 'Too young to run',
			times: [1, 3, 7, 8],
			twists: {children: ['A']},
			brief: 'A child crosses only with an adult, in either direction.',
			lesson:
				'A child cannot bring the torch back alone, so a quick child is no guide. Without a second guide the ferry fails: Ben escorts everyone.',
		},
		{
			id: 'hand-in-hand',
			title: 'Hand in hand',
			times: [1, 2, 9, 14, 15, 16],
			twists: {children: ['E', 'F']},
			brief: 'The two slowest are both too small to go without you.',
			lesson:
				'Slow adults are worth more as company than as a pair. Give each slow child a slow adult, who rides free, and ferry both pairs.',
		},
		{
			id: 'grown-up-guides',
			title: 'School trip',
			times: [1, 2, 4, 5, 12, 14, 15],
			capacity: 3,
			twists: {children: ['A', 'B', 'E', 'F']},
			brief: 'Four children, three adults, and a bridge for three.',
			lesson:
				'Choose your guides among the adults, and keep them together. Their two trips each have one place to spare, for one quick child.',
		},
	]),
	...chapter('Finale', [
		{
			id: 'fewest-choices',
			title: 'Hard to please',
			times: [2, 4, 5, 6, 7, 8],
			twists: {
				weights: [100, 20, 50, 20, 40, 90],
				maxWeight: 140,
				apart: [
					['A', 'E'],
					['B', 'F'],
					['C', 'F'],
				],
				children: ['B', 'D'],
			},
			brief: 'Every twist at once. Who can go with whom?',
			lesson:
				'Seat the hardest to please first. Ada can go only with a child, and Fay only with Dev or Eli. Save the children for Ada; Fay takes Eli.',
		},
		{
			id: 'last-bridge',
			title: 'The last bridge',
			times: [2, 4, 7, 11, 12, 13, 17],
			capacity: 3,
			twists: {
				weights: [40, 100, 20, 30, 90, 40, 100],
				maxWeight: 200,
				apart: [
					['A', 'B'],
					['C', 'F'],
				],
				children: ['C', 'D', 'F'],
			},
			brief: 'Nothing you have learned is safe here.',
			lesson:
				"Ben is best sent alone, and that takes a second guide. Even slow Eli will do, since a child rides free on each of Eli's trips.",
		},
	]),
];
