import {defineConfig} from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.{js,jsx}'],
		globalSetup: ['test/support/build.js'],
		setupFiles: ['test/support/setup.js'],
		testTimeout: 60_000,
	},
});
