// The options of the commands for studies.
import { Option, type Command } from 'commander';
import { unitSystems } from '../case/display.ts';
import { DESIGNS } from '../studies/study.ts';
import { wholeNumber } from './output.ts';

type Name = 'sweep' | 'seek' | 'converge' | 'studies';

/** Makers of commands: a plain one, and one with the options of the solver. */
type Makers = Record<'command' | 'solving', (usage: string, description: string) => Command>;

const repeated = (value: string, all?: string[]) => [...(all ?? []), value];

export const studyOption = (description: string) =>
  new Option('--study <n>', description).argParser(wholeNumber('--study', 1, 1e9));

function complete(command: Command, name: Name) {
  command
    .option('--to <file>', 'write the table (.csv) or a chart (.svg); may be repeated', repeated)
    .option('--result <name>', "the chart's result; the first by default")
    .option('--against <name>', "the chart's parameter; the first by default")
    .addOption(new Option('--units <system>', 'for text and charts').choices(unitSystems))
    .action(async (source: string, options: unknown) => {
      process.exitCode = await (await import('./studies.ts'))[name](source, options as never);
    });
}

export function addStudyCommands({ command, solving }: Makers): void {
  const starting = (usage: string, description: string) =>
    solving(usage, description)
      .option('--set <name=value>', 'set a parameter for all runs; may be repeated', repeated)
      .option('--out <project>', 'the project to add the study to; SOURCE.plenum by default')
      .option('--again', 'start anew, though the project has this very study');

  complete(
    starting('sweep <source>', 'run a case for many values of its parameters')
      .requiredOption(
        '--vary <name=values>',
        'as in a=8mm,9mm or a=8mm..12mm:5; may be repeated',
        repeated,
      )
      .addOption(
        new Option(
          '--design <name>',
          'every combination (the default), the values in step, or a Latin hypercube',
        ).choices(DESIGNS),
      )
      .option(
        '--samples <n>',
        'of a Latin hypercube, or along a range',
        wholeNumber('--samples', 2, 1000),
      )
      .option(
        '--seed <n>',
        'of a Latin hypercube; 1 by default',
        wholeNumber('--seed', 0, 2 ** 31 - 1),
      ),
    'sweep',
  );
  complete(
    starting('seek <source>', "find the parameter's value at which a result meets a goal")
      .requiredOption(
        '--vary <name[=from..to]>',
        'the parameter, and perhaps a range to stay within',
      )
      .requiredOption('--goal <result=value>', 'as in headPressure=7MPa')
      .option('--tolerance <share>', 'of the goal; 0.1% by default')
      .option('--trials <n>', 'the most to make; 20 by default', wholeNumber('--trials', 1, 200)),
    'seek',
  );
  complete(
    starting(
      'converge <source>',
      'put an order and an error band on each result, from three meshes',
    )
      .option('--ratio <r>', 'between one mesh and the next; 1.5 by default')
      .option('--meshes <n>', 'those past 3 are finer ones', wholeNumber('--meshes', 3, 8)),
    'converge',
  );
  complete(
    command('studies <project>', "print a project's studies, or export one").addOption(
      studyOption('only this one; the last for --to'),
    ),
    'studies',
  );
}
