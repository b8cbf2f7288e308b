import chalk from 'chalk';
import fc from 'fast-check';

fc.configureGlobal({seed: Number(process.env.SEED ?? 17)});

// Frames are matched as plain text, whatever terminal runs the tests.
chalk.level = 0;
