import {startYoga} from './yoga.js';

export async function launch(options) {
	// Yoga compiles on another thread while the rest loads.
	const ready = startYoga();
	const app = require('../../source/ui/launch.js');
	await ready;
	app.launch(options);
}
