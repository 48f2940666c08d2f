start: "Jobs to run: {jobs}. Their logs go to results/logs/."
progress: "  {done} of {total} done"
new: "New data: {names}."
changed: "Changed data: {names}."
removed: "Removed data: {names}."
places: Updated the results for {names}.
studies: "Studies rebuilt: {names}."
warnings: "Warnings about the data: {count}, in {path}"
pages_only: No analysis needed to run again. The pages were updated.
wrote: Wrote {names}.
more: "{count} more"
more_lines: The page has {count} more.

open:
  bulletin: For where each epidemic stands, open {path}
  report: For the papers and the details of each fit, open {path}

failed: The run stopped. Its full log is {logs}
see_above: a job failed; see above.
