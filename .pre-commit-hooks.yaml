# A changed instrument or data file changes budgets that are not staged, so the hook takes the
# whole folder, not the names of the staged files.
- id: uncbudget
  name: uncbudget
  description: Evaluate the uncertainty budgets, and check their metrological requirements.
  entry: uncbudget eval --quiet
  args: [budgets]
  language: python
  pass_filenames: false
  always_run: true
