no_versions: >-
  There is no nowcast, because the data hold only one version of the counts. Late reports are
  learned from successive files, or from a column with the date of each report.
never_revised: No count has changed after it was first published, so the latest are taken as final.
too_few_versions: >-
  There is no nowcast, because learning the delays takes {needed} versions of the recent counts, and
  the data hold {versions}.
no_recent_version: There is no nowcast, because nothing has been published since {published:date}.
no_counts: There is no nowcast, because no count had been published by that day.
few_versions: The delays were learned from only {versions} versions, so the intervals are rough.
short_history: >-
  No count has yet been followed for more than {days} days. Reports that come later than that are
  guessed from the shorter delays, and the nowcast may be too low.
holiday: The public holidays of {country:country} are taken to have put off some of the latest reports.
unpublished: The counts from {first:date} on have yet to be published, so they are extrapolated.
record: >-
  The 90% interval held the final count in {held} of {nowcasts} past nowcasts of the latest period.
  They missed it by {error:,.0f} on average, and the uncorrected counts by {uncorrected:,.0f}.
