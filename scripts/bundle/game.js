import {launch as launchApp} from '../../source/ui/launch.js';
import {startYoga} from './yoga.js';

export async function launch(options) {
	await startYoga();
	launchApp(options);
}
