import {chapter, type Level} from './level.js';

// The campaign's levels with twists.

export const TWISTED_LEVELS: readonly Level[] = [
	...chapter('Weights', [
		{
			id: 'light-runner',
			title: 'Creaking planks',
			times: [1, 3, 7, 8],
			twists: {weights: [90, 50, 70, 80], maxWeight: 140},
			brief: 'An old bridge: no group may exceed its weight limit.',
			lesson:
				'Ada is fastest, but too heavy to cross with Cleo or Dev. Only Ben is light enough to go with everyone, so Ben walks them all over.',
		},
		{
			id: 'fast-passenger',
			title: 'The fast passenger',
			times: [1, 2, 5, 10],
			twists: {weights: [90, 70, 70, 50], maxWeight: 150},
			brief: "The classic puzzle, but Ada's luggage is heavy.",
			lesson:
				'Ada can cross only with Dev, so treat the two as one slow pair. Ben and Cleo go ahead, and take turns to bring the torch back. The fastest person never walks back at all.',
		},
		{
			id: 'walk-alone',
			title: 'One light friend',
			times: [1, 2, 3, 6, 11],
			twists: {weights: [80, 70, 60, 80, 40], maxWeight: 130},
			brief: 'Ada and Dev are heavy. Each can share the bridge only with Eli.',
			lesson:
				'Ada is quick, and can cross alone while someone waits north to bring the torch back. That leaves Eli, the only one light enough, free to cross with Dev.',
		},
		{
			id: 'full-by-weight',
			title: 'Full at two',
			times: [1, 3, 4, 5, 14, 18],
			capacity: 3,
			twists: {weights: [50, 40, 70, 70, 90, 90], maxWeight: 200},
			brief: 'Room for three, if they are the right three.',
			lesson:
				'Eli and Fay are so heavy that nobody can join them, but they should still cross together. Leave their third place empty, and send lighter people three at a time instead.',
		},
	]),
	...chapter('Rivals', [
		{
			id: 'next-best-partner',
			title: 'Not speaking',
			times: [1, 2, 9, 10, 11],
			twists: {apart: [['D', 'E']]},
			brief: 'Rivals may wait on the same bank, but never cross together.',
			lesson:
				'When the two slowest may not cross together, take the next best pair. Send Cleo with either of those two, and let Ada walk the other one over.',
		},
		{
			id: 'go-between',
			title: 'The go-between',
			times: [1, 2, 3, 7, 8],
			twists: {apart: [['A', 'B']]},
			brief: 'The two fastest have quarrelled.',
			lesson:
				'The two who go ahead to bring the torch back must be willing to cross together. They need not be the two fastest. Ada and Ben will not, so send Cleo ahead with Ada.',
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
			brief: 'Ben is quick, but has two rivals.',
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
				'A child cannot bring the torch back alone, however quick. That leaves Ben as the only fast person who can, so Ben walks everyone over.',
		},
		{
			id: 'hand-in-hand',
			title: 'Hand in hand',
			times: [1, 2, 9, 14, 15, 16],
			twists: {children: ['E', 'F']},
			brief: 'The two slowest are children, and each needs an adult.',
			lesson:
				'Do not pair the slow adults with each other. Send each with a slow child, where the adult adds no time. Ada and Ben take turns to bring the torch back.',
		},
		{
			id: 'grown-up-guides',
			title: 'School trip',
			times: [1, 2, 4, 5, 12, 14, 15],
			capacity: 3,
			twists: {children: ['A', 'B', 'E', 'F']},
			brief: 'Four children, three adults, and a bridge for three.',
			lesson:
				'Only adults can bring the torch back alone, so the two quickest adults cross together on the first trip and the last. Each time they have a spare place: give it to a quick child.',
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
			brief: 'Weights, rivals and children. Who can go with whom?',
			lesson:
				'Start with those who have the fewest possible partners. Ada can go only with a child, and Fay only with Dev or Eli. Let the children cross with Ada, and send Fay with Eli.',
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
			brief: 'None of the tricks you have learned is sure to work here.',
			lesson:
				'Send Ada over with Eli and a child, and let slow Eli walk back. Ben can then cross alone, because Ada is waiting north to bring the torch back. Eli takes another child over later.',
		},
	]),
];
