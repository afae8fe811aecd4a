// How the commands of the manual are run. One that is not listed here is run as written, and must exit 0.

/**
 * The first entry whose `start` fits a command applies to it.
 * `change` makes it quicker or fills in a placeholder, `codes` are the exit codes that it may give, and `shows` is
 * what the manual says that it prints.
 */
export const ARRANGEMENTS = [
  // These two are what runs the tests.
  { start: "cargo xtask test", isRunByCi: true },
  { start: "cargo xtask lint", isRunByCi: true },
  { start: "cargo xtask serve", change: (line) => `${line} --port 0`, serves: true },
  // All of them take half an hour.
  { start: "cargo xtask bench", change: () => "cargo xtask bench marks", shows: /10,000 students/ },
  { start: "cargo fuzz run", change: (line) => line.replace("=600", "=2"), shows: /Done \d+ runs/ },
  {
    start: "cargo install --locked --git",
    change: (line) => `${line.replace("URL-OF-THIS-REPOSITORY", '"file://$PWD"')} --root "$SCRATCH" --target-dir target`,
  },
  { start: "node docs/images/make.mjs", change: (line) => `${line} "$SCRATCH"` },

  { start: "desanon COMMAND", change: (line) => line.replace("COMMAND", "grade"), shows: /--header-row/ },
  { start: "desanon check --algorithm basic --n 2 --m 3", codes: [1], shows: /Step 28 dooms the run/ },
  { start: "desanon check examples/peterson.py", shows: /no-starvation +holds/ },
  { start: "desanon check web/findings/livelock.json", codes: [1], shows: /livelock is the cited mutex's/ },
  // findings.md goes on to name the flags. The test of its table runs the other rows.
  { start: "desanon check --all-permutations", change: (line) => `${line} --n 2 --m 3`, shows: /5 classes/ },
  { start: "desanon replay --algorithm basic", shows: / 8 .*enters.*\n 9 +p2 writes.*\n.*\n.*\n12 +p2 writes ⊥/ },
  { start: "desanon grade", shows: /1 of 2 solved/ },
  // Whether real threads hang is up to the operating system.
  { start: "desanon threads --algorithm basic", codes: [0, 1, 3], shows: /500 runs/ },
  { start: "spin -a model.pml && gcc", shows: /errors: 0/ },
  { start: "gcc -O2 -DSAFETY -DNOCLAIM -DNCORE", shows: /errors: 0/ },
  { start: "seq 1 32 | parallel", shows: /^(.*errors: 0\n){32}/ },
];

/** It stands in for Slurm, and runs the first task of the array. */
export const SBATCH = `#!/bin/sh
while [ "$1" != --wrap ]; do shift || exit 2; done
SLURM_ARRAY_TASK_ID=1 exec sh -c "$2"
`;
