start: "Building. Each job's log goes to results/logs/."
new: "New data: {names}."
changed: "Changed data: {names}."
removed: "Removed data: {names}."
places: Updated the results for {names}.
studies: "Studies rebuilt: {names}."
follow_ups: "Follow-ups rebuilt: {names}."
warnings: "Warnings about the data: {count}, in {path}"
pages_only: No analysis needed to run again. The pages were updated.
wrote: Wrote {names}.
more: "{count} more"
more_lines: The page has {count} more.

open:
  bulletin: For where each epidemic stands, open {path}
  report: For the papers and the details of each fit, open {path}

failed: The run stopped. Its full log is {logs}
unread: "{path} is not read, as `places` does not list it."
left_over: "{path} is left from an earlier config, and is not kept up to date. You can delete it."
stale: "{job} is out of date: {reason}."
run_again: Run again to rebuild it.
unfinished: the run was interrupted, or a job failed as shown above. What is finished is kept, so run again to go on.
